format: 1
id: rina
title: {en: RINA shafting and propellers, es: Ejes y hélices según RINA}
document: RINA Rules, Pt C, Ch 1
edition: "2026"
note:
  en: >-
    Model-transcribed from a third party's copy, in which ≤ and ≥ are lost and formulas are broken up: equality at a
    limit is reconstructed. Ice classes and the ship types of Pt E are not covered.
  es: >-
    Transcrito por un modelo de la copia de un tercero, que pierde los signos ≤ y ≥ y descompone las fórmulas: la igualdad
    en un límite es reconstruida. No cubre las clases de hielo ni los tipos de buque de la Pt E.
