x-cite: &alignment {clause: "Sec 7, 3.3.2", basis: primary}

rules:
  - id: bearing-reaction
    adopt: lr/bearing-reaction
    cite: *alignment
    note:
      en: Static, cold and hot. The propeller's hydrodynamic loads and the hull's deflection are not counted.
      es: Estática, en frío y en caliente. No cuenta las cargas hidrodinámicas de la hélice ni la deformación del casco.

  - id: aft-bearing-slope
    adopt: lr/aft-bearing-slope
    cite: *alignment
    note:
      en: With one point of support. Beyond the limit, RINA asks for a model with several, or for slope boring.
      es: Con un punto de apoyo. Pasado el límite, RINA pide un modelo con varios, o un mandrinado inclinado.

  - {id: bearing-load, adopt: ratings/bearing-load, cite: *alignment}

  - id: light-bearing-load
    title: {en: A lightly loaded bearing, es: Descanso con poca carga}
    cite: *alignment
    for_each: bearing
    when: declared(bearing.rated_load) and reaction < 0.05 * rated
    given:
      reaction: bearing.least_reaction in kN
      rated: bearing.rated_load in kN
    review:
      - because:
          en: The bearing carries under 5 % of its maker's limit, so whirling is to be studied.
          es: El descanso carga menos del 5 % del límite de su fabricante, y hay que estudiar la vibración lateral.
    examples:
      - {bearing.rated_load: 100, reaction: 4.99, status: review}
      - {bearing.rated_load: 100, reaction: 5, status: not-applicable}

  - id: slope-transition
    title: {en: Transition of a multi-slope bore, es: Cambio de inclinación de un mandrinado múltiple}
    cite: *alignment
    for_each: bearing
    when: bearing.role == "aft" and declared(bearing.slope_transition)
    given:
      x: bearing.slope_transition in mm
      L: bearing.length in mm
      d: bearing.shaft.nominal_diameter in mm
    require: min(d / 3, L / 4) <= x <= max(d / 3, L / 4)
    example_inputs: {bearing.role: aft, L: 600, d: 300}
    examples:
      - {bearing.slope_transition: 99, status: fail}
      - {bearing.slope_transition: 100, status: pass}
      - {bearing.slope_transition: 150, status: pass}
      - {bearing.slope_transition: 151, status: fail}
      - {L: 320, bearing.slope_transition: 79, status: fail}
      - {L: 320, bearing.slope_transition: 80, status: pass}
      - {L: 320, bearing.slope_transition: 100, status: pass}
      - {L: 320, bearing.slope_transition: 101, status: fail}

  - id: alignment-submission
    title: {en: Submission of an alignment calculation, es: Presentación del cálculo de alineación}
    level: advisory
    cite: *alignment
    for_each: line
    when: line.engine.kind == "turbine" or not fitted(line.gearbox) or line.has_offsets
    review:
      - because:
          en: RINA asks for a shaft alignment calculation to be submitted for a line of this kind.
          es: RINA pide que se presente un cálculo de alineación para una línea de este tipo.
    example_inputs: {line.engine.kind: diesel, line.gearbox: given, line.has_offsets: false}
    examples:
      - {status: not-applicable}
      - {line.engine.kind: turbine, status: review}
      - {line.gearbox: none, status: review}
      - {line.has_offsets: true, status: review}
