# An invented vessel, complete enough to pass. Copy it to start a file of your own.
# It is judged at today's date, so its surveys hold until March 2028; --as-of 2026-03-20 judges it as it left dock.
format: 1
name: Example Seiner
source: Invented for this project.
document: {number: MC-104, revision: B, date: 2026-03-20, client: Example Fishing Company, yard: Example Yard}
service: fishing
rulesets: [abs, directemar, uscg, thordon, fao, aisc, deck-machinery]
next_docking: 2028-03-14

hull:
  length: 32 m
  length_pp: 31 m
  waterline_length: 32.4 m
  breadth: 7.6 m
  draught: 3.1 m
  displacement: 400 t
  midship_coefficient: 0.86
  waterplane_coefficient: 0.8
  lcb: -1.5 %
  transom_area: 1.2 m2
  bulb: none
  stern: normal
  appendages: [{area: 5 m2, form_factor: 1.5}]
  service_speed: 11 kn
trawl: none

materials:
  c45: {kind: carbon-steel, tensile_strength: 600 MPa, yield_strength: 340 MPa, elastic_modulus: 206 GPa, density: 7850 kg/m3}
  gunmetal: {kind: bronze}

shaft_lines:
  - id: main
    engine:
      kind: diesel
      count: 1
      power: 600 kW
      speed: 1800 rpm
      minimum_speed: 650 rpm
      cylinders: 6
      strokes: 4
      slip_coupling: false
      location: amidships
      mass: 3000 kg
      inertia: 9 kg·m2
    gearbox: {ratio: "5:1", mass: 900 kg}
    transmission_efficiency: 0.96
    propeller:
      fitting: keyed
      diameter: 1.75 m
      blades: 4
      pitch_ratio: 0.8
      area_ratio: 0.7
      mass: {value: 520 kg, assumed: estimated from the diameter}
      inertia: 75 kg·m2
      diametral_inertia: 44 kg·m2
      nozzle: none
      immersion: 2 m
      clearances: {hull: 280 mm, keel: 90 mm, deadwood: 500 mm, rudder: 170 mm}
    shafts:
      - id: tail
        role: propeller
        material: c45
        length: 3.6 m
        diameter: 150 mm
        protection: continuous-liner
        liner: {material: gunmetal, thickness: 14 mm}
      - id: intermediate
        role: intermediate
        material: c45
        length: 5.4 m
        diameter: 120 mm
        feature: flange
    bearings:
      - &bush
        id: aft
        role: aft
        position: 0.55 m
        slope: 0.2 mrad     # bored to follow the shaft
        length: 720 mm
        lining: elastomer
        grade: thordon-xl
        lubricant: water
        journal_diameter: 178 mm
        water_flow: 30 L/min
        wall: 52 mm
        fit: interference
        running_clearance: 0.8 mm
        original_clearance: 1.1 mm
        clearance_limit: 3.4 mm   # the yard's own: beyond it the shaft would lift off line-1
        housing_ovality: 0.1 mm
        journal_roughness: 0.8 µm
        coldest: 8 °C
        warmest: 28 °C
      - {<<: *bush, id: forward, role: stern-tube, position: 2.9 m, length: 360 mm, slope: 0 mrad}
      - {id: line-1, role: intermediate, position: 5 m, length: 180 mm, lining: white-metal, lubricant: grease, journal_diameter: 120 mm, original_clearance: 0.3 mm}
      - {id: line-2, role: intermediate, position: 7.2 m, length: 180 mm, lining: white-metal, lubricant: grease, journal_diameter: 120 mm, original_clearance: 0.3 mm}
      - {id: output, role: gearbox, position: 9 m, lining: rolling}
    couplings:
      - id: tail-flange
        kind: flange
        joins: [tail, intermediate]
        mass: 60 kg
        flange_diameter: 320 mm
        flange_thickness: 32 mm
        fillet_radius: 15 mm
        bolts: {count: 8, diameter: 22 mm, pitch_circle: 260 mm, material: bolt-8.8}
    keys:
      - {id: propeller-key, shaft: tail, material: c45, width: 36 mm, length: 220 mm, mean_diameter: 135 mm}
    mass_elastic:         # the maker's torsional chain, referred to engine speed
      - {name: engine, inertia: 9 kg·m2, stiffness: 90 kN·m/rad}
      - {name: gearbox, inertia: 1.1 kg·m2, stiffness: 9.4 kN·m/rad}
      - {name: propeller, inertia: 3.75 kg·m2}
    torsion:
      damping_ratio: 0.05
      harmonics:
        - {order: 3, torque: 1.5 kN·m}
        - {order: 6, torque: 0.4 kN·m}
        - {blade_order: 1, torque: 0.6 kN·m}
      barred_ranges: none
    thrust_seat: {stiffness: 900 kN/mm}
    seats:
      - id: seat
        material: astm-a36
        thickness: 25 mm
        feet: 6
        thrust_feet: 2
        torque_arm: 0.45 m
        thrust_angle: 2°
        bolt_count: 8
        bolt_diameter: 24 mm
        clear_distance: 40 mm
        gross_shear_area: 9000 mm2
        net_shear_area: 6400 mm2
        welds: none
        stresses: none

rudders:
  - id: rudder
    bearings:
      - {id: heel, role: pintle, lining: bronze, journal_diameter: 80 mm}
      - {id: neck, role: stock, lining: bronze, journal_diameter: 95 mm}

davits:
  - id: boat-davit
    load: 1000 kg
    own_mass: 250 kg
    carries_people: false
    hoist_speed: 20 m/min
    duty: {hours: 800 h, spectrum: L2}
    wind: {speed: 25.7 m/s, area: 0.86 m2, arm: 1.2 m, shape_factor: 1.6}
    geometry:             # points are [outboard, up]
      arm: [[0 m, 0 m], [0 m, 2.2 m], [1.1 m, 3.1 m]]
      luffing: {angles: [-15°, 25°], cylinder_base: [0.9 m, 0 m], cylinder_head: [0.15 m, 1.3 m]}
      rope_lead: {point: [-0.2 m, 2 m], fixed_to: arm}
      side_offset: 0.1 m
      heel: 10°
      trim: 5°
    rope: {diameter: 10 mm, breaking_load: 54.4 kN, length: 30 m}
    winch: {drum_diameter: 170 mm, drum_width: 320 mm, top_layer_diameter: 200 mm, efficiency: 0.9, continuous_torque: 1.3 kN·m}
    cylinder: {bore: 100 mm, rod_diameter: 63 mm, material: c45, buckling_length: 1.8 m, safety_factor: 4, speed: normal, rated_pressure: 200 bar}
    members:
      - id: arm
        material: astm-a36
        section: {shape: box, depth: 200 mm, width: 200 mm, wall: 6.4 mm}
        length: 3.62 m
        effective_length_factor: 2
        effective_area_ratio: 1
    lugs:
      - {id: pivot-lugs, carries: pivot, count: 2, material: astm-a36, thickness: 19 mm, width: 180 mm, pin_diameter: 70 mm, hole_diameter: 70.5 mm, end_distance: 75 mm, moves: true}
    pins:
      - {id: pivot-pin, diameter: 70 mm, moment: 1.1 kN·m, torque: 0 kN·m, safety_factor: 4, stress_concentration: 1, corrected_endurance_strength: 210 MPa}
    welds:
      - {id: lug-weld, pattern: two-lines, length: 180 mm, width: 19 mm, leg: 8 mm, electrode: E70, thinner_part: 19 mm, along_edge: false, force: [0 kN, 12 kN, 25 kN], at: [0 mm, 0 mm, 134 mm]}
    bolted_plates: none

surveys:
  - date: 2024-03-14
    stage: docking
    readings:             # or the path of a CSV or XLSX sheet
      - {part: aft, clearance: 1.55 mm}
      - {part: forward, clearance: 1.3 mm}
      - {part: line-1, clearance: 0.35 mm}
      - {part: line-2, clearance: 0.35 mm}
      - {part: heel, clearance: 1.2 mm}
      - {part: neck, clearance: 0.9 mm}
    work: [{part: tail, done: withdrawn}, {part: rudder, done: withdrawn}]
  - date: 2026-03-14
    stage: docking
    readings:
      - {part: aft, station: 1, direction: vertical, bore: 180.1 mm, journal: 177.95 mm}
      - {part: aft, station: 1, direction: horizontal, bore: 179.6 mm, journal: 177.96 mm}
      - {part: forward, clearance: 1.6 mm}
      - {part: line-1, clearance: 0.45 mm}
      - {part: line-2, clearance: 0.5 mm}
      - {part: heel, clearance: 1.8 mm}
      - {part: neck, clearance: 1.2 mm}
      - {part: rudder, clearance: 3 mm}
      - {part: tail, liner_thickness: 13.6 mm, cone_contact: 85 %}
    work:
      - {part: tail, done: withdrawn}
      - {part: tail, done: crack-tested}
      - {part: tail, done: liner-tested}
