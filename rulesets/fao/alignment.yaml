x-cite: &thesis
  document: Martínez-Aparicio, Metodología para evaluar sistemas de propulsión de buques pesqueros
  edition: "1988"
  clause: "3.4"
  basis: secondary
  source: martinez-1988
x-note: &note
  en: The thesis suggests this calculation. That every bearing stays loaded is rulecheck's own criterion, not FAO's.
  es: La tesis sugiere este cálculo. Que todos los descansos sigan cargados es criterio de rulecheck, no de la FAO.

rules:
  - id: worn-bearing-reaction
    title: {en: Load on the bearing as worn, es: Carga en el descanso con el desgaste medido}
    level: advisory
    cite: *thesis
    note: *note
    for_each: bearing
    when: declared(bearing.worn_reaction)
    given: {reaction: bearing.worn_reaction in kN}
    require: reaction > 0
    examples:
      - {bearing.worn_reaction: 0.001, status: pass}
      - {bearing.worn_reaction: 0, status: fail}

  - id: worn-out-bearing-reaction
    title: {en: Load on the bearing at the greatest weardown, es: Carga en el descanso con la máxima caída admisible}
    level: advisory
    cite: *thesis
    note: *note
    for_each: bearing
    when: declared(bearing.worn_out_reaction)
    given: {reaction: bearing.worn_out_reaction in kN}
    require: reaction > 0
    examples:
      - {bearing.worn_out_reaction: 0.001, status: pass}
      - {bearing.worn_out_reaction: 0, status: fail}
