format: 1
id: canada
title: {en: Small fishing vessels (Canada), es: Pesqueros menores (Canadá)}
document: Fishing Vessel Safety Regulations, C.R.C., c. 1486
edition: as amended to 2023
note:
  en: >-
    Part I, for Canadian fishing vessels begun since 6 January 1965, over 15 and up to 150 gross tonnage, and up to 24.4 m
    long. Where the file gives no service or tonnage, the vessel is taken to be one.
  es: >-
    Parte I, para pesqueros canadienses empezados desde el 6 de enero de 1965, de más de 15 y hasta 150 de arqueo bruto, y
    de hasta 24,4 m de eslora. Si el archivo no da servicio o arqueo, se supone que el buque lo es.
