x-drive: &drive {L: 18, line.engine.kind: diesel, H: 80, R: 600, S: 414, bore: 0}

symbols:
  in_scope: {en: Part I covers the vessel, es: La parte I cubre el buque}
  L_most: {en: "Length, no less than that between perpendiculars", es: "Eslora, no menor que la de entre perpendiculares"}
  d_line: {en: Diameter of an intermediate shaft in sea service, es: Diámetro de un eje intermedio para servicio en el mar}
  fresh: {en: Factor for service in fresh water only, es: Factor por servicio solo en agua dulce}
  d_min: {en: Rule diameter, es: Diámetro reglamentario}
  K: {en: Factor for the propeller's size, es: Factor por el tamaño de la hélice}
  C: {en: Factor for protection from corrosion, es: Factor por la protección contra la corrosión}
  covered: {en: The shaft is coated or sleeved, es: El eje está recubierto}
  d_covered: {en: Rule diameter under bonded rubber, es: Diámetro reglamentario bajo goma adherida}
  d_table: {en: Diameter by the table, es: Diámetro según la tabla}
  d_formula: {en: Diameter by the formula, es: Diámetro según la fórmula}
  r: {en: Mean distance from the stock to the trailing edge, es: Distancia media de la mecha al borde de salida}

definitions:
  scope:
    given:
      L: vessel.hull.length in m
      Lpp: vessel.hull.length_pp in m
    let:
      # Section 2 measures from the head of the stem, so the length is hardly less than that between perpendiculars.
      L_most: {unit: m, cases: [{when: declared(vessel.hull.length_pp), value: "max(L, Lpp)"}, {value: L}]}
      in_scope: >-
        L_most <= 24.4 and (not declared(vessel.service) or vessel.service == "fishing")
        and (not declared(vessel.hull.gross_tonnage) or 15 < vessel.hull.gross_tonnage <= 150)

  shaft:
    uses: scope
    given:
      H: shaft.power in kW
      R: shaft.speed in rpm
      S: shaft.material.tensile_strength in MPa
      d: shaft.diameter in mm
      bore: shaft.bore in mm
    let:
      d_line:
        unit: mm
        cases:
          - when: line.engine.kind != "diesel"
            review:
              en: Other drives are left to recommended practices and standards, by s. 18(3) and 19(4).
              es: Las demás propulsiones se remiten a las prácticas y normas recomendadas, por los art. 18(3) y 19(4).
          - when: bore > 0
            review:
              en: The formula makes no allowance for a hollow shaft.
              es: La fórmula no prevé un eje hueco.
          - value: 106.41 * cbrt(H / R) * max(cbrt(414 / S), 0.85)
      fresh:
        cases:
          - when: declared(line.stern_tube_water) and line.stern_tube_water == "fresh"
            value: 0.9825
            note:
              en: 1.75 % less, for a vessel that never leaves fresh water
              es: 1,75 % menos, para un buque que nunca sale del agua dulce
          - {value: 1}

rules:
  - id: scope
    title: {en: Scope of Part I, es: Alcance de la parte I}
    cite: {clause: "s. 3, s. 5", basis: primary}
    for_each: vessel
    uses: scope
    review:
      - when: not in_scope
        because:
          en: >-
            The vessel is outside the scope of Part I, so it is not judged. That covers fishing vessels up to 24.4 m long,
            over 15 and up to 150 gross tonnage.
          es: >-
            El buque queda fuera del alcance de la parte I, y no se juzga. Esta cubre pesqueros de hasta 24,4 m de eslora,
            de más de 15 y hasta 150 de arqueo bruto.
    example_inputs: {L: 24.4}
    examples:
      - {status: not-applicable}
      - {L: 24.41, status: review}
      - {L: 20, vessel.hull.length_pp: 24.4, status: not-applicable}
      - {L: 20, vessel.hull.length_pp: 24.41, status: review}
      - {vessel.service: fishing, vessel.hull.gross_tonnage: 150, status: not-applicable}
      - {vessel.service: tug, status: review}
      - {vessel.hull.gross_tonnage: 150.1, status: review}
      - {vessel.hull.gross_tonnage: 15.1, status: not-applicable}
      - {vessel.hull.gross_tonnage: 15, status: review}

  - id: shaft-material
    title: {en: Tensile strength of the shaft, es: Resistencia a la tracción del eje}
    cite: {clause: "s. 18(1)(a), s. 19(2)(a)", basis: primary}
    for_each: shaft
    when: in_scope and line.engine.kind == "diesel"
    uses: shaft
    require: S >= 372
    example_inputs: {L: 18, line.engine.kind: diesel}
    examples:
      - {S: 372, status: pass}
      - {S: 371, status: fail}

  - id: intermediate-shaft-diameter
    title: {en: Intermediate shaft diameter, es: Diámetro del eje intermedio}
    cite: {clause: s. 18, basis: primary}
    note:
      en: Every shaft inside the hull is taken as an intermediate shaft.
      es: Todo eje interior al casco se toma como eje intermedio.
    for_each: shaft
    when: in_scope and shaft.role in ["intermediate", "thrust", "engine"]
    uses: shaft
    let:
      d_min: {value: fresh * d_line, unit: mm}
    require: d >= d_min
    example_inputs: {<<: *drive, shaft.role: intermediate, d: 60}
    examples:
      - {d: 54.37, status: pass}
      - {d: 54.36, status: fail}
      - {S: 600, limit: 48.04, status: pass}
      - {S: 900, limit: 46.21, status: pass}
      - {line.stern_tube_water: fresh, limit: 53.41, status: pass}
      - {line.stern_tube_water: closed-fresh, limit: 54.36, status: pass}
      - {line.engine.kind: electric, status: review}
      - {bore: 0.01, status: review}
      - {L: 24.5, status: not-applicable}

  - id: propeller-shaft-diameter
    title: {en: Propeller shaft diameter, es: Diámetro del eje de cola}
    cite: {clause: s. 19, basis: primary}
    note:
      en: For a diesel engine. Bare alloy steel is taken as carbon steel.
      es: Para motor diésel. El acero aleado desnudo se toma como acero al carbono.
    for_each: shaft
    when: in_scope and shaft.role == "propeller"
    uses: shaft
    given:
      P: line.propeller.diameter in mm
    let:
      K: min(0.00079 * P, 1)
      C:
        cases:
          - when: >-
              shaft.protection in ["continuous-liner", "oil"] or shaft.material.kind in
              ["austenitic-stainless", "martensitic-stainless", "duplex-stainless", "bronze", "nickel-alloy"]
            value: 144
          - {value: 100}
      d_min: {value: "max(fresh * (1.05 * d_line + K * P / C), 32)", unit: mm}
      covered: shaft.protection == "coated" or (shaft.protection == "partial-liner" and shaft.sleeve)
      d_covered: {value: "max(fresh * (1.05 * d_line + K * P / 144), 32)", unit: mm}
    review:
      - when: d >= d_covered and d < d_min and covered
        because:
          en: It is enough only if bonded rubber or neoprene covers all of the shaft between its liners, by s. 19(2)(b)(iv).
          es: Solo basta si goma o neopreno adherido cubre todo el eje entre sus camisas, según el art. 19(2)(b)(iv).
    require: d >= d_min
    example_inputs: &tail {<<: *drive, shaft.role: propeller, shaft.protection: none, shaft.material.kind: carbon-steel, P: 800, d: 80}
    examples:
      - {d: 62.14, limit: 62.1, status: pass}
      - {d: 62.13, status: fail}
      - {P: 1500, limit: 72.08, status: pass}
      - {shaft.protection: oil, limit: 60.59, status: pass}
      - {shaft.material.kind: bronze, limit: 60.59, status: pass}
      - {line.stern_tube_water: fresh, limit: 61.05, status: pass}
      - {shaft.protection: coated, status: pass}
      - {shaft.protection: coated, d: 60.60, status: review}
      - {shaft.protection: coated, d: 60.59, status: fail}
      - {shaft.protection: partial-liner, shaft.sleeve: true, d: 61, status: review}
      - {shaft.protection: partial-liner, shaft.sleeve: false, d: 61, status: fail}
      - {H: 5, P: 300, d: 32, d_covered: 32.0, status: pass}
      - {H: 5, P: 300, shaft.protection: coated, d: 32, status: pass}
      - {H: 11.5, P: 700, shaft.protection: coated, d: 32.6, status: review}
      - {H: 10.5, P: 700, shaft.protection: coated, d: 32, status: review}
      - {H: 5, P: 300, line.stern_tube_water: fresh, d: 31.9, status: fail}

  - id: stern-tube-shaft-diameter
    adopt: propeller-shaft-diameter
    title: {en: Stern tube shaft diameter, es: Diámetro del eje de bocina}
    cite: {clause: s. 19, basis: primary}
    note:
      en: The text names no such shaft. It is taken as part of the tailshaft.
      es: El texto no nombra este eje. Se toma como parte del eje de cola.
    when: in_scope and shaft.role == "stern-tube"
    example_inputs: {<<: *tail, shaft.role: stern-tube}
    examples:
      - {d: 62.14, status: pass}
      - {d: 62.13, status: fail}

  - id: aft-bearing-length
    title: {en: Length of the aft bearing, es: Longitud del descanso de popa}
    cite: {clause: s. 16(a), basis: primary}
    note:
      en: By the shaft's diameter as fitted, under any liner. With a strut, the stern tube's after bearing is held to it too.
      es: Según el diámetro real del eje, bajo la camisa. Si hay arbotante, rige también para el descanso de popa de la bocina.
    for_each: bearing
    when: in_scope and (bearing.role == "aft" or (declared(bearing.is_after_tube_bearing) and bearing.is_after_tube_bearing))
    uses: scope
    given:
      l: bearing.length in mm
      d: bearing.shaft.nominal_diameter in mm
    require: l >= 3.5 * d
    example_inputs: {L: 18, bearing.role: aft, d: 80}
    examples:
      - {l: 280, status: pass}
      - {l: 279, status: fail}
      - {bearing.role: stern-tube, bearing.is_after_tube_bearing: true, l: 279, status: fail}
      - {bearing.role: stern-tube, status: not-applicable}

  - id: stock-diameter
    title: {en: Diameter of the rudder stock, es: Diámetro de la mecha del timón}
    cite: {clause: s. 17, basis: primary}
    note:
      en: >-
        The stock's least diameter is judged. A length between two rows of the table takes the greater. The text asks for
        the vessel's maximum speed, and its service speed is taken as that.
      es: >-
        Se juzga el menor diámetro de la mecha. Una eslora entre dos filas de la tabla toma la mayor. El texto pide la
        velocidad máxima del buque, y se toma como tal la de servicio.
    for_each: rudder
    when: in_scope
    uses: scope
    given:
      d: rudder.least_diameter in mm
      A: rudder.area in m2
      c: rudder.mean_chord in m
      V: vessel.hull.service_speed in kn
    let:
      r: {value: c * (1 - rudder.balance), unit: m}
      d_formula: {value: "16.67 * cbrt(A * r * max(V, 8)^2)", unit: mm}
      d_table:
        unit: mm
        by: L_most
        ranges:
          - {up_to: 12, value: 50}
          - {up_to: 15, value: 56}
          - {up_to: 18, value: 62}
          - {up_to: 21, value: 72}
          - {up_to: 24, value: 82}
          - value: max(d_formula, 82)
            note: {en: the table ends at 24 m, es: la tabla termina en 24 m}
      d_min: {value: "max(d_table, d_formula)", unit: mm}
    review:
      - when: rudder.kind != "heel"
        because:
          en: Section 17 covers only rudders with a bottom pintle.
          es: El artículo 17 solo cubre timones con pinzote inferior.
      - when: min(d_table, d_formula) <= d < d_min
        because:
          en: >-
            The stock meets one of the table and the formula, but not both. Section 17 joins them with "or", which may well
            allow either. Confirm that with the inspector.
          es: >-
            La mecha cumple la tabla o la fórmula, pero no ambas. El artículo 17 las une con una "o", que bien puede admitir
            cualquiera. Confírmelo con el inspector.
    require: d >= d_min
    show: [d_table, d_formula]
    example_inputs: {L: 18, rudder.kind: heel, A: 1, c: 0.8, rudder.balance: 0.2, V: 10, d: 100}
    examples:
      - {d: 66.69, d_formula: 66.68, d_table: 62.0, status: pass}
      - {d: 66.67, status: review}
      - {d: 62, status: review}
      - {d: 61.9, status: fail}
      - {V: 6, d: 62, d_formula: 57.46, status: pass}
      - {V: 6, d: 61.9, status: review}
      - {V: 6, d: 57.4, status: fail}
      - {L: 12, d_table: 50.0, status: pass}
      - {L: 12.1, d_table: 56.0, status: pass}
      - {L: 15, d_table: 56.0, status: pass}
      - {L: 15.1, d_table: 62.0, status: pass}
      - {L: 18.1, d_table: 72.0, status: pass}
      - {vessel.hull.length_pp: 18.1, d: 66.69, d_table: 72.0, status: review}
      - {L: 21, d_table: 72.0, status: pass}
      - {L: 21.1, d_table: 82.0, status: pass}
      - {L: 24, V: 15, d_table: 82.0, status: pass}
      - {L: 24.1, V: 15, d: 85, status: fail}
      - {L: 24.1, d_table: 82.0, status: pass}
      - {rudder.kind: spade, status: review}
