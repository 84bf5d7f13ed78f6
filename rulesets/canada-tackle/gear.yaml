x-caveats: &scope
  - &fishing
    when: declared(vessel.service) and vessel.service == "fishing"
    because:
      en: The regulations bind a fishing vessel only if it is 24 m or more and works solely with others' catch (s. 2(2)).
      es: El reglamento solo obliga a un pesquero si mide 24 m o más y trabaja únicamente con capturas ajenas (art. 2(2)).
  - &people
    when: declared(davit.carries_people) and davit.carries_people
    because:
      en: This figure is for cargo gear, and does not show that it may hoist people.
      es: Esta cifra es para aparejos de carga, y no demuestra que pueda izar personas.

symbols:
  in_scope: {en: "Over 455 kg, and not on a pleasure craft", es: "Más de 455 kg, y no en una nave de recreo"}
  most_allowed: {en: Most broken wires allowed, es: Máximo admisible de alambres rotos}
  d_stretched: {en: Least diameter with a stretched lay, es: Diámetro mínimo con el paso estirado}
  d_uniform: {en: Least diameter with a uniform lay, es: Diámetro mínimo con el paso uniforme}
  d_min: {en: Least diameter allowed, es: Diámetro mínimo admisible}
  due: {en: Date when it next falls due, es: Fecha del próximo vencimiento}
  elapsed: {en: Time since the interval began, es: Tiempo desde el inicio del plazo}
  interval: {en: "Greatest interval, in years", es: "Plazo máximo, en años"}
  test_load: {en: Proof load required, es: Carga de prueba exigida}

definitions:
  scope:
    given:
      SWL: davit.load in t
    let:
      # Sections 301(4) and 2(2)(a).
      in_scope: SWL > 0.455 and (not declared(vessel.service) or vessel.service != "pleasure")

rules:
  - id: rope-broken-wires
    title: {en: Broken wires in the rope, es: Alambres rotos del cable}
    cite: {clause: s. 308(2)(d), basis: primary}
    note:
      en: In any length of 8 diameters. Corrosion, flats and parting strands also fail a rope, and are not checked.
      es: En cualquier tramo de 8 diámetros. La corrosión, los aplanamientos y los torones separados también lo descartan, y no se comprueban.
    for_each: davit
    when: in_scope and fitted(davit.rope)
    uses: scope
    given:
      broken: davit.most_broken_wires
      wires: davit.rope.wires
    let:
      most_allowed: 0.1 * wires
    caveats:
      - *fishing
      - *people
      - when: broken > 0
        because:
          en: TP 9396, which was not read, may allow fewer. A rope with any broken wire is inspected on each day of use (s. 310(4)).
          es: La TP 9396, que no se leyó, puede admitir menos. Un cable con algún alambre roto se inspecciona cada día de uso (art. 310(4)).
    require: broken <= most_allowed
    example_inputs: {SWL: 2, wires: 114}
    examples:
      - {broken: 11, limit: 11.40, status: pass}
      - {broken: 12, status: fail}
      - {wires: 120, broken: 12, status: pass}
      - {SWL: 0.456, broken: 12, vessel.service: cargo, status: fail}
      - {SWL: 0.455, broken: 12, status: not-applicable}
      - {vessel.service: pleasure, broken: 12, status: not-applicable}
      - {davit.rope: none, status: not-applicable}

  - id: rope-diameter
    title: {en: Diameter left in the rope, es: Diámetro restante del cable}
    cite: {clause: s. 308(2)(e), basis: primary}
    note:
      en: >-
        It may lose 7 % with a stretched lay or a buried strand, and otherwise 10 %, taken here on the nominal diameter.
        The lay is asked for only between the two.
      es: >-
        Puede perder un 7 % con el paso estirado o un torón hundido, y si no un 10 %, que aquí se toma sobre el diámetro
        nominal. El paso solo se pregunta entre ambos valores.
    for_each: davit
    when: in_scope and fitted(davit.rope)
    uses: scope
    given:
      d: davit.least_rope_diameter in mm
      d_nominal: davit.rope.diameter in mm
    let:
      d_stretched: {value: 0.93 * d_nominal, unit: mm}
      d_uniform: {value: 0.90 * d_nominal, unit: mm}
      d_min:
        cases:
          - {when: not declared(davit.rope_is_stretched) and d >= d_stretched, value: d_stretched}
          - {when: not declared(davit.rope_is_stretched) and d < d_uniform, value: d_uniform}
          - {when: davit.rope_is_stretched, value: d_stretched}
          - value: d_uniform
    caveats: *scope
    require: d >= d_min
    example_inputs: {SWL: 2, d_nominal: 20}
    examples:
      - {davit.rope_is_stretched: true, d: 18.6, limit: 18.600, status: pass}
      - {davit.rope_is_stretched: true, d: 18.59, status: fail}
      - {davit.rope_is_stretched: false, d: 18, limit: 18.000, status: pass}
      - {davit.rope_is_stretched: false, d: 17.99, status: fail}
      - {d: 18.6, limit: 18.600, status: pass}
      - {d: 18.59, davit.rope: fitted, status: missing}
      - {d: 18, davit.rope: fitted, status: missing}
      - {d: 17.99, limit: 18.000, status: fail}

  - id: rope-examination-interval
    title: {en: Thorough examination of the rope, es: Examen a fondo del cable}
    cite: {clause: s. 308(1), basis: primary}
    note:
      en: >-
        A hoisting rope runs over a drum or a sheave, so it takes six months. Record it as work, rope-examined. The
        three-monthly inspection of s. 310(2) is not checked.
      es: >-
        Un cable de izado pasa por un tambor o una roldana, así que le corresponden seis meses. Anótelo como trabajo,
        rope-examined. No se comprueba la inspección trimestral del art. 310(2).
    for_each: davit
    when: in_scope and fitted(davit.rope)
    uses: scope
    given:
      last: davit.rope_last_examined
      today: vessel.as_of
    let:
      due: add_months(last, 6)
      # Scaled so that the due date falls on exactly six, however long those months are.
      elapsed: {value: "6 * years_between(last, today) / years_between(last, due)", unit: months}
    caveats: *scope
    require: elapsed <= 6
    show: due
    example_inputs: {SWL: 2, last: 2026-03-14}
    examples:
      - {today: 2026-09-14, actual: 6.000, due: 2026-09-14, status: pass}
      - {today: 2026-09-15, status: fail}
      - {last: 2025-08-31, today: 2026-02-28, status: pass}
      - {last: 2025-08-31, today: 2026-03-01, status: fail}

  - id: rope-strength
    title: {en: Strength of the rope, es: Resistencia del cable}
    cite: {clause: "s. 317(1), Schedule 6", basis: primary}
    note:
      en: A factor of 5 on the static pull, with no allowance for friction in the sheaves. A class society's own factor may be used instead.
      es: Un factor de 5 sobre el tiro estático, sin contar el roce de las roldanas. En su lugar puede usarse el factor de una sociedad de clasificación.
    for_each: davit
    when: in_scope and fitted(davit.rope)
    uses: scope
    given:
      pull: davit.rope_pull in kN
      breaking_load: davit.rope.breaking_load in kN
    caveats: *scope
    require: breaking_load >= 5 * pull
    example_inputs: {SWL: 2, pull: 19.6}
    examples:
      - {breaking_load: 98, limit: 98.00, status: pass}
      - {breaking_load: 97.9, status: fail}

  - id: proof-load
    title: {en: Proof load, es: Carga de prueba}
    cite: {clause: "Schedule 4, s. 1", basis: primary}
    note:
      en: The davit's working load is taken as its safe working load. How the test was made is not checked.
      es: La carga de trabajo del pescante se toma como su carga de trabajo segura. No se comprueba cómo se hizo la prueba.
    for_each: davit
    when: in_scope
    uses: scope
    given:
      held: davit.proof_load in t
    let:
      test_load:
        unit: t
        by: SWL
        ranges: [{up_to: 20, value: 1.25 * SWL}, {up_to: 50, value: SWL + 5}, {value: 1.1 * SWL}]
    caveats: *scope
    require: held >= test_load
    examples:
      - {SWL: 0.8, held: 1, limit: 1.000, status: pass}
      - {SWL: 0.8, held: 0.99, status: fail}
      - {SWL: 19.6, held: 24.5, limit: 24.500, status: pass}
      - {SWL: 20.4, held: 25.4, limit: 25.400, status: pass}
      - {SWL: 49, held: 53.99, limit: 54.000, status: fail}
      - {SWL: 51, held: 56.1, limit: 56.100, status: pass}
      - {SWL: 51, held: 56.09, status: fail}

  - id: proof-test-interval
    title: {en: Interval between proof tests, es: Intervalo entre pruebas de carga}
    cite: {clause: s. 303(1)(c), basis: primary}
    note:
      en: A test is also due after a part that bears load is replaced, altered or repaired, which is not checked.
      es: También se exige una prueba tras cambiar, modificar o reparar una pieza que soporta carga, lo que no se comprueba.
    for_each: davit
    when: in_scope
    uses: [iacs/interval, scope]
    given:
      last: davit.last_proof_test
    let:
      interval: 5
    caveats: *scope
    require: elapsed <= interval
    show: due
    example_inputs: {SWL: 2, last: 2021-03-14}
    examples:
      - {today: 2026-03-14, due: 2026-03-14, status: pass}
      - {today: 2026-03-15, status: fail}

  - id: examination-interval
    title: {en: Thorough examination of the gear, es: Examen a fondo del aparejo}
    cite: {clause: s. 304(1)(b), basis: primary}
    note:
      en: Record it as work, examined. One is also due on completing each proof test, which is not checked.
      es: Anótelo como trabajo, examined. También se exige uno al terminar cada prueba de carga, lo que no se comprueba.
    for_each: davit
    when: in_scope
    uses: [iacs/interval, scope]
    given:
      last: davit.last_examined
    let:
      interval: 1
    caveats: *scope
    require: elapsed <= interval
    show: due
    example_inputs: {SWL: 2, last: 2025-03-14}
    examples:
      - {today: 2026-03-14, due: 2026-03-14, status: pass}
      - {today: 2026-03-15, status: fail}
