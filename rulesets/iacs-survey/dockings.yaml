symbols:
  interval: {en: "Greatest interval, in years", es: "Plazo máximo, en años"}
  last_gap: {en: Time between the last two dockings, es: Tiempo entre las dos últimas carenas}
  was_late: {en: The last docking came late, es: La última carena se hizo fuera de plazo}
  in_time: {en: The 36 months are kept, es: Se cumplen los 36 meses}
  two_in_five_until: {en: Last day with two dockings in five years, es: Último día con dos carenas en cinco años}
  count_in_doubt: {en: Some five years hold only one docking, es: Hay cinco años con una sola carena}

rules:
  - id: docking-interval
    title: {en: Interval between dockings, es: Intervalo entre carenas}
    cite: {clause: Z3.1.2, document: IACS UR Z3, edition: "Rev.8, 2019", basis: primary}
    note:
      en: >-
        Two in each five-year class period, at most 36 months apart. The 36 months are judged since the last docking, and
        between the last two. The record does not show when the period began, or which docking went with the special survey;
        so five years with only one docking are for review. Extensions, in-water surveys and the longer intervals for fresh
        water and harbour craft are not considered.
      es: >-
        Dos en cada período de clase de cinco años, con 36 meses como máximo entre ambas. Los 36 meses se juzgan desde la
        última carena, y entre las dos últimas. El registro no dice cuándo empezó el período ni qué carena coincidió con la
        inspección especial; por eso cinco años con una sola carena quedan a revisión. No se consideran prórrogas,
        inspecciones a flote ni los plazos mayores para agua dulce y naves de bahía.
    if_failed:
      en: If a docking is missing from the record, add it as a survey with its date and stage.
      es: Si falta una carena en el registro, añádala como inspección, con su date y su stage.
    for_each: vessel
    uses: iacs/interval
    given:
      last: vessel.last_docking
      previous: vessel.previous_docking
      earlier: vessel.earlier_docking
    let:
      interval: 3
      last_gap: {value: "years_between(previous, last)", unit: years}
      was_late: declared(vessel.previous_docking) and last_gap > interval
      in_time: elapsed <= interval and not was_late
      two_in_five_until: add_years(previous, 5)
      count_in_doubt: >-
        (declared(vessel.previous_docking) and today > two_in_five_until)
        or (declared(vessel.earlier_docking) and last > add_years(earlier, 5))
    review:
      - when: count_in_doubt and in_time
        because:
          en: The record has five years with only one docking. Whether each class period has two depends on the special survey's date.
          es: El registro tiene cinco años con una sola carena. Que cada período de clase tenga dos depende de la fecha de la inspección especial.
    caveats:
      - when: declared(vessel.last_docking) and not declared(vessel.previous_docking)
        because:
          en: Only one docking is on record, so the two in five years are not checked.
          es: Solo consta una carena, así que no se comprueban las dos en cinco años.
      - when: declared(vessel.service) and vessel.service == "passenger"
        because:
          en: SOLAS may set a shorter interval (Z3.1.5).
          es: El SOLAS puede fijar un plazo menor (Z3.1.5).
    require: [elapsed <= interval, {when: was_late, require: last_gap <= interval}]
    show: [due, two_in_five_until]
    example_inputs: {vessel.last_docking: 2023-03-14}
    examples:
      - {today: 2026-03-14, due: 2026-03-14, limit: 3.00, status: pass}
      - {today: 2026-03-15, status: fail}
      - {vessel.previous_docking: 2020-03-14, today: 2024-03-14, actual: 1.00, status: pass}
      - {vessel.previous_docking: 2020-03-13, today: 2024-03-14, actual: 3.003, status: fail}
      - {vessel.previous_docking: 2020-09-14, today: 2025-09-14, two_in_five_until: 2025-09-14, status: pass}
      - {vessel.previous_docking: 2020-09-14, today: 2025-09-15, status: review}
      - {vessel.previous_docking: 2020-09-14, today: 2026-03-14, status: review}
      - {vessel.previous_docking: 2020-09-14, today: 2026-03-15, status: fail}
      - {vessel.previous_docking: 2019-09-14, today: 2025-03-14, status: fail}
      - {vessel.earlier_docking: 2018-03-14, vessel.previous_docking: 2020-09-14, today: 2024-03-14, status: pass}
      - {vessel.earlier_docking: 2018-03-13, vessel.previous_docking: 2020-09-14, today: 2024-03-14, status: review}
      - {vessel.last_docking: null, today: 2024-03-14, status: missing}
