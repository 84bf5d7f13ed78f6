format: 1
id: dicapi
title: {en: DICAPI survey intervals (Peru), es: Plazos de inspección de la DICAPI (Perú)}
document: R.D. 0635-2000-DCG
edition: "2000"
note:
  en: Read as published in 2000. Whether it is still in force was not established.
  es: Leída tal como se publicó en 2000. No se comprobó si sigue vigente.
