symbols:
  sag: {en: Sag of the span under its weight, es: Flecha del vano por su propio peso}
  critical: {en: Critical speed of the span, es: Velocidad crítica del vano}
  geared: {en: The line has a gearbox, es: La línea tiene reductora}

rules:
  - id: torsional-stress
    adopt: iacs/torsional-stress
    cite: &torsion {clause: "Pt 5, Ch 8, 2.5", basis: secondary, source: rina-2026}

  - id: barred-range
    adopt: iacs/barred-range
    cite: {<<: *torsion, clause: "Pt 5, Ch 8"}

  - id: material-near-transient-limit
    adopt: iacs/material-near-transient-limit
    cite: {<<: *torsion, clause: "Pt 5, Ch 6, 2.1.3"}
    note:
      en: The 500 MPa is in LR's own text. Near is taken as over 80 % of the limit, as RINA takes it.
      es: Los 500 MPa figuran en el texto de LR. Se entiende por cerca más del 80 % del límite, como hace RINA.

  - id: keyway-with-barred-range
    adopt: iacs/keyway-with-barred-range
    cite: {<<: *torsion, clause: Pt 5}

  - id: bearing-reaction
    title: {en: Load on the bearing, es: Carga en el descanso}
    cite: &recalled {clause: "Pt 5, Ch 8", basis: unverified}
    note: &elsewhere
      en: RINA's and the Korean Register's rules have this; this society's text was not opened.
      es: Las reglas de RINA y del Korean Register lo exigen; no se abrió el texto de esta sociedad.
    for_each: bearing
    given:
      reaction: bearing.least_reaction in kN
    require: reaction > 0
    examples:
      - {reaction: 0.001, status: pass}
      - {reaction: 0, status: fail}
      - {reaction: -0.0155, status: fail}

  - id: aft-bearing-slope
    title: {en: Slope of the shaft in the aft bearing, es: Inclinación del eje en el descanso de popa}
    cite: *recalled
    note: *elsewhere
    for_each: bearing
    when: bearing.role == "aft"
    given:
      slope: bearing.misalignment in mrad
    require: slope <= 0.3
    examples:
      - {bearing.role: aft, slope: 0.3, status: pass}
      - {bearing.role: aft, slope: 0.301, status: fail}

  - id: span-sag
    title: {en: Sag and critical speed of a span, es: Flecha y velocidad crítica de un vano}
    level: advisory
    cite: {clause: "Pt 5, as applied in 2023", basis: secondary, source: lopez-2023}
    note:
      en: The thesis credits only the 1 mm sag to LR. The margin of 1.3 on speed is from its own method.
      es: La tesis solo atribuye a LR la flecha de 1 mm. El margen de 1,3 sobre la velocidad es de su propio método.
    for_each: span
    given:
      w: span.weight in N/mm
      L: span.length in mm
      E: span.modulus in MPa
      I: span.second_moment in mm4
      f: span.frequency in Hz
      n: line.speed in rpm
    let:
      sag: {value: 5 * w * L^4 / (384 * E * I), unit: mm}
      critical: {value: 60 * f, unit: rpm}
    require: [sag <= 1, critical >= 1.3 * n]
    example_inputs: {w: 10.8138, L: 7300, E: 210000, I: 1988039000, f: 18.14, n: 169}
    examples:
      - {sag: 0.958, limit: 1.000, status: pass, note: the patrol vessel of López Pérez (2023)}
      - {L: 7400, status: fail}
      - {n: 837, status: pass}
      - {w: 384, L: 1000, E: 200000, I: 25000000, f: 13, n: 600, status: pass, note: on both limits}
      - {n: 838, limit: 1089.4, status: fail}

  - id: alignment-submission
    title: {en: Submission of an alignment calculation, es: Presentación del cálculo de alineación}
    level: advisory
    cite: {clause: "Pt 5, Ch 8, 5.2.1", edition: "2016", basis: primary}
    for_each: line
    given:
      d: line.propeller_shaft.nominal_diameter in mm
    let:
      geared: fitted(line.gearbox)
    when: >-
      d >= 800 or (geared and (d >= 300 or line.engine.count > 1)) or (not geared and line.bearing_count <= 3)
      or (declared(line.is_resiliently_mounted) and line.is_resiliently_mounted)
    review:
      - because:
          en: LR asks for a shaft alignment calculation to be submitted for a line of this kind.
          es: LR pide que se presente un cálculo de alineación para una línea de este tipo.
    example_inputs: {line.gearbox: given, line.engine.count: 1, line.bearing_count: 4}
    examples:
      - {d: 299, status: not-applicable}
      - {d: 300, status: review}
      - {d: 100, line.is_resiliently_mounted: true, status: review}
      - {d: 100, line.engine.count: 2, status: review}
      - {line.gearbox: none, d: 799, status: not-applicable}
      - {line.gearbox: none, d: 800, status: review}
      - {line.gearbox: none, d: 100, line.bearing_count: 3, status: review}
