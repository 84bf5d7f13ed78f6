symbols:
  least_allowed: {en: Mean diameter that calls for renewal, es: Diámetro medio que obliga a renovar}

definitions:
  chain:
    given:
      gauged: chain.mean_diameter in mm
      d_required: chain.required_diameter in mm
    let:
      least_allowed: {value: 0.88 * d_required, unit: mm}

rules:
  - id: chain-wear
    title: {en: Wear of the anchor chain, es: Desgaste de la cadena del ancla}
    cite: {clause: "Ch 2, 403.1(3)", basis: primary}
    note:
      en: >-
        Chain is renewed at 12 % or more under the required diameter, so a reading equal to the limit fails. KR gauges it
        from the second special survey; here any reading is judged.
      es: >-
        La cadena se renueva con un 12 % o más por debajo del diámetro exigido, de modo que una lectura igual al límite no
        cumple. KR la calibra desde la segunda inspección especial; aquí se juzga cualquier lectura.
    for_each: chain
    uses: chain
    require: gauged > least_allowed
    examples:
      - {d_required: 22, gauged: 19.37, limit: 19.360, status: pass}
      - {d_required: 22, gauged: 19.36, status: fail}
      - {d_required: 32, gauged: 28.15, limit: 28.160, status: fail}

  - id: chain-wear-forecast
    title: {en: Chain by the next docking, es: Cadena prevista en la próxima carena}
    level: advisory
    cite: {clause: "Ch 2, 403.1(3)", basis: primary}
    note:
      en: The limit is the society's. The forecast is rulecheck's own, and takes wear to go on at the same rate.
      es: El límite es el de la sociedad. La previsión es de rulecheck, y supone que el desgaste sigue al mismo ritmo.
    for_each: chain
    when: declared(chain.wear_rate)
    uses: [ratings/chain-forecast, chain]
    require: at_next_docking > least_allowed
    show: [rate, reaches_limit]
    example_inputs: {d_required: 50, gauged: 45, chain.wear_rate: 0.5, read_on: 2026-03-14}
    examples:
      - {next_docking: 2028-03-13, limit: 44.000, reaches_limit: 2028-03-14, status: pass}
      - {next_docking: 2028-03-14, status: fail}
      - {chain.wear_rate: null, status: not-applicable}
