symbols:
  least_allowed: {en: Least mean diameter allowed, es: Diámetro medio mínimo admisible}
  in_scope: {en: Neither a pleasure craft nor a naval vessel, es: No es nave deportiva ni de guerra}

definitions:
  chain:
    given:
      gauged: chain.mean_diameter in mm
      d_original: chain.original_diameter in mm
    let:
      least_allowed: {value: 0.88 * d_original, unit: mm}
      # Art. 1.
      in_scope: not declared(vessel.service) or vessel.service not in ["pleasure", "naval"]

rules:
  - id: chain-wear
    title: {en: Wear of the anchor chain, es: Desgaste de la cadena del ancla}
    cite: {clause: art. 13, basis: primary}
    note:
      en: A length worn more than 12 % is renewed. The decree does not say 12 % of what; it is taken on the mean diameter.
      es: Se cambia el paño con más de un 12 % de desgaste. El decreto no dice de qué; se toma sobre el diámetro medio.
    for_each: chain
    when: in_scope
    uses: chain
    require: gauged >= least_allowed
    examples:
      - {d_original: 22, gauged: 19.36, limit: 19.360, status: pass}
      - {d_original: 22, gauged: 19.35, status: fail}
      - {d_original: 76, gauged: 70, limit: 66.880, vessel.service: fishing, status: pass}
      - {vessel.service: pleasure, status: not-applicable}
      - {vessel.service: naval, status: not-applicable}

  - id: chain-wear-forecast
    title: {en: Chain by the next docking, es: Cadena prevista en la próxima carena}
    level: advisory
    cite: {clause: art. 13, basis: primary}
    note:
      en: The limit is the decree's. The forecast is rulecheck's own, and takes wear to go on at the same rate.
      es: El límite es el del decreto. La previsión es de rulecheck, y supone que el desgaste sigue al mismo ritmo.
    for_each: chain
    when: in_scope and declared(chain.wear_rate)
    uses: [ratings/chain-forecast, chain]
    require: at_next_docking >= least_allowed
    show: [rate, reaches_limit]
    example_inputs: {d_original: 50, gauged: 45, chain.wear_rate: 0.5, read_on: 2026-03-14}
    examples:
      - {next_docking: 2028-03-14, limit: 44.000, reaches_limit: 2028-03-14, status: pass}
      - {next_docking: 2028-03-15, status: fail}
      - {chain.wear_rate: null, status: not-applicable}
