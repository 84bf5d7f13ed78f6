# States the keys that no sample vessel does, so that the analyses which read them run.
format: 1
name: Rarer keys
hull:
  waterline_length: 32 m
  breadth: 7.6 m
  draught_aft: 3.2 m
  draught_forward: 3 m
  block_coefficient: 0.52
  prismatic_coefficient: 0.6
  waterplane_coefficient: 0.8
  lcb: -1.5 %
  transom_area: 1 m2
  bulb: {area: 1 m2, centre_height: 1 m}
  stern: normal
  appendages: none
  service_speed: 11 kn
trawl: {speed: 4 kn, net_drag: 30 kN}
shaft_lines:
  - id: main
    engine: {kind: diesel, count: 1, power: 600 kW, speed: 1800 rpm, minimum_speed: 650 rpm, cylinders: 6, strokes: 4, inertia: 9 kg·m2}
    gearbox: {ratio: 5, inertia: 1 kg·m2}
    propeller: {diameter: 1.75 m, blades: 4, pitch_ratio: 0.8, area_ratio: 0.7, mass: 500 kg, inertia: 75 kg·m2, entrained_inertia: 25 %}
    shafts:
      - id: tail
        role: propeller
        material: en-c45
        length: 4 m
        diameter: 150 mm
        protection: partial-liner
        sleeve: true
        liner: {thickness_at_bearings: 14 mm, thickness_between_bearings: 11 mm}
    bearings: [{id: aft, role: aft, position: 0.5 m, lining: rubber, lubricant: water, groove_depth: 6 mm, rests_on_bottom: true,
                original_clearance: 1 mm, original_poker_top: 80 mm, original_poker_bottom: 90 mm}]
    couplings: [{id: flexible, kind: flexible, joins: [engine, gearbox], stiffness: 90 kN·m/rad, inertia: 0.2 kg·m2}]
    torsion: {damping_ratio: 0.05, harmonics: [{order: 1, torque: 1 kN·m, at: engine}], stresses: [{shaft: tail, speed: 900 rpm, stress: 5 MPa}], barred_ranges: [{lowest: 700 rpm, highest: 800 rpm}]}
    point_masses: [{position: 2 m, mass: 40 kg}]
    thrust_seat: {span: 4 m, position: 1 m, thrust_height: 600 mm, second_moment: 0.002 m4, elastic_modulus: 206 GPa}
    seats: [{id: seat, material: astm-a36, stresses: [{kind: combined, stress: 50 MPa}]}]
  - id: reported
    engine: {speed: 1800 rpm}
    gearbox: {ratio: 0.9, step_up: true}
    shafts: [{id: line, role: propeller, material: en-c45, diameter: 120 mm, protection: oil}]
    couplings: [{id: flange, kind: flange, joins: [line], flange_diameter: 300 mm}]
    torsion: {stresses: [{shaft: line, speed: 900 rpm, stress: 10 MPa}]}
davits:
  - id: davit
    load: 1 t
    members:
      - material: astm-a36
        section: {shape: pipe, diameter: 200 mm, wall: 8 mm, full_wall: true}
        length: 3 m
        moment_gradient_factor: 1
        effective_net_area: 4000 mm2
        forces: {tension: 10 kN, moment: 10 kN·m, shear: 10 kN, torque: 0 kN·m}
    lugs: [{force: 20 kN, count: 1}]
    welds:
      - {pattern: circle, diameter: 200 mm, force: [0 kN, 10 kN, 0 kN], at: [0 mm, 0 mm, 0 mm]}
      - {lines: [{start: [0 mm, 0 mm], end: [0 mm, 100 mm]}], force: [0 kN, 10 kN, 0 kN], at: [0 mm, 0 mm, 0 mm]}
    bolted_plates: [{force: 20 kN, bolt_count: 4, bolt_diameter: 16 mm, bolt_material: bolt-8.8}]
rudders: [{id: rudder, bearings: [{id: neck, role: stock, lining: rubber, groove_depth: 5 mm, clearance_limit: 3 mm}]}]
plates: [{id: plate, member: side, original_thickness: 8 mm, allowed_loss: 2 mm, allowed_loss_share: 20 %, renewal_thickness: 6 mm}]
chains: [{id: chain, original_diameter: 22 mm, required_diameter: 20 mm, allowed_loss: 2 mm, allowed_loss_share: 12 %, renewal_diameter: 19 mm}]
surveys:
  - date: 2026-03-14
    readings:
      - {part: aft, ovality: 0.1 mm, groove_depth: 5 mm}
      - {part: neck, groove_depth: 4 mm}
      - {part: flange, face_gap: 0.02 mm, runout: 0.02 mm}
      - {part: line, leaking: false}
      - {part: plate, thickness: 7 mm, pit_depth: 1 mm}
      - {part: chain, diameter: 21 mm, cross_diameter: 21.5 mm}
      - {part: davit, diameter: 12 mm, broken_wires: 2, stretched_lay: false, proof_load: 1.25 t}
      - {part: aft, direction: top, clearance: 2 mm, poker_depth: 81 mm}
      - {part: aft, direction: bottom, poker_depth: 89 mm}
