symbols:
  in_annex: {en: Annex 5-12 applies to the line, es: El anexo 5-12 rige para la línea}

definitions:
  annex:
    given: {d_tail: line.propeller_shaft.nominal_diameter in mm}
    let:
      in_annex: d_tail >= 400 or (fitted(line.gearbox) and line.engine.count > 1) or not line.has_forward_tube_bearing

rules:
  - id: alignment-submission
    title: {en: Submission of an alignment calculation, es: Presentación del cálculo de alineación}
    level: advisory
    cite: {clause: "Guidance Annex 5-12, 1 (1)", basis: primary}
    note:
      en: Each engine is taken to drive one ahead pinion.
      es: Se supone que cada motor mueve un piñón de marcha avante.
    for_each: line
    when: in_annex
    uses: annex
    review:
      - because:
          en: The Korean Register asks for a shaft alignment calculation to be submitted for a line of this kind.
          es: El Korean Register pide que se presente un cálculo de alineación para una línea de este tipo.
    example_inputs: &small {d_tail: 399, line.gearbox: given, line.engine.count: 1, line.has_forward_tube_bearing: true}
    examples:
      - {status: not-applicable}
      - {d_tail: 400, status: review}
      - {line.engine.count: 2, status: review}
      - {line.has_forward_tube_bearing: false, status: review}

  - id: bearing-reaction
    adopt: rina/bearing-reaction
    cite: {clause: "Ch 3, 103.3; Guidance Annex 5-12, 2 (3) (B)", basis: primary}
    if_failed:
      en: An unloaded bearing is accepted only on measurements and a whirling analysis.
      es: Un descanso sin carga solo se acepta con mediciones y un análisis de vibración lateral.

  - id: aft-bearing-slope
    adopt: lr/aft-bearing-slope
    cite: {clause: "Guidance Annex 5-12, 2 (3) (E)", basis: primary}
    note:
      en: Positive is taken to mean that the bearing does not fall forward, nor rise more steeply than the shaft.
      es: Se entiende por positiva que el descanso no baja hacia proa, ni sube con más pendiente que el eje.
    when: bearing.role == "aft" and in_annex
    uses: annex
    given:
      least: bearing.least_relative_slope in mrad
      bored: bearing.slope in mrad
    require:
      - slope <= 0.3
      - least >= 0 and (not declared(bearing.slope) or bored >= 0)
    if_failed:
      en: The shaft must rise forward against the bearing by 0 to 0.3 mrad.
      es: El eje debe subir hacia proa respecto al descanso entre 0 y 0,3 mrad.
    example_inputs: {<<: *small, d_tail: 400, bearing.role: aft, slope: 0.3, least: 0}
    examples:
      - {limit: 0.3, status: pass}
      - {slope: 0.301, status: fail}
      - {least: -0.01, status: fail}
      - {bearing.slope: 0, status: pass}
      - {bearing.slope: -0.01, status: fail}
      - {d_tail: 399, status: not-applicable}

  - id: bearing-load
    adopt: ratings/bearing-load
    cite: {clause: "Guidance Annex 5-12, 2 (2)", basis: primary}
    note:
      en: The limit is 80 % of the maker's, since the hull's deflection is not counted.
      es: El límite es el 80 % del del fabricante, porque no se cuenta la deformación del casco.
    when: in_annex
    uses: annex
    require: load <= 0.8 * rated
    example_inputs: {<<: *small, d_tail: 400, rated: 100}
    examples:
      - {load: 80, status: pass}
      - {load: 80.1, status: fail}
      - {d_tail: 399, status: not-applicable}
