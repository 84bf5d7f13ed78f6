# An invented trawler in dock. Its readings, plating and chain are all in the workbook.
format: 1
name: Example trawler
source: Invented, to show a docking
service: fishing
rulesets: [kr-survey, directemar-equipment]
hull: {length: 34 m}
shaft_lines:
  - id: main
    shafts: [{id: tail, role: propeller, diameter: 165 mm, protection: continuous-liner}]
    bearings:
      - {id: aft, role: aft, lubricant: water}
      - {id: forward, role: stern-tube, lubricant: water}
rudders:
  - id: rudder
    bearings:
      - {id: neck, role: stock}
      - {id: heel, role: pintle, aliases: [Pintle]}
surveys:
  - date: 2023-11-20
    stage: docking
    readings:
      - {part: aft, clearance: 3.1 mm}
      - {part: neck, clearance: 1.4 mm}
      - {part: heel, clearance: 3.9 mm}
  - {date: 2026-03-14, stage: docking, readings: example-docking.xlsx}
next_docking: 2028-09-01
