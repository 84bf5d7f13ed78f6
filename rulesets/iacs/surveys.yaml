symbols:
  elapsed: {en: Time since the interval began, es: Tiempo desde el inicio del plazo}
  due: {en: Date when it next falls due, es: Fecha del próximo vencimiento}
  resists_corrosion: {en: The shaft's material resists corrosion, es: El material del eje resiste la corrosión}
  water: {en: Kind of water in the stern tube, es: Tipo de agua en la bocina}
  closed: {en: "Closed lubrication, by oil or fresh water", es: "Lubricación cerrada, por aceite o agua dulce"}
  resistant_steel: {en: The shaft is of corrosion-resistant steel, es: Eje de acero resistente a la corrosión}
  interval: {en: Years allowed between surveys, es: Años admitidos entre inspecciones}
  due_before: {en: Due date of the previous survey, es: Vencimiento de la penúltima inspección}
  previous_start: {en: Date credited to the previous survey, es: Fecha computada a la penúltima inspección}
  was_due: {en: Due date of the last survey, es: Vencimiento de la última inspección}
  counted_from: {en: Date from which the interval runs, es: Fecha desde la que corre el plazo}
  since_cone_seen: {en: Time since the cone was examined, es: Tiempo desde el último examen del cono}
  since_drawn: {en: Time since the shaft was withdrawn, es: Tiempo desde el último desmontaje del eje}

definitions:
  # The user supplies `last` and `interval`.
  interval:
    given:
      today: vessel.as_of
    let:
      elapsed: {value: "years_between(last, today)", unit: years}
      due: add_years(last, interval)

  corrosion:
    let:
      resists_corrosion: shaft.material.kind not in ["carbon-steel", "alloy-steel", "aluminium"]

rules:
  - id: shaft-survey-interval
    title: {en: Survey of the propeller shaft, es: Inspección del eje de cola}
    cite: {clause: UR Z21, edition: "Rev.4, 2015", basis: primary}
    note:
      en: >-
        Counted from the last withdrawal. In a closed system a crack test of the cone with an oil analysis serves too
        (Method 2), and with no key so does a survey recorded as surveyed (Method 3). Grease is treated as open water.
        Extensions are not considered.
      es: >-
        Se cuenta desde el último desmontaje. En un sistema cerrado vale también un ensayo de grietas del cono con un análisis
        de aceite (método 2) y, sin chaveta, una inspección anotada como surveyed (método 3). La grasa se trata como agua
        abierta. No se consideran prórrogas.
    for_each: shaft
    when: shaft.role in ["propeller", "stern-tube"]
    uses: [interval, corrosion]
    given:
      last: shaft.last_survey
      previous: shaft.previous_survey
      earlier: shaft.earlier_survey
      monitored: shaft.last_monitored
      cone_seen: shaft.last_cone_examination
      drawn: shaft.last_withdrawn
    let:
      water:
        cases:
          - {when: declared(line.stern_tube_water), value: line.stern_tube_water}
          - {value: "'sea'"}
      closed: shaft.protection == "oil" or water == "closed-fresh"
      resistant_steel: resists_corrosion and shaft.material.kind not in ["bronze", "nickel-alloy"]
      interval:
        cases:
          - {when: closed, value: 5, clause: "UR Z21, 2.3 and 2.4"}
          - clause: "UR Z21, 3.3"
            cases:
              - when: >-
                  vessel.line_count > 1 or shaft.protection in ["continuous-liner", "coated"]
                  or resistant_steel or water == "fresh"
                value: 5
              - value: 3
      # A survey in the three months before its due date keeps that date.
      due_before: add_years(earlier, interval)
      previous_start:
        cases:
          - {when: "declared(shaft.earlier_survey) and add_months(due_before, -3) <= previous <= due_before", value: due_before}
          - value: previous
      was_due: add_years(previous_start, interval)
      counted_from:
        cases:
          - {when: "declared(shaft.previous_survey) and add_months(was_due, -3) <= last <= was_due", value: was_due}
          - value: last
      elapsed: {value: "years_between(counted_from, today)", unit: years}
      due: add_years(counted_from, interval)
      since_cone_seen: {value: "years_between(cone_seen, today)", unit: years}
      since_drawn: {value: "years_between(drawn, today)", unit: years}
    review:
      - when: declared(shaft.last_survey) and interval < elapsed <= 5 and resists_corrosion
        because:
          en: Z21 gives five years to an approved corrosion-resistant steel (1.2.10). For another alloy, class decides.
          es: Z21 da cinco años a un acero aprobado resistente a la corrosión (1.2.10). Con otra aleación, decide la clase.
      - when: >-
          declared(shaft.last_monitored) and closed and elapsed > interval
          and years_between(monitored, today) <= interval and line.propeller.fitting != "keyed"
        because:
          en: Clearances and seals were read in time for Method 3. If class credited that as a shaft survey, record it as surveyed.
          es: Se leyeron huelgos y sellos a tiempo para el método 3. Si la clase lo acreditó como inspección del eje, anótelo como surveyed.
      - when: >-
          declared(shaft.earlier_survey) and elapsed <= interval and years_between(earlier, today) > 10 and (
            (water == "closed-fresh" and not declared(shaft.last_withdrawn))
            or (not declared(shaft.last_cone_examination) and line.propeller.fitting == "keyless"))
        because:
          en: Z21 allows 15 years at most without seeing the cone, or drawing a shaft in fresh water. None is on record in three surveys.
          es: Z21 admite 15 años como máximo sin ver el cono, o sin desmontar un eje en agua dulce. No consta en tres inspecciones.
    require:
      - elapsed <= interval
      - when: declared(shaft.last_cone_examination) and cone_seen < last and line.propeller.fitting == "keyless"
        require: since_cone_seen <= 15
      - {when: 'water == "closed-fresh" and declared(shaft.last_withdrawn) and drawn < last', require: since_drawn <= 15}
    show: due
    example_inputs: {shaft.role: propeller, shaft.protection: none, shaft.material.kind: carbon-steel, vessel.line_count: 1,
                     shaft.last_survey: 2021-03-14}
    examples:
      - {today: 2024-03-13, due: 2024-03-14, clause: "UR Z21, 3.3", status: pass}
      - {today: 2024-03-14, status: pass}
      - {today: 2024-03-15, status: fail}
      - {shaft.protection: oil, today: 2026-03-13, due: 2026-03-14, clause: "UR Z21, 2.3 and 2.4", status: pass}
      - {shaft.protection: oil, today: 2026-03-14, status: pass}
      - {shaft.protection: oil, today: 2026-03-15, status: fail}
      - {shaft.protection: partial-liner, today: 2024-03-15, status: fail}
      - {shaft.protection: continuous-liner, today: 2026-03-14, status: pass}
      - {shaft.protection: coated, today: 2026-03-15, due: 2026-03-14, status: fail}
      - {vessel.line_count: 2, today: 2026-03-14, status: pass}
      - {shaft.material.kind: duplex-stainless, today: 2026-03-14, status: pass}
      - {line.stern_tube_water: fresh, today: 2026-03-14, status: pass}
      - {line.stern_tube_water: closed-fresh, today: 2026-03-14, status: pass}
      - {last: 2020-02-29, today: 2023-03-01, due: 2023-02-28, status: fail}
      - {shaft.role: stern-tube, today: 2024-03-15, status: fail}
      - {shaft.material.kind: bronze, today: 2024-03-14, status: pass}
      - {shaft.material.kind: bronze, today: 2024-03-15, status: review}
      - {shaft.material.kind: nickel-alloy, today: 2026-03-14, status: review}
      - {shaft.material.kind: bronze, today: 2026-03-15, status: fail}
      - {shaft.previous_survey: 2018-06-14, today: 2024-06-14, due: 2024-06-14, status: pass, note: three months early}
      - {shaft.previous_survey: 2018-06-15, today: 2024-03-15, due: 2024-03-14, status: fail}
      - {shaft.previous_survey: 2018-03-13, today: 2024-03-14, due: 2024-03-14, status: pass, note: a day late}
      - {shaft.earlier_survey: 2015-06-14, shaft.previous_survey: 2018-03-14, today: 2024-06-14, due: 2024-06-14, status: pass}
      - {shaft.earlier_survey: 2015-06-14, shaft.previous_survey: 2018-03-13, today: 2024-03-15, due: 2024-03-14, status: fail}
      - {shaft.earlier_survey: 2015-03-14, shaft.previous_survey: 2018-05-14, today: 2024-05-14, due: 2024-05-14, status: pass}
      - &method_3 {shaft.protection: oil, line.propeller.fitting: keyless, shaft.last_monitored: 2021-03-15, today: 2026-03-15, status: review}
      - {<<: *method_3, today: 2026-03-14, status: pass}
      - {<<: *method_3, today: 2026-03-16, status: fail}
      - {<<: *method_3, line.propeller.fitting: keyed, status: fail}
      - &cone {shaft.protection: oil, line.propeller.fitting: keyless, shaft.last_cone_examination: 2010-03-14, today: 2025-03-14, status: pass}
      - {<<: *cone, today: 2025-03-15, status: fail}
      - {<<: *cone, line.propeller.fitting: flanged, today: 2025-03-15, status: pass}
      - {<<: *cone, line.propeller.fitting: null, shaft.last_cone_examination: 2021-03-14, status: pass}
      - &unseen {shaft.protection: oil, line.propeller.fitting: keyless, shaft.earlier_survey: 2012-03-14, shaft.previous_survey: 2016-03-14,
                 today: 2022-03-15, status: review}
      - {<<: *unseen, today: 2022-03-14, status: pass}
      - {<<: *unseen, today: 2026-03-14}
      - {<<: *unseen, today: 2026-03-15, status: fail}
      - {<<: *unseen, line.propeller.fitting: flanged, status: pass}
      - {<<: *unseen, line.propeller.fitting: flanged, line.stern_tube_water: closed-fresh}
      - &loop {line.stern_tube_water: closed-fresh, shaft.last_withdrawn: 2010-03-14, today: 2025-03-14, status: pass}
      - {<<: *loop, today: 2025-03-15, status: fail}
      - {<<: *loop, shaft.previous_survey: 2016-06-14, shaft.last_withdrawn: 2021-03-14, today: 2021-06-14, due: 2026-06-14, limit: 5}
