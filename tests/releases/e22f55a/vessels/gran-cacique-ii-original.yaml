format: 1
name: Gran Cacique II, before its repower
source: >-
  C. González Franco, Comprobación estructural del sistema de propulsión … del ferry boat Gran Cacique II,
  Universidad de Oriente, 2010. Model-transcribed.
notes: An aluminium ferry for 300 passengers, with the engines and gearboxes that it had first.
service: passenger
rulesets: [abs]

hull:
  length: {value: 40 m, assumed: the thesis gives no length}
  service_speed: 18 kn

materials:
  316l: {kind: austenitic-stainless, alloy: aisi-316, tensile_strength: 481 MPa, yield_strength: 170 MPa, density: 8000 kg/m3}
  key-bronze: {kind: bronze, yield_strength: 220 MPa}

shaft_lines:
  - &centre-line
    id: main
    engine:
      kind: diesel
      count: 1
      power: 1025 hp
      speed: 2100 rpm
      slip_coupling: {value: false, assumed: not among the data of the thesis}
    gearbox: {ratio: "2.460:1"}
    propeller:
      fitting: keyed
      diameter: 40 in
      pitch: 42 in
      blades: 4
      mass: 110.65 kg
    shafts:
      - id: tail
        role: propeller
        material: 316l
        length: 6.143 m
        diameter: 4 in
        protection: none
    bearings:
      - {id: aft, role: aft, length: 16 in, lining: rubber, lubricant: water}
      - {id: forward, role: stern-tube, length: 16 in, lining: rubber, lubricant: water}
    couplings:
      - {id: coupling, kind: flange, joins: [tail, gearbox], mass: 23.9 kg}
    keys:
      - {id: coupling-key, shaft: tail, material: key-bronze, shear_area: 3050 mm2, mean_diameter: 3.85 in}
  # The wing lines are the same. Their parts are named port/tail, starboard/tail and so on.
  - {<<: *centre-line, id: port}
  - {<<: *centre-line, id: starboard}
