x-older: &older {document: AISC allowable stresses, edition: as quoted in 2010 and 2021, basis: secondary, source: gonzalez-2010}
x-review: &not_steel
  - when: material.kind not in ["carbon-steel", "alloy-steel"]
    because:
      en: AISC 360 covers structural steel, and applies to this material only by analogy.
      es: AISC 360 cubre el acero estructural, y a este material solo se aplica por analogía.
x-caveat: &by_analogy
  - &analogy
    when: material.kind not in ["carbon-steel", "alloy-steel"]
    because:
      en: AISC covers steel; to this material it is applied by analogy.
      es: AISC cubre el acero; a este material se aplica por analogía.
# A load factor of 1.15.
x-duty: &duty {hoist_speed: 0.3333, hours: 800, davit.duty.spectrum: L2, davit.wind: none}

symbols:
  across_pivot: {en: Factored side moment across the pivot, es: Momento lateral mayorado en el pivote}
  Pr: {en: Design force on one lug, es: Fuerza de cálculo en una orejeta}
  be: {en: Effective width beside the hole, es: Ancho efectivo junto al agujero}
  bearing_stress: {en: Bearing stress at the bolt holes, es: Tensión de aplastamiento en los agujeros}
  shear_stress: {en: Shear stress in the plate, es: Tensión cortante en la plancha}
  share: {en: Allowable fraction of the yield strength, es: Fracción admisible del límite de fluencia}
  rupture: {en: Allowable force against tensile rupture, es: Fuerza admisible por rotura a tracción}
  yielding: {en: Allowable force against tensile yielding, es: Fuerza admisible por fluencia a tracción}
  Cr: {en: Reduction for the pin's clearance, es: Reducción por el huelgo del pasador}
  play_max: {en: Greatest clearance of the pin, es: Huelgo máximo del pasador}
  stress: {en: Stress under the design load, es: Tensión bajo la carga de cálculo}
  Rr: {en: Design force on the bolt or plate, es: Fuerza de cálculo en perno o plancha}
  through_box: {en: The bolts pass through an unstiffened tube, es: Los pernos atraviesan un tubo sin refuerzos}
  at_hole: {en: Nominal strength in bearing or tearout, es: Resistencia nominal al aplastamiento o desgarro}
  as_pin: {en: Nominal bearing strength as a pin, es: Resistencia nominal al aplastamiento como pasador}
  Rn: {en: Nominal strength at one bolt hole, es: Resistencia nominal en un agujero}

definitions:
  strengths:
    given:
      Fy: material.yield_strength in MPa
      Fu: material.tensile_strength in MPa

  lug:
    uses: [davit-loads, strengths]
    with: {material: lug.material}
    given:
      force: lug.force in N
      t: lug.thickness in mm
      w: lug.width in mm
      d: lug.pin_diameter in mm
      hole: lug.hole_diameter in mm
      a: lug.end_distance in mm
      side_moment: lug.side_moment in N·mm
      spacing: lug.spacing in mm
    let:
      across_pivot:
        unit: N·mm
        cases:
          - {when: declared(lug.carries) and lug.carries == "pivot", value: γ * ψ * side_moment + wind_moment}
          - value: 0
      Pr:
        unit: N
        cases:
          - {when: across_pivot > 0, value: (γ * ψ * force + wind_force) / lug.count + across_pivot / spacing}
          - value: (γ * ψ * force + wind_force) / lug.count
      be: {value: "min(2 * t + 16, (w - hole) / 2)", unit: mm}

  plate:
    uses: strengths
    with: {material: plate.material}
    given:
      t: plate.thickness in mm
      d: plate.bolt_diameter in mm
      lc: plate.clear_distance in mm
      Agv: plate.gross_shear_area in mm2
      Anv: plate.net_shear_area in mm2

  seat:
    uses: plate
    with: {plate: seat, material: seat.material}
    given:
      thrust: seat.horizontal_thrust in N
      foot_force: seat.foot_force in N
    let:
      bearing_stress: {value: thrust / (plate.bolt_count * d * t), unit: MPa}
      shear_stress: {value: foot_force / Agv, unit: MPa}

  computed-stress:
    uses: strengths
    with: {material: seat.material}
    given:
      stress: result.stress in MPa
    let:
      share: {by: result.kind, "combined, tension, bending": 0.60, pin-hole: 0.50, shear: 0.40, bearing: 0.90}

rules:
  - id: pin-bearing
    title: {en: Bearing of a pin on its lug, es: Aplastamiento del pasador en la orejeta}
    cite: {clause: J7, basis: primary}
    for_each: lug
    uses: lug
    review: *not_steel
    require: Pr <= 1.8 * Fy * d * t / 2.00
    # Design Example D.7, converted.
    example_inputs: {<<: *duty, material.kind: carbon-steel, lug.count: 1, t: 12.7, d: 25.4, Fy: 248.211}
    examples:
      - {force: 62600, limit: 7.21e4, status: pass, note: 16.2 kips}
      - {force: 62700, status: fail}
      - {force: 125200, lug.count: 2, status: pass}
      - {t: 10, d: 23, Fy: 250, force: 45000, status: pass}
      - {lug.carries: pivot, lug.count: 2, force: 20000, side_moment: 4000000, spacing: 200, actual: 34500, status: pass}
      - {lug.carries: pivot, lug.count: 2, force: 20000, side_moment: 0, actual: 11500, status: pass}
      - {lug.carries: pivot, lug.count: 2, force: 20000, side_moment: 0.01, status: missing}
      - {force: 20000, side_moment: 4000000, across_pivot: 0.00, actual: 23000, status: pass, note: not at the pivot}

  - id: lug-tension
    title: {en: Lug in tension beside the pin, es: Orejeta a tracción junto al pasador}
    cite: {clause: D5.1(a) and D2, basis: primary}
    caveats: &building_members
      - &building
        because:
          en: AISC means D5 for building members, and points to ASME BTH-1 for lifting lugs.
          es: AISC destina D5 a elementos de edificación, y remite a ASME BTH-1 para orejetas de izado.
    for_each: lug
    uses: lug
    let:
      rupture: {value: 2 * t * be * Fu / 2.00, unit: N}
      yielding: {value: Fy * w * t / 1.67, unit: N}
    review: *not_steel
    require: Pr <= min(rupture, yielding)
    example_inputs: {<<: *duty, material.kind: carbon-steel, lug.count: 1, t: 12.7, w: 107.95, hole: 25.4, Fy: 248.211, Fu: 399.896}
    examples:
      - {force: 177100, rupture: 2.10e5, yielding: 2.038e5, status: pass, note: 47.3 and 45.8 kips}
      - {force: 177200, status: fail}
      - {w: 200, force: 183000, be: 41.40, limit: 2.1026e5, status: fail}
      - {t: 10, w: 73, hole: 50, Fu: 400, force: 40000, be: 11.50, status: pass}

  - id: lug-shear
    title: {en: Lug in shear beyond the pin, es: Orejeta a cortante tras el pasador}
    cite: {clause: D5.1(b), basis: primary}
    caveats: *building_members
    for_each: lug
    uses: lug
    let:
      Cr: {by: hole - d, ranges: [{up_to: 1, value: 1.0}, {up_to: 2, value: 0.95}]}
    review: *not_steel
    require: Pr <= 0.6 * Cr * Fu * 2 * t * (a + d / 2) / 2.00
    example_inputs: {<<: *duty, material.kind: carbon-steel, lug.count: 1, t: 12.7, d: 25.4, a: 57.15, Fu: 399.896, force: 180000}
    examples:
      - {hole: 26.4, limit: 2.128e5, status: pass, note: 47.9 kips}
      - {hole: 26.41, limit: 2.022e5, status: fail}
      - {hole: 27.4, status: fail}
      - {hole: 27.41, status: review}
      - {t: 10, d: 30, hole: 30, a: 100, Fu: 400, force: 240000, status: pass}

  - id: lug-proportions
    title: {en: Proportions of a lug, es: Proporciones de una orejeta}
    cite: {clause: D5.2, basis: primary}
    note:
      en: The clause also asks for a width of 2 be + d, which the cap on be ensures.
      es: La cláusula pide además un ancho de 2 be + d, que el tope de be ya asegura.
    caveats: [*building, *analogy]
    for_each: lug
    uses: lug
    let:
      play_max: {by: d, ranges: [{below: 75, value: 1}, {value: 2}]}
    require:
      - a >= 1.33 * be
      - {when: lug.moves, require: hole - d <= play_max}
    example_inputs: {t: 12, w: 200, d: 74.9, hole: 75.9, a: 53.2, lug.moves: true}
    examples:
      - {status: pass}
      - {a: 53.1, limit: 53.20, status: fail}
      - {hole: 75.91, status: fail}
      - {hole: 80, lug.moves: false, status: pass}
      - {d: 75, hole: 77, status: pass}
      - {d: 75, hole: 77.01, status: fail}

  - id: allowable-pin-hole
    title: {en: Stress on the net section at a pin hole, es: Tensión en la sección neta del agujero del pasador}
    cite: {<<: *older, clause: Pin holes, source: limay-2021}
    for_each: lug
    uses: lug
    let:
      stress: {value: Pr / ((w - hole) * t), unit: MPa}
    caveats: *by_analogy
    require: stress <= 0.50 * Fy
    example_inputs: {<<: *duty, lug.count: 1, t: 10, w: 165, hole: 50, Fy: 250}
    examples:
      - {force: 125000, actual: 125.00, status: pass}
      - {force: 125100, status: fail}

  - id: bolt-bearing
    title: {en: Bearing and tearout at bolt holes, es: Aplastamiento y desgarro en los agujeros de los pernos}
    cite: {clause: J3.11a, basis: primary}
    note:
      en: The bolts share the force equally.
      es: Los pernos se reparten la fuerza por igual.
    for_each: bolted-plate
    uses: [davit-loads, plate]
    given:
      force: plate.force in N
    let:
      Rr: {value: (γ * ψ * force + wind_force) / plate.bolt_count, unit: N}
      through_box: plate.through_box
      at_hole:
        unit: N
        cases:
          - when: declared(plate.deformation_allowed) and plate.deformation_allowed
            value: min(3.0 * d, 1.5 * lc) * t * Fu
          - value: min(2.4 * d, 1.2 * lc) * t * Fu
      as_pin: {value: 1.8 * Fy * d * t, unit: N}
      Rn:
        unit: N
        cases:
          - {when: through_box and as_pin < at_hole, value: as_pin, clause: J7}
          - value: at_hole
    review: *not_steel
    require: Rr <= Rn / 2.00
    example_inputs: {<<: *duty, material.kind: carbon-steel, plate.through_box: false, plate.bolt_count: 4, d: 20, t: 10, lc: 50, Fy: 250, Fu: 400, force: 333000}
    examples:
      - {limit: 96000, actual: 95737.5, status: pass}
      - {lc: 30, limit: 72000, status: fail}
      - {plate.deformation_allowed: true, limit: 120000, status: pass}
      - {plate.deformation_allowed: true, lc: 30, limit: 90000, status: fail}
      - {plate.through_box: true, limit: 45000, clause: J7, status: fail}
      - {plate.through_box: true, lc: 5, force: 140000, limit: 12000, clause: J3.11a, status: fail}
      - {plate.through_box: true, lc: 18.75, limit: 45000, clause: J3.11a, status: fail}

  - id: bolt-shear
    title: {en: Bolts in shear, es: Pernos a cortante}
    cite: {clause: J3.7 and Table J3.2, basis: primary}
    note:
      en: Each bolt is taken in single shear through its thread, and all share the force equally. Tension in them is not checked.
      es: Cada perno se toma a cortante simple por su rosca, y todos se reparten la fuerza por igual. No se comprueba su tracción.
    for_each: bolted-plate
    uses: [davit-loads, plate]
    given:
      force: plate.force in N
      Fub: plate.bolt_strength in MPa
    let:
      Rr: {value: (γ * ψ * force + wind_force) / plate.bolt_count, unit: N}
      stress: {value: Rr / (pi * d^2 / 4), unit: MPa}
    require: stress <= 0.450 * Fub / 2.00
    example_inputs: {<<: *duty, plate.bolt_count: 4, d: 20, Fub: 800}
    examples:
      - {force: 196600, actual: 179.9, limit: 180.0, status: pass}
      - {force: 196700, status: fail}

  - id: allowable-bolt-bearing
    title: {en: Bearing stress at a plate's bolts, es: Aplastamiento en los pernos de una plancha}
    cite: {<<: *older, clause: Bearing stress}
    for_each: bolted-plate
    uses: [davit-loads, plate]
    given:
      force: plate.force in N
    let:
      stress: {value: (γ * ψ * force + wind_force) / (plate.bolt_count * d * t), unit: MPa}
    caveats: *by_analogy
    require: stress <= 0.90 * Fy
    example_inputs: {<<: *duty, plate.bolt_count: 2, d: 23, t: 10, Fy: 250}
    examples:
      - {force: 90000, actual: 225.00, limit: 225.00, status: pass}
      - {force: 90100, status: fail}

  - id: plate-shear
    title: {en: Plate in shear, es: Plancha a cortante}
    cite: {clause: J4.2, basis: primary}
    for_each: bolted-plate
    uses: [davit-loads, plate]
    given:
      force: plate.force in N
    let:
      Rr: {value: γ * ψ * force + wind_force, unit: N}
    review: *not_steel
    require: Rr <= min(0.60 * Fy * Agv / 1.50, 0.60 * Fu * Anv / 2.00)
    example_inputs: {<<: *duty, material.kind: carbon-steel, Fy: 250, Fu: 400, Agv: 2300, force: 200000}
    examples:
      - {Anv: 2000, limit: 230000, status: pass}
      - {Anv: 1900, limit: 228000, status: fail}

  - id: seat-bolt-bearing
    adopt: bolt-bearing
    cite: {clause: J3.11a, basis: primary}
    for_each: seat
    uses: seat
    let:
      Rr: {value: thrust / plate.bolt_count, unit: N}
      through_box: false
    example_inputs: {material.kind: carbon-steel, plate.bolt_count: 4, d: 20, t: 10, lc: 50, Fu: 400}
    examples:
      - {thrust: 384000, status: pass}
      - {thrust: 384100, status: fail}

  - id: seat-bolt-shear
    adopt: bolt-shear
    cite: {clause: J3.7 and Table J3.2, basis: primary}
    for_each: seat
    uses: seat
    let:
      Rr: {value: thrust / plate.bolt_count, unit: N}
    example_inputs: {plate.bolt_count: 2, d: 10, Fub: 400}
    examples:
      - {thrust: 14130, limit: 90.0, status: pass}
      - {thrust: 73000, actual: 464.7, status: fail}

  - id: seat-plate-shear
    adopt: plate-shear
    cite: {clause: J4.2, basis: primary}
    for_each: seat
    uses: seat
    let:
      Rr: foot_force
    example_inputs: {material.kind: carbon-steel, Fy: 250, Fu: 400, Agv: 2300, Anv: 2000}
    examples:
      - {foot_force: 230000, status: pass}
      - {foot_force: 230100, status: fail}

  - id: allowable-bearing
    title: {en: Bearing stress at the seat's bolts, es: Aplastamiento en los pernos del polín}
    cite: {<<: *older, clause: Bearing stress}
    for_each: seat
    uses: seat
    caveats: *by_analogy
    require: bearing_stress <= 0.90 * Fy
    example_inputs: {plate.bolt_count: 8, d: 22, t: 25.4, Fy: 80}
    examples:
      - {thrust: 83804, actual: 18.75, limit: 72.00, status: pass, note: the ferry Gran Cacique II}
      - {thrust: 322000, status: fail}
      - {t: 25, thrust: 316800, status: pass}

  - id: allowable-plate-shear
    title: {en: Shear stress in the seat's plate, es: Tensión cortante en la plancha del polín}
    cite: {<<: *older, clause: Shear}
    for_each: seat
    uses: seat
    caveats: *by_analogy
    require: shear_stress <= 0.40 * Fy
    example_inputs: {Agv: 10465, Fy: 80}
    examples:
      - {foot_force: 12417, actual: 1.19, limit: 32.00, status: pass, note: the ferry Gran Cacique II}
      - {foot_force: 335000, status: fail}
      - {foot_force: 334880, status: pass}

  - id: allowable-computed-stress
    title: {en: Stress from a finite-element run, es: Tensión de un cálculo por elementos finitos}
    cite: {<<: *older, clause: Allowable stresses}
    note:
      en: Bending is held to the lower of the two figures quoted, 0.60 and 0.75 of yield.
      es: A la flexión se le aplica la menor de las dos cifras citadas, 0,60 y 0,75 de la fluencia.
    for_each: seat-stress
    uses: computed-stress
    caveats: *by_analogy
    require: stress <= share * Fy
    example_inputs: {Fy: 100, stress: 50}
    examples:
      - {result.kind: combined, limit: 60.00, status: pass}
      - {result.kind: pin-hole, limit: 50.00, status: pass}
      - {result.kind: shear, limit: 40.00, status: fail}
      - {result.kind: bearing, limit: 90.00, status: pass}
