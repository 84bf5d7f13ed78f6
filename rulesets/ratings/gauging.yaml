symbols:
  at_next_docking: {en: Size forecast for the next docking, es: Medida prevista en la próxima carena}
  within_100_years: {en: The limit is reached within 100 years, es: Alcanza el límite antes de 100 años}
  reaches_limit: {en: Date when the wear reaches its limit, es: Fecha en que se alcanza el límite}

definitions:
  # The user supplies `gauged`, `least_allowed`, `rate` and `read_on`.
  loss-forecast:
    given:
      next_docking: vessel.next_docking
    let:
      at_next_docking: {value: "gauged - rate * years_between(read_on, next_docking)", unit: mm}
      within_100_years: gauged - least_allowed < 100 * rate
      reaches_limit:
        cases:
          - {when: gauged <= least_allowed, value: read_on}
          - {when: within_100_years, value: "add_years(read_on, (gauged - least_allowed) / rate)"}

  plate-forecast:
    uses: loss-forecast
    given:
      gauged: plate.thickness in mm
      rate: plate.wear_rate in mm/year
      read_on: plate.last_read

  chain-forecast:
    uses: loss-forecast
    given:
      gauged: chain.mean_diameter in mm
      rate: chain.wear_rate in mm/year
      read_on: chain.last_read

rules:
  - id: plate-limit
    title: {en: Thickness against the file's own limit, es: Espesor frente al límite del propio archivo}
    cite: {clause: own_limit, basis: primary}
    for_each: plate
    when: declared(plate.own_limit)
    given:
      gauged: plate.thickness in mm
      least_allowed: plate.own_limit in mm
    require: gauged >= least_allowed
    examples:
      - {plate.own_limit: 6, gauged: 6, status: pass}
      - {plate.own_limit: 6, gauged: 5.99, status: fail}
      - {gauged: 1, status: not-applicable}

  - id: chain-limit
    title: {en: Chain against the file's own limit, es: Cadena frente al límite del propio archivo}
    cite: {clause: own_limit, basis: primary}
    for_each: chain
    when: declared(chain.own_limit)
    given:
      gauged: chain.mean_diameter in mm
      least_allowed: chain.own_limit in mm
    require: gauged >= least_allowed
    examples:
      - {chain.own_limit: 20, gauged: 20, status: pass}
      - {chain.own_limit: 20, gauged: 19.99, status: fail}
      - {gauged: 1, status: not-applicable}

  - id: plate-wear-forecast
    title: {en: Thickness by the next docking, es: Espesor previsto en la próxima carena}
    level: advisory
    cite: {clause: own_limit, basis: primary}
    note: &forecast
      en: The limit is the file's. The forecast is rulecheck's own, and takes wear to go on at the same rate.
      es: El límite es el del archivo. La previsión es de rulecheck, y supone que el desgaste sigue al mismo ritmo.
    for_each: plate
    when: declared(plate.own_limit) and declared(plate.wear_rate)
    uses: plate-forecast
    given:
      least_allowed: plate.own_limit in mm
    require: at_next_docking >= least_allowed
    show: [rate, reaches_limit]
    example_inputs: {plate.own_limit: 6, gauged: 7, plate.wear_rate: 0.5, read_on: 2026-03-14}
    examples:
      - {next_docking: 2028-03-14, actual: 6.000, reaches_limit: 2028-03-14, status: pass}
      - {next_docking: 2028-03-15, status: fail}
      - {gauged: 5.5, next_docking: 2027-03-14, reaches_limit: 2026-03-14, status: fail}
      - {gauged: 6, plate.wear_rate: 0, next_docking: 2030-01-01, reaches_limit: 2026-03-14, status: pass}
      - {plate.wear_rate: 0.0101, next_docking: 2030-01-01, within_100_years: true, status: pass}
      - {plate.wear_rate: 0.01, next_docking: 2030-01-01, within_100_years: false, status: pass}
      - {plate.wear_rate: null, status: not-applicable}

  - id: chain-wear-forecast
    title: {en: Chain by the next docking, es: Cadena prevista en la próxima carena}
    level: advisory
    cite: {clause: own_limit, basis: primary}
    note: *forecast
    for_each: chain
    when: declared(chain.own_limit) and declared(chain.wear_rate)
    uses: chain-forecast
    given:
      least_allowed: chain.own_limit in mm
    require: at_next_docking >= least_allowed
    show: [rate, reaches_limit]
    example_inputs: {chain.own_limit: 20, gauged: 21, chain.wear_rate: 0.5, read_on: 2026-03-14}
    examples:
      - {next_docking: 2028-03-14, actual: 20.000, reaches_limit: 2028-03-14, status: pass}
      - {next_docking: 2028-03-15, status: fail}
      - {chain.wear_rate: null, status: not-applicable}
