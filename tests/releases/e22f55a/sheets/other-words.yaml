format: 1
name: Boat
rudders:
  - id: rudder
    bearings: [{id: neck, role: stock, journal_diameter: 140 mm}, {id: heel, role: pintle, journal_diameter: 95 mm}]
surveys:
  - date: 2026-03-14
    stage: docking
    readings:
      file: other-words.csv
      unit: mm
      columns: {Lager: part, Spiel: clearance, Wand (mm): skip, Spiel radial @ D1: clearance}
      parts: {Unten: heel, Oben: neck}
