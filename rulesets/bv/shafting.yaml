x-cites:
  m68: &m68 {clause: "Pt C, Ch 1, Sec 7", basis: secondary, source: rina-2026}
  m34: &m34 {<<: *m68, source: iacs-m34}
  m52: &m52 {<<: *m68, source: iacs-m52}
  # The thesis credits these to BV, but not to NR467 or its shafting section.
  thesis: &thesis {document: Bureau Veritas rules, edition: as quoted in 2023, basis: secondary, source: lopez-2023}

symbols:
  bore_max: {en: Greatest bore needing no larger shaft, es: Mayor diámetro interior sin aumentar el eje}
  tau: {en: Shear stress from the mean torque, es: Tensión cortante por el par medio}

rules:
  - {id: propeller-shaft-diameter, adopt: iacs/propeller-shaft-diameter, cite: *m68}
  - {id: stern-tube-shaft-diameter, adopt: iacs/stern-tube-shaft-diameter, cite: *m68}
  - {id: intermediate-shaft-diameter, adopt: iacs/intermediate-shaft-diameter, cite: *m68}
  - {id: thrust-shaft-diameter, adopt: iacs/thrust-shaft-diameter, cite: *m68}
  - {id: radial-hole-diameter, adopt: iacs/radial-hole-diameter, cite: *m68}
  - {id: shaft-material, adopt: iacs/shaft-material, cite: *m68}
  - {id: coupling-bolt-diameter, adopt: iacs/coupling-bolt-diameter, cite: *m34}
  - {id: coupling-bolt-material, adopt: iacs/coupling-bolt-material, cite: *m34}
  - {id: flange-thickness, adopt: iacs/flange-thickness, cite: *m34}
  - {id: flange-fillet, adopt: iacs/flange-fillet, cite: *m34}
  - {id: aft-bearing-length, adopt: iacs/aft-bearing-length, cite: *m52}

  - id: hollow-shaft
    title: {en: Bore of a hollow shaft, es: Diámetro interior de un eje hueco}
    cite: {<<: *thesis, clause: Hollow shafts}
    note:
      en: A larger bore calls for a larger shaft. This fails when the shaft lacks the increase that M68 asks for.
      es: Un diámetro interior mayor exige un eje mayor. Falla cuando al eje le falta el aumento que pide M68.
    for_each: shaft
    when: bore > 0
    uses: iacs/m68
    let:
      bore_max: 0.4 * d
    review:
      - when: bore > bore_max and d >= d_min
        because:
          en: The bore is over 40 % of the diameter. The shaft has M68's increase; BV's own formula for it was not opened.
          es: El diámetro interior supera el 40 % del exterior. El eje tiene el aumento de M68; no se abrió la fórmula propia de BV.
    require: bore <= bore_max
    example_inputs: {shaft.role: thrust, shaft.material.kind: carbon-steel, P: 1000, n: 1000, Rm: 400}
    examples:
      - {d: 110, bore: 44, limit: 44.0, status: pass}
      - {d: 110, bore: 44.1, status: fail}
      - {d: 120, bore: 48.1, status: review}
      - {d: 110, bore: 0.01, status: pass}
      - {d: 110, bore: 0, status: not-applicable}

  - id: coupling-torque
    title: {en: Rated torque of the coupling, es: Par nominal del acoplamiento}
    cite: {<<: *thesis, clause: Couplings}
    note:
      en: The engine's greatest torque is taken as its mean torque at rated power and speed.
      es: Como par máximo del motor se toma su par medio a potencia y velocidad nominales.
    for_each: coupling
    when: coupling.kind in ["hydraulic", "flexible"]
    given:
      rated: coupling.rated_torque in kN·m
      torque: coupling.torque in kN·m
    require: rated >= 1.3 * torque
    examples:
      - {coupling.kind: hydraulic, torque: 133.69, rated: 277, limit: 173.80, status: pass}
      - {coupling.kind: flexible, torque: 100, rated: 129.9, status: fail}
      - {coupling.kind: flexible, torque: 100, rated: 130, status: pass}

  - id: torsional-shear
    title: {en: Shear stress from the mean torque, es: Tensión cortante por el par medio}
    level: advisory
    cite: {<<: *thesis, clause: Shear stress}
    for_each: shaft
    given:
      torque: shaft.torque in N·m
      d: shaft.diameter in mm
      bore: shaft.bore in mm
      Sy: shaft.material.yield_strength in MPa
    let:
      tau: {value: 16000 * torque * d / (pi * (d^4 - bore^4)), unit: MPa}
    require: tau <= Sy / sqrt(3)
    examples:
      - {torque: 1186599, d: 450, bore: 150, Sy: 448, tau: 67.15, limit: 258.7, status: pass}
      - {torque: 20000, d: 100, bore: 0, Sy: 176, tau: 101.86, status: fail}

  - id: liner-thickness
    adopt: lr/liner-thickness
    cite: {clause: "Pt C, Ch 1, Sec 7", basis: unverified}
    note:
      en: RINA's rules have this formula; BV's text was not opened.
      es: Las reglas de RINA traen esta fórmula; no se abrió el texto de BV.
