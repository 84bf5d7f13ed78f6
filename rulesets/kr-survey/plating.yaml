symbols:
  t: {en: Thickness that is judged, es: Espesor que se juzga}
  workboat: {en: Declared a fishing vessel or a tug, es: Declarado pesquero o remolcador}
  fast: {en: A high-speed craft, es: Nave de gran velocidad}
  large_or_tanker: {en: "90 m or more, or carries liquid cargo", es: "De 90 m o más, o con carga líquida"}
  fast_known: {en: Known to be high-speed or not, es: Se sabe si es de gran velocidad}
  size_known: {en: Length and cargo settle class I or II, es: Eslora y carga deciden la clase I o II}
  member_known: {en: The member is known or does not matter, es: El elemento se conoce o no influye}
  wear_class: {en: Class of the ship in Table 1, es: Clase de la nave en la tabla 1}
  loss_I: {en: Loss allowed in class I, es: Pérdida admisible en la clase I}
  loss_II: {en: Loss allowed in class II, es: Pérdida admisible en la clase II}
  loss_III: {en: Loss allowed in class III, es: Pérdida admisible en la clase III}
  loss: {en: Loss allowed, es: Pérdida admisible}
  least_I: {en: Least loss that class I could allow, es: Menor pérdida que admitiría la clase I}
  least_II: {en: Least loss that class II could allow, es: Menor pérdida que admitiría la clase II}
  most_I: {en: Most loss that class I could allow, es: Mayor pérdida que admitiría la clase I}
  most_II: {en: Most loss that class II could allow, es: Mayor pérdida que admitiría la clase II}
  least_if_slow: {en: Least loss allowed if not high-speed, es: Menor pérdida si no es de gran velocidad}
  most_if_slow: {en: Most loss allowed if not high-speed, es: Mayor pérdida si no es de gran velocidad}
  strictest: {en: Strictest allowance that could apply, es: Margen más estricto que podría aplicarse}
  most_lenient: {en: Most lenient allowance that could apply, es: Margen más amplio que podría aplicarse}
  least_allowed: {en: Least thickness allowed, es: Espesor mínimo admisible}

definitions:
  # The user supplies `t`, `member_known`, and the `loss`, `least` and `most` of classes I and II.
  wear-limit:
    given:
      t_original: plate.original_thickness in mm
      L: hull.length in m
    let:
      workboat: declared(vessel.service) and vessel.service in ["fishing", "tug"]
      fast: (declared(hull.high_speed_craft) or vessel.service not in ["fishing", "tug"]) and hull.high_speed_craft
      large_or_tanker: L >= 90 or ((declared(hull.liquid_cargo) or not workboat) and hull.liquid_cargo)
      wear_class:
        cases:
          - {when: not fast and not large_or_tanker, value: "'II'"}
          - {when: fast, value: "'III'"}
          - value: "'I'"
      loss_III: {value: 1, unit: mm}
      loss: {by: wear_class, I: loss_I, II: loss_II, III: loss_III}

      # Class I is never more lenient than class II. Class III can fall on either side of both.
      fast_known: workboat or declared(hull.high_speed_craft)
      size_known: >-
        (declared(hull.length) and (workboat or declared(hull.liquid_cargo) or L >= 90))
        or (declared(hull.liquid_cargo) and hull.liquid_cargo)
      least_if_slow: least_II if size_known and not large_or_tanker else least_I
      most_if_slow: most_I if size_known and large_or_tanker else most_II
      strictest: least_if_slow if fast_known else min(least_if_slow, loss_III)
      most_lenient: most_if_slow if fast_known else max(most_if_slow, loss_III)
      least_allowed:
        unit: mm
        cases:
          - {when: fast_known and (fast or (size_known and member_known)), value: t_original - loss}
          - when: t >= t_original - strictest
            value: t_original - strictest
            note: {en: the strictest that could apply, es: el más estricto que podría aplicarse}
          - when: t < t_original - most_lenient
            value: t_original - most_lenient
            note: {en: the most lenient that could apply, es: el más amplio que podría aplicarse}
          - value: t_original - loss

  even-wear:
    uses: wear-limit
    let:
      member_known: declared(plate.member)
      loss_I:
        unit: mm
        by: plate.member
        keel, bottom, side, sheer-strake, strength-deck, inner-bottom, tank-bulkhead, primary: 0.20 * t_original
        other-deck, bulkhead, hatch, stiffener: 0.25 * t_original
        frame: max(0.20 * t_original, 1.5)
      loss_II:
        unit: mm
        by: plate.member
        keel, bottom, side, sheer-strake, strength-deck, inner-bottom, tank-bulkhead: 0.20 * t_original + 1
        primary: 0.25 * t_original
        other-deck, bulkhead, hatch, stiffener: 0.30 * t_original
        frame: max(0.25 * t_original, 2.5)
      least_I: {value: loss_I if member_known else 0.20 * t_original, unit: mm}
      most_I: {value: "loss_I if member_known else max(0.25 * t_original, 1.5)", unit: mm}
      least_II: {value: "loss_II if member_known else min(0.20 * t_original + 1, 0.25 * t_original)", unit: mm}
      most_II: {value: "loss_II if member_known else max(0.20 * t_original + 1, 0.30 * t_original, 2.5)", unit: mm}

rules:
  - id: plate-thickness
    title: {en: Thickness left in the plate, es: Espesor restante de la plancha}
    cite: &table {clause: "Annex 1-5, Table 1", basis: primary}
    note:
      en: >-
        The limits are for even wear, and are applied to the least reading. Class III is for steel high-speed craft, class I
        for 90 m and over or liquid cargo, and class II for the rest; a fishing vessel or a tug is taken as neither high-speed
        nor a tanker. A ship built to rules older than July 1998 takes class II in place of class I, which is not allowed for
        here. Enter longitudinals of the strength deck or the sheer strake under those members. Not for ships built to the
        Common Structural Rules, or first classed after construction.
      es: >-
        Los límites son para desgaste uniforme, y se aplican a la menor lectura. La clase III es para naves de acero de gran
        velocidad, la I para 90 m o más o carga líquida, y la II para el resto; un pesquero o un remolcador no se toma como
        de gran velocidad ni como buque tanque. A una nave construida con reglas anteriores a julio de 1998 le corresponde la
        II en vez de la I, lo que aquí no se considera. Anote los longitudinales de la cubierta resistente o de la traca de
        cinta bajo esos elementos. No sirve para naves construidas con las Reglas Estructurales Comunes, ni clasificadas
        después de construidas.
    for_each: plate
    when: not declared(plate.criteria) or plate.criteria != "csr"
    uses: even-wear
    given:
      t: plate.thickness in mm
    review:
      - &unlisted
        when: member_known and plate.member == "other"
        because:
          en: For a member that Table 1 does not list, the surveyor decides.
          es: Para un elemento que no figura en la tabla 1, decide el inspector.
      - &hatch
        when: member_known and plate.member == "hatch" and t < t_original - 1 and t >= least_allowed
        because:
          en: Within Table 1, but Annex 1-5, 2(3) to 2(6) allow many hatch covers and coamings a loss of only 1 or 1.5 mm.
          es: Cumple la tabla 1, pero el anexo 1-5, 2(3) a 2(6), admite en muchas tapas y brazolas una pérdida de solo 1 o 1,5 mm.
    require: t >= least_allowed
    example_inputs: {t_original: 8}
    examples:
      # Class II.
      - &II {vessel.service: fishing, hull.length: 36, plate.member: bottom, t: 5.4, limit: 5.400, status: pass}
      - {<<: *II, t: 5.39, status: fail}
      - {<<: *II, vessel.service: tug, hull.length: 89.9}
      - {<<: *II, vessel.service: cargo, hull.liquid_cargo: false, hull.high_speed_craft: false}
      - {<<: *II, plate.member: primary, t: 6, limit: 6.000}
      - {<<: *II, plate.member: primary, t: 5.99, limit: 6.000, status: fail}
      - {<<: *II, plate.member: bulkhead, t: 5.6, limit: 5.600}
      - {<<: *II, plate.member: stiffener, t: 5.59, limit: 5.600, status: fail}
      - {<<: *II, plate.member: frame, t: 5.5, limit: 5.500}
      - {<<: *II, plate.member: frame, t_original: 12, t: 8.99, limit: 9.000, status: fail}
      # Class I.
      - &I {vessel.service: fishing, hull.length: 90, plate.member: side, t: 6.4, limit: 6.400, status: pass}
      - {<<: *I, t: 6.39, status: fail}
      - {<<: *I, hull.length: 36, hull.liquid_cargo: true}
      - {<<: *I, vessel.service: cargo, hull.length: null, hull.liquid_cargo: true, hull.high_speed_craft: false, t: 6.39, status: fail}
      - {<<: *I, vessel.service: cargo, hull.high_speed_craft: false, t: 6.39, size_known: true, status: fail}
      - {<<: *I, plate.member: primary}
      - {<<: *I, plate.member: other-deck, t: 6, limit: 6.000}
      - {<<: *I, plate.member: other-deck, t: 5.99, limit: 6.000, status: fail}
      - {<<: *I, plate.member: frame}
      - {<<: *I, plate.member: frame, t_original: 6, t: 4.49, limit: 4.500, status: fail}
      # Class III.
      - {hull.high_speed_craft: true, t: 7, limit: 7.000, status: pass}
      - {hull.high_speed_craft: true, vessel.service: fishing, hull.length: 36, plate.member: bottom, t: 6.99, status: fail}
      # The member is not known.
      - &any_II {vessel.service: fishing, hull.length: 36, t: 6, limit: 6.000, status: pass}
      - {<<: *any_II, t: 5.99, limit: null, status: missing}
      - {<<: *any_II, t: 5.4, limit: null, status: missing}
      - {<<: *any_II, t: 5.39, limit: 5.400, status: fail}
      - {<<: *any_II, t_original: 6, t: 3.49, limit: 3.500, status: fail}
      - {<<: *any_II, t_original: 25, t: 19, limit: 19.000}
      - {<<: *any_II, t_original: 25, t: 17.49, limit: 17.500, status: fail}
      - &any_I {vessel.service: fishing, hull.length: 100, t: 6.4, limit: 6.400, status: pass}
      - {<<: *any_I, t: 6, limit: null, status: missing}
      - {<<: *any_I, t: 5.99, limit: 6.000, status: fail}
      - {<<: *any_I, t_original: 5, t: 3.49, limit: 3.500, status: fail}
      # The class is not known.
      - {vessel.service: fishing, plate.member: bottom, t: 6.4, limit: 6.400, status: pass}
      - {vessel.service: fishing, plate.member: bottom, t: 6.39, status: missing}
      - {vessel.service: cargo, hull.length: 89.9, hull.high_speed_craft: false, plate.member: bottom, t: 6.4, limit: 6.400,
         size_known: false, status: pass}
      - {vessel.service: cargo, hull.length: 36, hull.liquid_cargo: false, plate.member: bottom, t: 6.99, status: missing}
      - {t: 7, limit: 7.000, status: pass}
      - {t: 6.99, status: missing}
      - {t: 5.39, limit: 5.400, status: fail}
      - {t_original: 4, t: 3.2, limit: 3.200, status: pass}
      - {t_original: 4, t: 3.19, status: missing}
      - {t_original: 4, hull.length: 100, plate.member: bottom, t: 2.99, limit: 3.000, status: fail}
      - {<<: *II, plate.criteria: net}
      - {<<: *II, plate.criteria: csr, limit: null, status: not-applicable}
      # Left to the surveyor.
      - {<<: *II, plate.member: other, t: 8, limit: null, status: review}
      - {<<: *II, plate.member: hatch, t: 7, limit: 5.600}
      - {<<: *II, plate.member: hatch, t: 6.99, limit: null, status: review}
      - {<<: *II, plate.member: hatch, t: 5.6, limit: null, status: review}
      - {<<: *II, plate.member: hatch, t: 5.59, limit: 5.600, status: fail}

  - id: csr-renewal
    adopt: iacs-survey/csr-renewal
    cite: {clause: "Ch 3, 105.2", basis: secondary, source: iacs-z10-2}
    note:
      en: >-
        For a ship built to the Common Structural Rules, KR puts their criteria in place of Table 1. Those rules were not
        read: the least reading is held against the renewal thickness that the file or the sheet gives, as on IACS's forms.
      es: >-
        En un buque construido con las Reglas Estructurales Comunes, KR aplica sus criterios en vez de la tabla 1. Esas
        reglas no se leyeron: la menor lectura se compara con el espesor de renovación que da el archivo o la planilla, como
        en los formularios de la IACS.

  - id: plate-pitting
    title: {en: Thickness left under a pit, es: Espesor restante bajo una picadura}
    cite: *table
    note:
      en: >-
        The pit's depth and the plate's even wear are counted together. The classes are those of plate-thickness. Where
        stress concentrates, KR wants a repair whatever the depth.
      es: >-
        Se suman la profundidad de la picadura y el desgaste uniforme de la plancha. Las clases son las de plate-thickness.
        Donde se concentran tensiones, KR exige reparar sea cual sea la profundidad.
    for_each: plate
    when: declared(plate.thickness_at_pit)
    uses: wear-limit
    given:
      t: plate.thickness_at_pit in mm
    let:
      member_known: "true"
      loss_I: {value: 0.30 * t_original, unit: mm}
      loss_II: {value: 0.35 * t_original, unit: mm}
      least_I: loss_I
      most_I: loss_I
      least_II: loss_II
      most_II: loss_II
    review:
      - when: declared(plate.criteria) and plate.criteria == "csr"
        because:
          en: For a ship built to the Common Structural Rules, Ch 3, 105.2 has its own limits for pits, which are not checked here.
          es: En un buque construido con las Reglas Estructurales Comunes, el cap. 3, 105.2 tiene sus propios límites para picaduras, que aquí no se comprueban.
    require: t >= least_allowed
    example_inputs: {t_original: 8}
    examples:
      - {vessel.service: fishing, hull.length: 36, plate.thickness_at_pit: 5.2, limit: 5.200, status: pass}
      - {vessel.service: fishing, hull.length: 36, plate.thickness_at_pit: 5.19, status: fail}
      - {vessel.service: fishing, hull.length: 90, plate.thickness_at_pit: 5.6, limit: 5.600, status: pass}
      - {vessel.service: fishing, hull.length: 90, plate.thickness_at_pit: 5.59, status: fail}
      - {hull.high_speed_craft: true, plate.thickness_at_pit: 7, limit: 7.000, status: pass}
      - {hull.high_speed_craft: true, plate.thickness_at_pit: 6.99, status: fail}
      - {plate.thickness_at_pit: 7, status: pass}
      - {plate.thickness_at_pit: 7, plate.criteria: csr, status: review}
      - {plate.thickness_at_pit: 6.99, status: missing}
      - {plate.thickness_at_pit: 5.19, limit: 5.200, status: fail}
      - {status: not-applicable}

  - id: plate-wear-forecast
    title: {en: Thickness by the next docking, es: Espesor previsto en la próxima carena}
    level: advisory
    cite: *table
    note:
      en: The limit is the society's. The forecast is rulecheck's own, and takes wear to go on at the same rate.
      es: El límite es el de la sociedad. La previsión es de rulecheck, y supone que el desgaste sigue al mismo ritmo.
    for_each: plate
    when: declared(plate.wear_rate) and (not declared(plate.criteria) or plate.criteria != "csr")
    uses: [ratings/plate-forecast, even-wear]
    let:
      t: at_next_docking
    review: [*unlisted, *hatch]
    require: at_next_docking >= least_allowed
    show: [rate, reaches_limit]
    example_inputs:
      {vessel.service: fishing, hull.length: 36, plate.member: bottom, t_original: 8, gauged: 6, plate.wear_rate: 0.3,
       read_on: 2026-03-14}
    examples:
      - {next_docking: 2028-03-14, limit: 5.400, reaches_limit: 2028-03-14, status: pass}
      - {next_docking: 2028-03-15, status: fail}
      - {plate.member: null, next_docking: 2027-03-14, status: missing}
      - {plate.wear_rate: null, status: not-applicable}
      - {plate.criteria: csr, next_docking: 2028-03-15, status: not-applicable}
