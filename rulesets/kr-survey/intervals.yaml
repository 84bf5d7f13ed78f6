symbols:
  docks_at_each_survey: {en: A passenger ship or a high-speed craft, es: Nave de pasaje o de gran velocidad}

rules:
  - id: docking-interval
    adopt: iacs-survey/docking-interval
    cite: {clause: "Ch 2, 601.1", basis: primary}
    note:
      en: >-
        Two in each five-year class period, at most 36 months apart. The 36 months are judged since the last docking, and
        between the last two. The record does not show when the period began, or which docking went with the special survey;
        so five years with only one docking are for review. Extensions and in-water surveys are not considered.
      es: >-
        Dos en cada período de clase de cinco años, con 36 meses como máximo entre ambas. Los 36 meses se juzgan desde la
        última carena, y entre las dos últimas. El registro no dice cuándo empezó el período ni qué carena coincidió con la
        inspección especial; por eso cinco años con una sola carena quedan a revisión. No se consideran prórrogas ni
        inspecciones a flote.
    let:
      docks_at_each_survey: >-
        (declared(vessel.service) and vessel.service == "passenger")
        or (declared(hull.high_speed_craft) and hull.high_speed_craft)
    review:
      - when: docks_at_each_survey and elapsed > 1 and in_time
        because:
          en: A passenger ship or a high-speed craft docks as part of its periodical survey (601.2), and the last docking is over a year old.
          es: Una nave de pasaje o de gran velocidad entra a dique en su inspección periódica (601.2), y la última carena tiene más de un año.
      - when: count_in_doubt and in_time
        because:
          en: The record has five years with only one docking. Whether each class period has two depends on the special survey's date.
          es: El registro tiene cinco años con una sola carena. Que cada período de clase tenga dos depende de la fecha de la inspección especial.
    caveats:
      - when: not declared(vessel.previous_docking)
        because:
          en: Only one docking is on record, so the two in five years are not checked.
          es: Solo consta una carena, así que no se comprueban las dos en cinco años.
    example_inputs: {vessel.last_docking: 2023-03-14}
    examples:
      - {today: 2026-03-14, due: 2026-03-14, vessel.service: fishing, status: pass}
      - {today: 2026-03-15, status: fail}
      - {vessel.previous_docking: 2020-03-13, today: 2024-03-14, status: fail}
      - {vessel.previous_docking: 2020-09-14, today: 2025-09-14, status: pass}
      - {vessel.previous_docking: 2020-09-14, today: 2025-09-15, status: review}
      - {vessel.service: passenger, today: 2024-03-14, status: pass}
      - {vessel.service: passenger, today: 2024-03-15, status: review}
      - {hull.high_speed_craft: true, today: 2024-03-15, status: review}
      - {vessel.service: passenger, today: 2026-03-15, status: fail}

  - id: shaft-survey-interval
    adopt: iacs/shaft-survey-interval
    cite: {clause: "Ch 2, 702 and 703", basis: primary}
    note:
      en: >-
        KR's intervals are those of IACS UR Z21. Judged only where a withdrawal or a shaft survey is on record. In a closed
        system a crack test of the cone with an oil analysis serves too (Method 2), and with no key so does a survey recorded
        as surveyed (Method 3). Grease is treated as open water. Extensions are not considered, nor the limit of two
        Method 3 surveys in a row for a keyless propeller.
      es: >-
        Los plazos de KR son los de la UR Z21 de la IACS. Solo se juzga si consta un desmontaje o una inspección del eje. En un
        sistema cerrado vale también un ensayo de grietas del cono con un análisis de aceite (método 2) y, sin chaveta, una
        inspección anotada como surveyed (método 3). La grasa se trata como agua abierta. No se consideran prórrogas, ni el
        máximo de dos inspecciones seguidas por el método 3 con hélice sin chaveta.
    when: (declared(shaft.last_survey) or declared(shaft.last_withdrawn)) and shaft.role in ["propeller", "stern-tube"]
    example_inputs:
      {shaft.role: propeller, shaft.protection: none, shaft.material.kind: carbon-steel, vessel.line_count: 1,
       shaft.last_survey: 2021-03-14}
    examples:
      - {today: 2024-03-14, due: 2024-03-14, clause: "Ch 2, 702 and 703", status: pass}
      - {today: 2024-03-15, status: fail}
      - {shaft.protection: oil, today: 2026-03-14, due: 2026-03-14, status: pass}
      - {shaft.protection: oil, today: 2026-03-15, status: fail}
      - {shaft.protection: continuous-liner, today: 2026-03-14, status: pass}
      - {vessel.line_count: 2, today: 2026-03-15, due: 2026-03-14, status: fail}
      - {shaft.last_survey: null, today: 2026-03-15, status: not-applicable}
      - {shaft.role: intermediate, today: 2026-03-15, status: not-applicable}
