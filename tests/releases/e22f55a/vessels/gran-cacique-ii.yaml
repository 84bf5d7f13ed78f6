format: 1
name: Gran Cacique II
source: >-
  C. González Franco, Comprobación estructural del sistema de propulsión … del ferry boat Gran Cacique II,
  Universidad de Oriente, 2010. Model-transcribed.
notes: An aluminium ferry for 300 passengers, after its repower. The thesis passes the tail shaft, using a line-shaft factor.
service: passenger
rulesets: [abs, machine-design]

hull:
  length: {value: 40 m, assumed: the thesis gives no length}
  service_speed: 18 kn

materials:
  316l: {kind: austenitic-stainless, alloy: aisi-316, tensile_strength: 481 MPa, yield_strength: 170 MPa, density: 8000 kg/m3}
  key-bronze: {kind: bronze, yield_strength: 220 MPa}
  5754-h111: {kind: aluminium, tensile_strength: 240 MPa, yield_strength: 80 MPa}

shaft_lines:
  - &centre-line
    id: main
    engine:
      kind: diesel
      count: 1
      power: 788 kW
      speed: 2100 rpm
      slip_coupling: {value: false, assumed: not among the data of the thesis}
    gearbox: {ratio: "2.030:1"}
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
    seats:
      - id: seat
        material: 5754-h111
        thickness: 25.4 mm
        weight: 35.12 kN
        feet: 4
        thrust_feet: 2
        torque_arm: 0.5 m
        thrust_angle: 10°
        bolt_count: 8
        bolt_diameter: 22 mm
        gross_shear_area: 10465 mm2
        pugsley: {materials: good, load_control: good, analysis: poor, danger: very-serious, economic_impact: very-serious}
        welds:
          - id: seat-weld
            pattern: two-lines
            length: 250 mm
            width: 480 mm
            leg: 7 mm         # the thesis specifies 7 mm, but takes its safety factor from 12 mm
            filler_yield_strength: 110 MPa
            at: {value: [500 mm, 330 mm, 36.4 mm], assumed: "the thesis's three lever arms; its figure is lost"}
        stresses: none
  # The wing lines are the same. Their parts are named port/tail, starboard/tail and so on.
  - {<<: *centre-line, id: port}
  - {<<: *centre-line, id: starboard}
