format: 1
name: LOA-2
source: >-
  O. León Martínez, Carenado, mantención línea de ejes e instalación de bocinas Thordon …,
  Universidad Austral de Chile, 2007. Model-transcribed.
notes: >-
  A purse seiner of 36.56 m overall, as it came into dock. The thesis does not date the survey. Its five white-metal
  bearings were over the limit and were remetalled to 0.35-0.45 mm, but the readings were in figures that are lost.
service: fishing
rulesets: [directemar]

hull:
  breadth: 7.92 m
  depth: 3.84 m

shaft_lines:
  - id: main
    shafts:
      - {id: tail, role: propeller}
    bearings:
      - id: stern-bush
        role: aft
        lining: {value: elastomer, assumed: the thesis judges the old bush by the limit for plastics}
        lubricant: water
      - &white-metal {id: line-1, role: intermediate, lining: white-metal, lubricant: grease, journal_diameter: 121.6 mm}
      - {<<: *white-metal, id: line-2, journal_diameter: 125.9 mm}
      - {<<: *white-metal, id: line-3, journal_diameter: 121.8 mm}
      - {<<: *white-metal, id: line-4, journal_diameter: 126.0 mm}
      - {<<: *white-metal, id: line-5, journal_diameter: 122.3 mm}

surveys:
  - stage: docking
    readings: loa-2-readings.csv

# Interference, closure factor and running clearance are as the maker's program gave them.
new_bushes:
  - id: new-stern-bush
    grade: thordon-xl
    fit: interference
    housing: 230.05 mm
    housing_tolerance: 0.08 mm
    shaft: 187.00 mm
    coldest: 10 °C
    warmest: 28 °C
    shop_temperature: 20 °C
    interference: 0.74 mm
    closure_factor: 1.236
    running_clearance: 0.81 mm
