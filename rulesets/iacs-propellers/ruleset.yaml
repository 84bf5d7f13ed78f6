format: 1
id: iacs-propellers
title: {en: IACS keyless fitting of propellers, es: Calado de hélices sin chaveta de la IACS}
document: IACS UR K3
edition: 1978, Corr.2 of 1998
