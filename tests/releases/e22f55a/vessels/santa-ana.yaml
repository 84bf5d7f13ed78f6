format: 1
name: Santa Ana
source: >-
  M. Martínez-Aparicio, Metodología para evaluar sistemas de propulsión de buques pesqueros, ESPOL, 1988.
  Model-transcribed.
notes: A wooden shrimp trawler of 20.8 m overall. The thesis's own reactions do not sum to the line's weight.
service: fishing
rulesets: [abs, fao]

hull:
  length: {value: 19.46 m, assumed: taken as the length between perpendiculars}
  length_pp: 19.46 m
  waterline_length: 18.83 m
  breadth: 6.3 m
  draught: 2.85 m
  displacement: 85 t
  block_coefficient: 0.48
  midship_coefficient: 0.65
  prismatic_coefficient: 0.58
  waterplane_coefficient: 0.53
  transom_area: 1.8 m2
  lcb: {value: 0 %, assumed: &unstated not among the data transcribed}
  stern: {value: normal, assumed: *unstated}
  bulb: {value: none, assumed: *unstated}
  appendages: {value: none, assumed: *unstated}

trawl:
  speed: 3 kn
  drag: {value: 2410.26 kgf, assumed: that of the thesis's prototype trawl}

materials:
  steel:
    kind: {value: carbon-steel, assumed: the thesis says only steel}
    elastic_modulus: {value: 206 GPa, assumed: typical of steel}
    density: {value: 7850 kg/m3, assumed: typical of steel}

shaft_lines:
  - id: main
    engine: {kind: diesel, count: 1, power: 425 hp, speed: 1225 rpm, cylinders: 6, strokes: 4, mass: 3020 kg}
    gearbox: {ratio: "2:1", mass: 1451 kg}
    propeller:
      diameter: 1.30 m
      blades: 4
      pitch_ratio: 0.67
      area_ratio: {value: 0.5, assumed: *unstated}
      immersion: {value: 1.8 m, assumed: from the draught and the diameter}
      mass: 246 kg
      inertia: {value: 2.19 kgf·m·s2, assumed: the thesis gives no unit}
    # 8.87 m in all.
    shafts:
      - {id: tail, role: propeller, material: steel, diameter: 102 mm, length: {value: 3.5 m, assumed: &joints the flanges are not placed}}
      - {id: intermediate, role: intermediate, material: steel, diameter: 102 mm, length: {value: 4 m, assumed: *joints}}
      - {id: output, role: intermediate, material: steel, diameter: 102 mm, length: {value: 1.37 m, assumed: *joints}}
    bearings:
      - {id: aft, role: aft, position: 0.5 m}
      - {id: forward, role: stern-tube, position: 2.91 m}
      - {id: line-1, role: intermediate, position: 4.43 m}
      - {id: line-2, role: intermediate, position: 6.71 m}
      - {id: gearbox-aft, role: {value: gearbox, assumed: &close by their spacing}, position: 8.23 m}
      - {id: gearbox-forward, role: {value: gearbox, assumed: *close}, position: 8.87 m}
    couplings:
      - {id: tail-flange, kind: flange, joins: [tail, intermediate], mass: 45 kg}
      - {id: gearbox-flange, kind: flange, joins: [intermediate, output], mass: 45 kg}
