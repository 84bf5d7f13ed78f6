# Two engines on one gearbox, driving a ducted propeller. It shows how a maker's torsional data go in.
format: 1
name: Twin-engine Tug
source: Invented for this project. Its harmonics are no real engine's; take yours from the maker.
service: tug
rulesets: [iacs]
hull: {length: 24 m, service_speed: 11 kn, wake_fraction: 0.2}
trawl: none

shaft_lines:
  - id: main
    engine:
      kind: diesel
      count: 2
      power: 330 kW
      speed: 1800 rpm
      minimum_speed: 700 rpm
      cylinders: 6
      strokes: 4
      firing_order: [1, 5, 3, 6, 2, 4]
      slip_coupling: false
    gearbox: {ratio: "5:1", rated_vibratory_torque: 0.55 kN·m}
    propeller: {fitting: keyed, nozzle: 19a, diameter: 1.6 m, blades: 4, pitch_ratio: 1, area_ratio: 0.7}
    shafts:
      - {id: tail, role: propeller, material: sae-1045, length: 4.5 m, diameter: 150 mm, protection: oil}
    bearings:
      - {id: aft, role: aft, position: 0.5 m, length: 320 mm, lining: white-metal, lubricant: oil}
      - {id: output, role: gearbox, position: 4.5 m, lining: rolling}
    couplings:
      - &flexible {id: port-coupling, kind: flexible, joins: [engine, gearbox], rated_torque: 2.5 kN·m, rated_vibratory_torque: 0.9 kN·m, maximum_torque: 7.5 kN·m}
      - {<<: *flexible, id: starboard-coupling}
    mass_elastic: twin-engine-tug.csv      # or the same rows as a list
    torsion:
      archer_factor: 30
      harmonics:                           # each cylinder's, phased by the firing order
        - {order: 0.5, torque: 190 N·m, at: cylinders}
        - {order: 1, torque: 260 N·m, misfiring_torque: 70 N·m, at: cylinders}
        - {order: 1.5, torque: 300 N·m, misfiring_torque: 90 N·m, at: cylinders}
        - {order: 2, torque: 180 N·m, at: cylinders}
        - {order: 2.5, torque: 260 N·m, at: cylinders}
        - {order: 3, at: cylinders, by_speed: [{speed: 700 rpm, torque: 120 N·m}, {speed: 1800 rpm, torque: 190 N·m}]}
        - {order: 6, torque: 60 N·m, at: cylinders}
        - {order: 9, torque: 16 N·m, at: cylinders}
        - {order: 12, torque: 6 N·m, at: cylinders}
        - {blade_order: 1, torque_share: 6 %}
      barred_ranges: none

work: [{part: tail, done: withdrawn, date: 2026-02-10}]
