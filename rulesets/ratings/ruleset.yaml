format: 1
id: ratings
title: {en: The file's own ratings and limits, es: Capacidades y límites que da el propio archivo}
document: The vessel file's own ratings
edition: as given
supplementary: true
note:
  en: Runs with every check. It judges only where the file gives both a limit and what bears on it, and adds no safety factor.
  es: Se aplica en toda comprobación. Solo juzga donde el archivo da un límite y lo que actúa sobre él, sin factor de seguridad.
