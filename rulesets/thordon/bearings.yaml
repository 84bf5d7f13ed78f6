x-cites:
  maker: &maker {document: Thordon Bearings' published questions and answers, edition: undated, basis: primary}
  manual: &manual {basis: secondary, source: leon-2007}
x-example: &xl {bearing.lining: elastomer, bearing.grade: thordon-xl}

symbols:
  is_thordon: {en: The bearing is of a Thordon grade, es: El descanso es de un grado Thordon}
  p: {en: Nominal bearing pressure, es: Presión nominal en el descanso}
  p_max: {en: Design pressure for the grade and lubricant, es: Presión de diseño según grado y lubricante}
  t_max: {en: Highest working temperature allowed, es: Temperatura máxima de trabajo admisible}

definitions:
  bearing:
    given:
      D: bearing.journal_diameter in mm
      L: bearing.length in mm
      W: bearing.load in N
    let:
      is_thordon: bearing.lining == "elastomer" and bearing.grade != "other"
      p: {value: W / (L * D), unit: MPa}

rules:
  - id: water-flow
    title: {en: Flow of cooling water, es: Caudal de agua de refrigeración}
    cite: {<<: *maker, clause: Water flow}
    for_each: bearing
    when: is_thordon and bearing.lubricant == "water"
    uses: bearing
    given:
      flow: bearing.water_flow in L/min
    require: flow >= 0.15 * D
    example_inputs: {<<: *xl, bearing.lubricant: water, D: 178}
    examples:
      - {flow: 26.69, limit: 26.700, status: fail}
      - {flow: 26.7, status: pass}
      - {flow: 26.71, status: pass}
      - {bearing.grade: other, status: not-applicable}

  - id: bearing-pressure
    title: {en: Pressure on a stern-tube bearing, es: Presión en un descanso de bocina}
    cite: {<<: *maker, clause: Stern-tube pressure}
    for_each: bearing
    when: is_thordon and bearing.role in ["aft", "stern-tube"]
    uses: bearing
    require: p <= 0.6
    example_inputs: {<<: *xl, bearing.role: aft, D: 100, L: 400}
    examples:
      - {W: 23990, status: pass}
      - {W: 24000, p: 0.6000, status: pass}
      - {W: 24010, status: fail}

  - id: rudder-bearing-pressure
    title: {en: Pressure on a rudder bearing, es: Presión en un descanso del timón}
    cite: {<<: *maker, clause: Rudder bearing pressure}
    for_each: rudder-bearing
    when: is_thordon
    uses: bearing
    require: p <= 10
    example_inputs: {<<: *xl, D: 100, L: 100}
    examples:
      - {W: 99990, status: pass}
      - {W: 100000, status: pass}
      - {W: 100010, status: fail}

  - id: design-pressure
    title: {en: Design pressure of the grade, es: Presión de diseño del grado}
    cite: {<<: *manual, clause: "Design pressure, rotating"}
    for_each: bearing
    when: is_thordon
    uses: bearing
    let:
      p_max:
        by: bearing.lubricant
        dry: {by: bearing.grade, thordon-xl: 0.70, thordon-sxl: 1.7}
        water: {by: bearing.grade, thordon-xl: 1.4, thordon-sxl: 2.4, thordon-composite: 1.4}
        grease: {by: bearing.grade, "thordon-xl, thordon-sxl": 5.2}
        oil: {by: bearing.grade, "thordon-xl, thordon-sxl": 6.9}
    require: p <= p_max
    example_inputs: {<<: *xl, bearing.lubricant: water, D: 100, L: 100, W: 14000}
    examples:
      - {W: 13990, status: pass}
      - {limit: 1.400, status: pass}
      - {W: 14010, status: fail}
      - {bearing.grade: thordon-sxl, limit: 2.400, status: pass}
      - {bearing.grade: thordon-composite, limit: 1.400, status: pass}
      - {bearing.lubricant: dry, limit: 0.700, status: fail}
      - {bearing.lubricant: dry, bearing.grade: thordon-sxl, limit: 1.700, status: pass}
      - {bearing.lubricant: grease, limit: 5.200, status: pass}
      - {bearing.lubricant: oil, limit: 6.900, status: pass}
      - {bearing.grade: thordon-compac, status: review}

  - id: rudder-design-pressure
    adopt: design-pressure
    cite: {<<: *manual, clause: "Design pressure, oscillating"}
    for_each: rudder-bearing
    let:
      p_max:
        by: bearing.lubricant
        dry: {by: bearing.grade, thordon-xl: 3.5, thordon-sxl: 6.9}
        water: {by: bearing.grade, thordon-xl: 5.2, thordon-sxl: 8.6}
        grease: {by: bearing.grade, "thordon-xl, thordon-sxl": 10.3}
        oil: {by: bearing.grade, "thordon-xl, thordon-sxl": 13.8}
    example_inputs: {<<: *xl, bearing.lubricant: water, D: 100, L: 100, W: 52000}
    examples:
      - {W: 51990, status: pass}
      - {limit: 5.200, status: pass}
      - {W: 52010, status: fail}
      - {bearing.grade: thordon-sxl, limit: 8.600, status: pass}
      - {bearing.lubricant: dry, limit: 3.500, status: fail}
      - {bearing.lubricant: dry, bearing.grade: thordon-sxl, limit: 6.900, status: pass}
      - {bearing.lubricant: grease, limit: 10.300, status: pass}
      - {bearing.lubricant: oil, limit: 13.800, status: pass}
      - {bearing.grade: thordon-composite, status: review}

  - id: temperature
    title: {en: Working temperature, es: Temperatura de trabajo}
    cite: &temperature {<<: *manual, clause: Temperature}
    note:
      en: Oil and grease are held to the limit for water.
      es: Al aceite y a la grasa se les aplica el límite del agua.
    for_each: bearing
    when: is_thordon
    uses: bearing
    given:
      warmest: bearing.warmest in °C
      coldest: bearing.coldest in °C
    let:
      t_max: {by: bearing.lubricant, dry: 105, otherwise: 60}
    require: [warmest <= t_max, coldest >= -60]
    example_inputs: {<<: *xl, bearing.lubricant: water, warmest: 30, coldest: 10}
    examples:
      - {warmest: 59.9, status: pass}
      - {warmest: 60, status: pass}
      - {warmest: 60.1, status: fail}
      - {bearing.lubricant: dry, warmest: 104.9, status: pass}
      - {bearing.lubricant: dry, warmest: 105, status: pass}
      - {bearing.lubricant: dry, warmest: 105.1, status: fail}
      - {coldest: -59.9, status: pass}
      - {coldest: -60, status: pass}
      - {coldest: -60.1, status: fail}

  - id: fit-length
    title: {en: Length for an interference fit, es: Longitud para un ajuste con interferencia}
    cite: &fit {<<: *manual, clause: Interference fit}
    for_each: bearing
    when: is_thordon and bearing.fit == "interference"
    uses: bearing
    require: L >= D
    example_inputs: {<<: *xl, bearing.fit: interference, D: 100}
    examples:
      - {L: 99.9, status: fail}
      - {L: 100, status: pass}
      - {L: 100.1, status: pass}
      - {bearing.fit: bonded, status: not-applicable}

  - id: housing-ovality
    title: {en: Ovality of the housing, es: Ovalamiento del alojamiento}
    cite: &housing {<<: *manual, clause: Housing}
    for_each: bearing
    when: is_thordon
    uses: bearing
    given:
      ovality: bearing.housing_ovality in mm
      running_clearance: bearing.running_clearance in mm
    require: ovality <= running_clearance / 3
    example_inputs: {<<: *xl, running_clearance: 0.81}
    examples:
      - {ovality: 0.269, status: pass}
      - {ovality: 0.27, status: pass}
      - {ovality: 0.271, status: fail}

  - id: shaft-finish
    title: {en: Finish of the journal, es: Acabado del puño}
    cite: &finish {<<: *manual, clause: Shaft finish}
    for_each: bearing
    when: is_thordon
    uses: bearing
    given:
      roughness: bearing.journal_roughness in µm
    require: roughness <= 1.6
    example_inputs: *xl
    examples:
      - {roughness: 1.59, status: pass}
      - {roughness: 1.6, status: pass}
      - {roughness: 1.61, status: fail}

  - {id: rudder-temperature, adopt: temperature, cite: *temperature, for_each: rudder-bearing}
  - {id: rudder-fit-length, adopt: fit-length, cite: *fit, for_each: rudder-bearing}
  - {id: rudder-housing-ovality, adopt: housing-ovality, cite: *housing, for_each: rudder-bearing}
  - {id: rudder-shaft-finish, adopt: shaft-finish, cite: *finish, for_each: rudder-bearing}
