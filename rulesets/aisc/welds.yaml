x-review: &not_steel
  - when: material.kind not in ["carbon-steel", "alloy-steel"]
    because:
      en: AISC 360 covers structural steel, and applies to this material only by analogy.
      es: AISC 360 cubre el acero estructural, y a este material solo se aplica por analogía.
# A load factor of 1.15.
x-duty: &duty {hoist_speed: 0.3333, hours: 800, davit.duty.spectrum: L2, davit.wind: none}

symbols:
  windy: {en: Wind load acts on the weld, es: El viento carga la soldadura}
  Rr: {en: Design force on the weld, es: Fuerza de cálculo en la soldadura}
  wind_line_force: {en: Wind force per length of weld, es: Fuerza del viento por longitud de cordón}
  peak: {en: Greatest design force per length of weld, es: Mayor fuerza de cálculo por longitud}
  FEXX: {en: Tensile strength of the filler metal, es: Resistencia del metal de aporte}
  kds: {en: Increase for the load's direction, es: Aumento por la dirección de la carga}
  β: {en: Reduction for a long end-loaded weld, es: Reducción por cordón largo cargado en extremo}
  allowable: {en: Allowable force on the weld, es: Fuerza admisible en la soldadura}
  w_metric: {en: Least leg by the metric table, es: Cateto mínimo según la tabla métrica}
  w_inch: {en: Least leg by the inch table, es: Cateto mínimo según la tabla en pulgadas}
  w_min: {en: Least leg allowed, es: Cateto mínimo admisible}
  w_max: {en: Greatest leg allowed along the edge, es: Cateto máximo admisible en el borde}

rules:
  - id: weld-strength
    title: {en: Strength of a fillet weld, es: Resistencia de una soldadura en ángulo}
    cite: {clause: J2.4, basis: primary}
    note:
      en: By the elastic method, with any wind taken in the worst direction. The base metal is not checked.
      es: Por el método elástico, con el viento, si lo hay, en la peor dirección. No se comprueba el metal base.
    for_each: weld
    when: force > 0 or windy
    uses: davit-loads
    given:
      force: weld.resultant in N
      line_force: weld.line_force in N/mm
      w: weld.leg in mm
      l: weld.longest_line in mm
      θ: weld.load_angle in rad
      total_length: weld.total_length in mm
      Sw: weld.least_modulus in mm2
      offset: weld.offset in mm
    let:
      windy: fitted(davit.wind)
      Rr: {value: γ * ψ * force + wind_force, unit: N}
      wind_line_force:
        unit: N/mm
        cases:
          - {when: windy, value: "wind_force * (1 / total_length + max(wind_arm, offset) / Sw)"}
          - {value: 0}
      peak: {value: γ * ψ * line_force + wind_line_force, unit: N/mm}
      FEXX: {unit: MPa, by: weld.electrode, E60: 413.685, E70: 482.633, E80: 551.581}
      kds:
        cases:
          - when: >-
              declared(weld.directional_increase) and weld.directional_increase
              and weld.is_evenly_strained and not windy and not weld.may_be_tube_end
            value: 1 + 0.5 * sin(θ)^1.5
          - value: 1
      β:
        cases:
          - {when: l <= 100 * w or (declared(weld.end_loaded) and not weld.end_loaded), value: 1}
          - {when: l <= 300 * w, value: 1.2 - 0.002 * l / w}
          - {value: 180 * w / l}
      allowable: {value: 0.60 * FEXX * kds * β * w / sqrt(2) / 2.00 * Rr / peak, unit: N}
    require: Rr <= allowable
    example_inputs: {<<: *duty, weld.electrode: E70, w: 4.7625, l: 685.8}
    examples:
      - {force: 137160, line_force: 100, limit: 6.10e5, status: pass, note: "Design Example J.1, 137 kips"}
      - {force: 548640, line_force: 400, status: fail}
      - {force: 0, status: not-applicable}
      - &short {w: 5, l: 500, force: 100, line_force: 1, β: 1.000, wind_line_force: 0.000, limit: 51191, status: pass}
      - {<<: *short, weld.electrode: E60, limit: 43878}
      - {<<: *short, weld.electrode: E80, limit: 58504}
      - {<<: *short, force: 0.01, line_force: 0.0001}
      - {<<: *short, l: 480, β: 1.0000, limit: null}
      - {<<: *short, l: 520, β: 0.9920, limit: null}
      - {<<: *short, l: 1450, β: 0.6200, limit: null}
      - {<<: *short, l: 1550, β: 0.5806, limit: null}
      - &across {<<: *short, weld.directional_increase: true, weld.is_evenly_strained: true, weld.may_be_tube_end: false, θ: 1, limit: 70948}
      - {<<: *across, weld.may_be_tube_end: true, limit: 51191}
      - &gale {w: 5, l: 100, force: 0, line_force: 0, total_length: 400, Sw: 10000, offset: 0, davit.wind: given, wind_speed: 20,
         wind_area: 4, wind_arm: 6000, davit.wind.shape_factor: 1, peak: 602.5, status: fail}
      - {<<: *gale, wind_arm: 1000, offset: 2000, peak: 202.5, status: pass}

  - id: weld-minimum-size
    title: {en: Least size of a fillet weld, es: Tamaño mínimo de una soldadura en ángulo}
    cite: {clause: Table J2.4, basis: primary}
    note:
      en: The table is in inches and in millimetres, which round differently. A weld that meets either passes.
      es: La tabla está en pulgadas y en milímetros, con distinto redondeo. Basta cumplir una de las dos.
    for_each: weld
    given:
      w: weld.leg in mm
      t: weld.thinner_part in mm
    let:
      w_metric: {by: t, ranges: [{up_to: 6, value: 3}, {up_to: 13, value: 5}, {up_to: 19, value: 6}, {value: 8}]}
      w_inch:
        by: t
        ranges: [{up_to: 6.35, value: 3.175}, {up_to: 12.7, value: 4.7625}, {up_to: 19.05, value: 6.35}, {value: 7.9375}]
      w_min: min(w_metric, w_inch)
    require: w >= w_min
    examples:
      - {t: 6, w: 3, limit: 3.000, status: pass}
      - {t: 6.01, w: 3.1, limit: 3.175, status: fail}
      - {t: 6.35, w: 3.175, status: pass}
      - {t: 6.36, w: 4.7, limit: 4.7625, status: fail}
      - {t: 12.7, w: 4.7625, status: pass}
      - {t: 12.71, w: 4.9, limit: 5.000, status: fail}
      - {t: 13, w: 5, status: pass}
      - {t: 13.01, w: 5.9, limit: 6.000, status: fail}
      - {t: 19, w: 6, status: pass}
      - {t: 19.01, w: 6.3, limit: 6.350, status: fail}
      - {t: 19.05, w: 6.35, status: pass}
      - {t: 19.06, w: 7.9, w_metric: 8.00, limit: 7.9375, status: fail}

  - id: weld-maximum-size
    title: {en: Greatest size of a fillet weld on an edge, es: Tamaño máximo de una soldadura en un borde}
    cite: {clause: J2.2b(b), basis: primary}
    for_each: weld
    when: weld.along_edge
    given:
      w: weld.leg in mm
      t: weld.edge_thickness in mm
    let:
      w_max:
        cases:
          # By the inch figures, 1/4 and 1/16, which allow more than the metric 6 and 2.
          - {when: t < 6.35 or (declared(weld.built_out) and weld.built_out), value: t}
          - {value: t - 1.5875}
    require: w <= w_max
    example_inputs: {weld.along_edge: true}
    examples:
      - {t: 6.34, w: 6.34, status: pass}
      - {t: 6.35, w: 4.7625, status: pass, note: Design Example J.1}
      - {t: 6.35, w: 4.8, limit: 4.7625, status: fail}
      - {t: 8, w: 8, weld.built_out: true, status: pass}
      - {weld.along_edge: false, status: not-applicable}

  - id: weld-length
    title: {en: Least length of a fillet weld, es: Longitud mínima de una soldadura en ángulo}
    cite: {clause: J2.2b(c), basis: primary}
    for_each: weld
    given:
      w: weld.leg in mm
      l: weld.shortest_line in mm
    require: l >= 4 * w
    examples:
      - {w: 6, l: 24, status: pass}
      - {w: 6, l: 23.9, status: fail}

  - id: seat-weld-strength
    adopt: weld-strength
    cite: {clause: J2.4, basis: primary}
    <<: &seat_weld {for_each: seat-weld, with: {material: seat.material}, review: *not_steel}
    when: force > 0
    let: {windy: false, Rr: force, peak: line_force}
    example_inputs: {weld.electrode: E70, w: 4.7625, l: 685.8}
    examples:
      - {force: 137160, line_force: 100, limit: 6.10e5, status: pass}
      - {force: 617220, line_force: 450, status: fail}
      - {force: 0.01, line_force: 0.0001, status: pass}
      - {force: 0, status: not-applicable}
      - {material.kind: aluminium, force: 1, status: review}

  - id: seat-weld-minimum-size
    adopt: weld-minimum-size
    cite: {clause: Table J2.4, basis: primary}
    <<: *seat_weld
    examples:
      - {t: 25.4, w: 8, status: pass}
      - {t: 25.4, w: 1, limit: 7.9375, status: fail}

  - id: seat-weld-maximum-size
    adopt: weld-maximum-size
    cite: {clause: J2.2b(b), basis: primary}
    <<: *seat_weld
    when: weld.along_edge
    example_inputs: {weld.along_edge: true}
    examples:
      - {t: 6.34, w: 6.34, status: pass}
      - {t: 6.35, w: 4.7625, status: pass, note: Design Example J.1}
      - {t: 6.35, w: 4.8, limit: 4.7625, status: fail}

  - id: seat-weld-length
    adopt: weld-length
    cite: {clause: J2.2b(c), basis: primary}
    <<: *seat_weld
    examples:
      - {w: 6, l: 24, status: pass}
      - {w: 6, l: 23.9, status: fail}
