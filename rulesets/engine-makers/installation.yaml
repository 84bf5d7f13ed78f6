x-cite: &quoted {basis: secondary, source: martinez-1988, clause: Sections 1 and 2}

symbols:
  distance: {en: Distance from gearbox flange to first bearing, es: Distancia de la reductora al primer descanso}

rules:
  - id: flange-gap
    title: {en: Gap between flange faces, es: Abertura entre las caras de las bridas}
    cite: *quoted
    note: &every_flange
      en: Written for the gearbox flange, and applied to every flange.
      es: Escrita para la brida de la reductora, y aplicada a todas.
    for_each: coupling
    when: coupling.kind == "flange"
    given:
      gap: coupling.greatest_face_gap in mm
      D: coupling.flange_diameter in mm
    require: gap <= 0.0005 * D
    examples:
      - {coupling.kind: flange, D: 320, gap: 0.16, status: pass}
      - {coupling.kind: flange, D: 320, gap: 0.161, status: fail}

  - id: flange-runout
    title: {en: Runout of the flange, es: Excentricidad de la brida}
    cite: *quoted
    note: *every_flange
    for_each: coupling
    when: coupling.kind == "flange"
    given:
      runout: coupling.greatest_runout in in
    require: runout <= 0.002
    examples:
      - {coupling.kind: flange, runout: 0.002, status: pass}
      - {coupling.kind: flange, runout: 0.00201, status: fail}

  - id: first-bearing-distance
    title: {en: First bearing's distance from the gearbox, es: Distancia del primer descanso a la reductora}
    cite: *quoted
    for_each: line
    when: fitted(line.gearbox)
    given:
      flange: line.gearbox_flange_position in mm
      bearing: line.foremost_bearing.position in mm
      d: line.foremost_bearing.shaft.nominal_diameter in mm
    let:
      distance: flange - bearing
    require: distance >= 12 * d
    example_inputs: &line {line.gearbox: given, flange: 9000, d: 100}
    examples:
      - {bearing: 7800, status: pass}
      - {bearing: 7801, status: fail}

  - id: first-bearing-preferred-distance
    adopt: first-bearing-distance
    title: {en: First bearing's preferred distance, es: Distancia preferible del primer descanso}
    level: advisory
    cite: *quoted
    require: distance >= 20 * d
    example_inputs: *line
    examples:
      - {bearing: 7000, status: pass}
      - {bearing: 7001, status: fail}

  - id: bed-capacity
    title: {en: Strength of the engine beds, es: Resistencia de la bancada del motor}
    cite: {<<: *quoted, document: Perkins' installation guidance, edition: as quoted in 1988, clause: Engine beds}
    for_each: line
    given:
      capacity: line.engine.bed_capacity in kgf
      mass: line.engine.mass in kg
    require: capacity >= 8 * mass
    examples:
      - {mass: 3000, capacity: 24000, status: pass}
      - {mass: 3000, capacity: 23990, status: fail}
