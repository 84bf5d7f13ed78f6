format: 1
name: Patrol vessel
source: >-
  C. López Pérez, Diseño y montaje de una línea de ejes, Universidad Politécnica de Cartagena, 2023.
  Model-transcribed.
notes: >-
  A new design. The thesis drops the 600 MPa cap for the tail shaft, which passes all the same, by 0.02 %.
  The bearings' positions are assumed, so the findings on alignment and whirling say nothing of the real design.
service: naval
rulesets: [lr, bv]

hull:
  length: 88.34 m
  service_speed: 21 kn

materials:
  duplex:
    kind: duplex-stainless
    tensile_strength: 621 MPa
    yield_strength: 448 MPa
    elastic_modulus: 210 GPa
    density: 7800 kg/m3
  bolts: {kind: alloy-steel, tensile_strength: 640 MPa}

shaft_lines:
  - id: main
    engine:
      kind: diesel
      count: 2
      power: 10500 kW
      speed: 750 rpm
      slip_coupling: {value: false, assumed: the thesis takes the factor for a rigid drive}
    gearbox: {ratio: "750:169"}
    propeller:
      fitting: {value: flanged, assumed: the thesis takes the factor for a flanged or keyless fit}
      diameter: 4.5 m
      blades: 5
      mass: 20 t
      inertia: {value: 20 t·m2, assumed: from a radius of gyration of 1 m}
    shafts:
      - id: tail
        role: propeller
        material: duplex
        length: 4 m
        diameter: 550 mm
        bore: 150 mm
        protection: &oil {value: oil, assumed: the thesis does not settle it}
      - id: stern-tube
        role: stern-tube
        material: duplex
        length: 15 m
        diameter: 520 mm
        bore: 150 mm
        protection: *oil
      - id: intermediate
        role: intermediate
        material: duplex
        length: 11 m
        diameter: 450 mm
        bore: 150 mm
        feature: flange
      - &engine-shaft {id: port-engine-shaft, role: engine, material: duplex, diameter: 220 mm, feature: shrink-fit}
      - {<<: *engine-shaft, id: starboard-engine-shaft}
    bearings:
      - id: aft
        role: aft
        position: {value: 1 m, assumed: &lost "the thesis gives the spans, but its positions are lost"}
        length: 115 mm
        lining: rolling
        load: {value: 203.29 kN, assumed: "the thesis's own figure, which counts the shafts 1000 times too light"}
      - {id: strut, role: stern-tube, lining: rolling, position: {value: 7.4 m, assumed: *lost}}
      - {id: forward, role: stern-tube, position: {value: 15.2 m, assumed: *lost}}
      - {id: line-1, role: intermediate, position: {value: 22.7 m, assumed: *lost}}
      - {id: output, role: gearbox, position: {value: 30 m, assumed: *lost}}
    couplings:
      - id: tail-flange
        kind: flange
        joins: [tail, stern-tube]
        mass: &flanges {value: 700 kg, assumed: estimated from the size of the flanges}
        bolts: {count: 20, diameter: 56 mm, pitch_circle: 779.4 mm, material: bolts}
      - id: intermediate-flange
        kind: flange
        joins: [stern-tube, intermediate]
        mass: *flanges
        bolts: {count: 16, diameter: 64 mm, pitch_circle: 774.7 mm, material: bolts}
      - {id: gearbox-coupling, kind: hydraulic, joins: [intermediate, gearbox], rated_torque: 2370 kN·m, mass: 2050 kg}
      - {id: port-engine-coupling, kind: hydraulic, joins: [port-engine-shaft, gearbox], rated_torque: 277 kN·m, mass: 265 kg}
      - {id: starboard-engine-coupling, kind: hydraulic, joins: [starboard-engine-shaft, gearbox], rated_torque: 277 kN·m, mass: 265 kg}
    keys: none
