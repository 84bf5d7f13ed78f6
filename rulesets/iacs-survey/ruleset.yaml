format: 1
id: iacs-survey
title: {en: IACS hull surveys, es: Inspecciones del casco de la IACS}
document: IACS UR Z3 and Z7
edition: Z3 Rev.8 and Z7 Rev.29
