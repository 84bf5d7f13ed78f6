format: 1
id: canada-tackle
title: {en: Cargo gear (Canada), es: Aparejos de carga (Canadá)}
document: Cargo, Fumigation and Tackle Regulations, SOR/2007-128
edition: as amended to 2021
note:
  en: >-
    For gear that handles loads over 455 kg (s. 301), except on pleasure craft and most fishing vessels (s. 2). Each davit
    is taken as a crane installed on the vessel, a category 1 lifting appliance.
  es: >-
    Para aparejos que mueven cargas de más de 455 kg (art. 301), salvo en naves de recreo y en casi todos los pesqueros
    (art. 2). Cada pescante se toma como una grúa instalada a bordo, un aparato de izado de categoría 1.
