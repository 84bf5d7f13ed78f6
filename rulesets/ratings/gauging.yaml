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

  - id: frame-renewal-limit
    title: {en: Frame against the file's own tREN, es: Cuaderna frente al tREN del propio archivo}
    cite: {clause: renewal_thickness, basis: primary}
    note:
      en: For a frame gauged under IACS UR S31, a thickness equal to tREN calls for renewal too.
      es: En una cuaderna medida según la UR S31 de la IACS, un espesor igual a tREN también obliga a renovar.
    for_each: plate
    when: declared(plate.criteria) and plate.criteria == "s31" and declared(plate.renewal_thickness)
    given:
      gauged: plate.thickness in mm
      least_allowed: plate.renewal_thickness in mm
    require: gauged > least_allowed
    examples:
      - {plate.criteria: s31, plate.renewal_thickness: 9, gauged: 9.01, status: pass}
      - {plate.criteria: s31, plate.renewal_thickness: 9, gauged: 9, status: fail}
      - {plate.criteria: csr, plate.renewal_thickness: 9, gauged: 9, status: not-applicable}

  - id: frame-coating
    title: {en: Frame against the file's own tCOAT, es: Cuaderna frente al tCOAT del propio archivo}
    cite: {clause: coating_thickness, basis: primary}
    if_failed:
      en: At or under tCOAT, the frame must be blasted, coated and given tripping brackets, unless it is renewed.
      es: Con tCOAT o menos, la cuaderna se debe granallar, recubrir y reforzar con cartabones, salvo que se renueve.
    for_each: plate
    when: declared(plate.coating_thickness)
    given:
      gauged: plate.thickness in mm
      t_coat: plate.coating_thickness in mm
    require: gauged > t_coat
    examples:
      - {plate.coating_thickness: 10, gauged: 10.01, status: pass}
      - {plate.coating_thickness: 10, gauged: 10, status: fail}
      - {gauged: 1, status: not-applicable}

  - id: plate-substantial-corrosion
    title: {en: Substantial corrosion by the file's own figure, es: Corrosión sustancial según la cifra del propio archivo}
    level: advisory
    cite: {clause: substantial_thickness, basis: primary}
    for_each: plate
    when: declared(plate.substantial_thickness)
    given:
      gauged: plate.thickness in mm
      t_substantial: plate.substantial_thickness in mm
    require: gauged >= t_substantial
    examples:
      - {plate.substantial_thickness: 8.5, gauged: 8.5, status: pass}
      - {plate.substantial_thickness: 8.5, gauged: 8.49, status: fail}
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
