format: 1
name: Boat
shaft_lines:
  - shafts: [{id: tail, role: propeller, diameter: 170 mm}]
    bearings: [{id: aft, role: aft, lining: elastomer, lubricant: water, journal_diameter: 188 mm}]
surveys: [{date: 2026-03-14, stage: docking, readings: {file: one-part.csv, part: aft, unit: mm}}]
