# States the keys of a propeller's blades and fit, so that the analyses which read them run.
format: 1
name: Rarer keys of a propeller
service: tug
hull: {service_speed: 11 kn}
materials:
  c45: {kind: carbon-steel, tensile_strength: 600 MPa, yield_strength: 340 MPa}
shaft_lines:
  - id: main
    engine: {kind: diesel, count: 1, power: 600 kW, speed: 360 rpm}
    gearbox: none
    shafts: [{id: tail, role: propeller, material: c45, diameter: 150 mm}]
    propeller:
      fitting: keyless
      construction: controllable
      material: cu3
      diameter: 1.75 m
      blades: 4
      pitch: 1.4 m
      bollard_pitch: 1.1 m
      area_ratio: 0.7
      rake: 0 mm
      back_rake: 70 mm
      skew: 30°
      root_fillet: 45 mm
      dynamically_balanced: false
      sections:
        - {radius: 0.35, width: 480 mm, thickness: 60 mm, pitch: 1.3 m, modulus_coefficient: 0.09}
        - {radius: 0.6, width: 640 mm, thickness: 30 mm, pitch: 1.4 m, modulus_coefficient: 0.09}
        - {radius: 0.9, width: 500 mm, thickness: 12 mm}
      blade_bolts:
        material: bolt-a4-70
        count: 8
        face_count: 4
        diameter: 30 mm
        root_diameter: 25.7 mm
        shank_diameter: 24 mm
        pitch_circle: 260 mm
        preload: 65 %
        lever: 90 mm
        flange_diameter: 320 mm
        flange_thickness: 35 mm
        flange_radius: 245 mm
        blade_mass: 70 kg
        centroid_radius: 480 mm
      keyless_fit:
        taper: "1:20"
        shaft_diameter: 142 mm
        hub_diameter: 300 mm
        length: 320 mm
        hub_material: cu3
        method: oil-injection
        temperature: 20 °C
        pull_up: 2.8 mm
        thrust: 70 kN
        elastic_coupling: true
        sleeve: false
        contact: 80 %
        nut_locked: true
