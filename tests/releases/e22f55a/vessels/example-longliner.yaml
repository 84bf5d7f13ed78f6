# An invented stern for plan approval: shafting, propeller and rudder, complete enough to pass.
format: 1
name: Example Longliner
source: Invented for this project.
service: fishing
rulesets: [rina, iacs-propellers, iacs-rudders]
hull: {length: 32 m, draught: 3.1 m, scantling_draught: 3.3 m, service_speed: 11 kn, astern_speed: 5 kn}
trawl: none

materials:
  c45: {kind: carbon-steel, tensile_strength: 600 MPa, yield_strength: 340 MPa, elongation: 18 %, elastic_modulus: 206 GPa, density: 7850 kg/m3}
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
      firing_order: [1, 5, 3, 6, 2, 4]
      slip_coupling: false
    gearbox: {ratio: "5:1"}
    propeller:
      fitting: keyless
      material: cu3
      construction: solid
      nozzle: none
      diameter: 1.75 m
      blades: 4
      pitch_ratio: 0.8
      area_ratio: 0.7
      mass: 520 kg
      inertia: 75 kg·m2
      rake: 150 mm
      back_rake: 230 mm
      skew: 20°
      root_fillet: 48 mm
      hub_sealed: true
      sections:
        - {radius: 0.25, width: 480 mm, thickness: 60 mm, pitch: 1.4 m, modulus_coefficient: 0.09}
        - {radius: 0.6, width: 640 mm, thickness: 30 mm, pitch: 1.4 m, modulus_coefficient: 0.09}
      keyless_fit:
        taper: "1:20"
        shaft_diameter: 142 mm      # both diameters at mid-taper
        hub_diameter: 300 mm
        length: 320 mm
        method: oil-injection
        temperature: 20 °C
        pull_up: 2.8 mm
        sleeve: false
        contact: 80 %
        nut_locked: true
    shafts:
      - id: tail
        role: propeller
        material: c45
        length: 3.6 m
        diameter: 150 mm
        cone: {diameter: 150 mm, length: 320 mm, taper: "1:20"}
        protection: continuous-liner
        liner: {material: gunmetal, thickness: 14 mm, pinned: false}
      - {id: intermediate, role: intermediate, material: c45, length: 5.4 m, diameter: 120 mm, feature: flange}
    bearings:
      - &bush
        id: aft
        role: aft
        position: 0.55 m
        slope: 0.2 mrad
        length: 720 mm
        journal_diameter: 178 mm
        lining: elastomer
        lubricant: water
        type_approved: true
        forced_lubrication: true
        flow_indicator: true
      - {<<: *bush, id: forward, role: stern-tube, position: 2.9 m, length: 360 mm, slope: 0 mrad}
      - &plummer {id: line-1, role: intermediate, position: 5 m, length: 180 mm, lining: white-metal, lubricant: grease}
      - {<<: *plummer, id: line-2, position: 7.2 m}
      - {id: output, role: gearbox, position: 9 m, lining: rolling}
    couplings:
      - id: tail-flange
        kind: flange
        joins: [tail, intermediate]
        mass: 60 kg
        flange_diameter: 320 mm
        flange_thickness: 32 mm
        fillet_radius: 15 mm
        recessed_fillet: false
        bolts: {count: 8, diameter: 22 mm, pitch_circle: 260 mm, material: c45, fit: fitted}
      - id: elastic
        kind: flexible
        joins: [engine, gearbox]
        rated_torque: 10 kN·m
        maximum_torque: 25 kN·m
        rated_vibratory_torque: 2.5 kN·m
        rated_speed: 2500 rpm
        metal: nodular-iron
        highly_elastic: true
        fail_safe: true
    keys: none
    mass_elastic:
      - &throw {name: c1, cylinder: 1, inertia: 0.4 kg·m2, stiffness: 6 MN·m/rad}
      - {<<: *throw, name: c2, cylinder: 2}
      - {<<: *throw, name: c3, cylinder: 3}
      - {<<: *throw, name: c4, cylinder: 4}
      - {<<: *throw, name: c5, cylinder: 5}
      - {<<: *throw, name: c6, cylinder: 6, stiffness: 8 MN·m/rad}
      - {name: flywheel, inertia: 6.6 kg·m2, stiffness: 6 kN·m/rad, coupling: elastic}
      - {name: gearbox, inertia: 1.1 kg·m2, stiffness: 9.4 kN·m/rad}
      - {name: propeller, inertia: 3.75 kg·m2}
    torsion:
      damping_ratio: 0.08
      harmonics:
        - {order: 0.5, torque: 150 N·m, at: cylinders}
        - {order: 1, torque: 150 N·m, at: cylinders}
        - {order: 1.5, torque: 150 N·m, at: cylinders}
        - {order: 2, torque: 150 N·m, at: cylinders}
        - {order: 2.5, torque: 150 N·m, at: cylinders}
        - {order: 3, torque: 250 N·m, at: cylinders}
        - {order: 6, torque: 65 N·m, at: cylinders}
        - {order: 9, torque: 20 N·m, at: cylinders}
        - {order: 12, torque: 8 N·m, at: cylinders}
        - {blade_order: 1, torque: 0.6 kN·m}
      barred_ranges: none
      crankshaft: {diameter: 120 mm, material: c45}

rudders:
  - id: rudder
    kind: heel
    profile: naca
    position: in-jet
    material: astm-a36
    height: 1.8 m
    top_chord: 1.3 m
    bottom_chord: 1.1 m
    balance: 0.25
    neck_distance: 0.25 m
    bearing_spacing: 0.9 m
    heel_distance: 70 mm
    second_moment: 9000 cm4
    stock: {material: c45, diameter: 95 mm, tiller_diameter: 80 mm}
    coupling:
      kind: horizontal-flange
      material: astm-a36
      flange_thickness: 30 mm
      edge_width: 20 mm
      bolts: {count: 6, diameter: 27 mm, material: bolt-5.6, mean_radius: 120 mm, fitted: true}
    plating: {thickness: 10 mm, panel_width: 0.45 m, panel_length: 0.6 m, web_thickness: 8 mm}
    sections: [{section_modulus: 750 cm3, web_area: 30 cm2, cut_out: false}]
    solid_part: none
    pintle:
      material: c45
      diameter: 64 mm
      fitting: dry
      housing_length: 100 mm
      housing_thickness: 25 mm
      solid_part: {opening: false, protrusions: false, horizontal_web_spacing: 100 mm, horizontal_web_thickness: 10 mm,
                   vertical_web_thickness: 10 mm, plating_thickness: 10 mm}
      cone:
        diameter: 64 mm
        taper: "1:10"
        length: 100 mm
        gudgeon_diameter: 115 mm
        push_up: 0.3 mm
        nut: {thread_diameter: 42 mm, height: 34 mm, outer_diameter: 65 mm}
    sole_piece: {material: astm-a36, length: 1.2 m, area: 135 cm2, second_moment: 2530 cm4, section_modulus: 337 cm3, vertical_section_modulus: 202 cm3}
    bearings:
      - {id: heel, role: pintle, lining: bronze, journal_diameter: 80 mm, length: 90 mm, wall: 10 mm, liner_thickness: 8 mm, original_clearance: 1.15 mm}
      - {id: neck, role: stock, lining: bronze, journal_diameter: 95 mm, length: 110 mm, wall: 10 mm, liner_thickness: 0 mm, original_clearance: 1.15 mm}
      - {id: upper, role: intermediate, lining: bronze, journal_diameter: 90 mm, length: 90 mm, wall: 10 mm, liner_thickness: 0 mm, original_clearance: 1.15 mm}
