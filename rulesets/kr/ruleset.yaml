format: 1
id: kr
title: {en: Korean Register shafting and propellers, es: Ejes y hélices según el Korean Register}
document: KR Rules for Steel Ships, Pt 5
edition: "2025"
note:
  en: Model-transcribed from a third party's copy of the Rules and their Guidance. Ice classes are not covered.
  es: Transcrito por un modelo de la copia que hizo un tercero de las Reglas y su Guía. No cubre las clases de hielo.
