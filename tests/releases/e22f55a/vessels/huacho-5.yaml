format: 1
name: Huacho 5
source: >-
  L. Limay Valderrama, Diseño de un pescante de speedboat de 800 kg …, Universidad Nacional del Santa, 2021.
  Model-transcribed.
notes: >-
  The speedboat davit of a tuna seiner. Its geometry was in figures that are lost, so the forces are the thesis's own.
  The thesis takes the yield of A36 as 320 MPa, and the winch motor at its intermittent rating of 930 N·m.
service: fishing
rulesets: [aisc, deck-machinery]

materials:
  a36: {kind: carbon-steel, tensile_strength: 400 MPa, yield_strength: 250 MPa, elastic_modulus: 200 GPa}
  rod-steel: {kind: austenitic-stainless, elastic_modulus: 1.886e6 kgf/cm2}

davits:
  - id: davit
    load: 1000 kg             # an 800 kg boat and two crew
    own_mass: 400 kg
    carries_people: true
    hoist_speed: 20 m/min
    duty: {hours: 800 h, spectrum: L2}
    wind: {speed: 25.7 m/s, area: 0.86 m2, arm: 1.2 m, shape_factor: 1}
    rope:
      diameter: 8 mm          # its drawing lists 9 mm, which would need a 144 mm drum
      breaking_load: 34.8 kN  # from its own catalogue; the text says 37.5
    winch: {drum_diameter: 130 mm, drum_width: 320 mm, top_layer_diameter: 162 mm, efficiency: 0.9, continuous_torque: 845 N·m}
    cylinder:
      bore: 100 mm
      rod_diameter: 50 mm
      material: rod-steel
      load: 56.68 kN
      buckling_length: 700 mm
      safety_factor: 4
      speed: normal
      rated_pressure: 200 bar
    members:
      - id: arm
        material: a36
        section: {shape: box, depth: 200 mm, width: 200 mm, wall: 6.4 mm}
        length: 3.45 m
        effective_length_factor: {value: 2, assumed: as a cantilever}
        forces: {compression: 11.75 kN, moment: 14.317 kN·m, shear: 17.28 kN, torque: 1.962 kN·m}
    pins:
      - id: pivot-pin
        diameter: 3 in
        moment: 1350 N·m
        torque: 0 N·m
        safety_factor: 4
        stress_concentration: 1
        corrected_endurance_strength: 210.6 MPa
    welds:
      - id: base-lug-weld
        pattern: two-lines
        length: 168 mm
        width: 19 mm
        leg: 6 mm
        electrode: E60
        thinner_part: 19 mm
        along_edge: {value: false, assumed: a lug standing on the deck plate}
        force: [0 kN, 18.64 kN, 0 kN]
        at: [0 mm, 0 mm, 134 mm]
