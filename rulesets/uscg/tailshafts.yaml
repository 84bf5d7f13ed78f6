symbols:
  c_amidships: {en: Clearance limit with machinery amidships, es: Huelgo límite con la máquina al centro}
  c_max: {en: Clearance that calls for rebushing, es: Huelgo que obliga a renovar el descanso}
  at_sea: {en: In ocean or coastwise service, es: En navegación oceánica o costera}
  groove_min: {en: Groove depth that calls for rebushing, es: Profundidad de ranura que obliga a renovar}
  may_be_worn_tube_bearing: {en: "Worn out, if the after stern-tube bearing", es: "Gastado, si es el popel de bocina"}
  by_water: {en: The bearing is lubricated by water, es: El descanso se lubrica por agua}
  since_two_analyses: {en: Time since the second-last oil analysis, es: Tiempo desde el penúltimo análisis de aceite}
  exempt: {en: Monitoring exempts the shaft from withdrawal, es: El seguimiento exime de desmontar el eje}
  due: {en: Date when the next withdrawal is due, es: Fecha límite del próximo desmontaje}
  kept_from_corroding: {en: The shaft is protected or corrosion-resistant, es: Eje protegido o resistente a la corrosión}
  low_stress_fit: {en: Flanged propeller or stress-relieved keyway, es: Hélice embridada o chavetero con tensiones aliviadas}
  interval: {en: Years allowed until the next examination, es: Años admitidos hasta el próximo examen}

definitions:
  weardown:
    given:
      clearance: bearing.clearance in mm
      d: bearing.shaft.diameter in mm
    let:
      # The text gives each figure in millimetres and in inches. The lesser is taken.
      c_amidships:
        unit: mm
        by: d
        ranges: [{up_to: 229, value: 6.35}, {up_to: 305, value: 7.9375}, {value: 9.525}]
      c_max:
        clause: 61.20-23(a)
        by: line.engine.location
        amidships: c_amidships
        aft: {by: d, ranges: [{up_to: 229, value: 4.7625}, {up_to: 305, value: 6.35}, {value: 7.93}]}

  scope:
    let:
      # 61.20-15: ocean and coastwise service.
      at_sea: not declared(vessel.seagoing) or vessel.seagoing

rules:
  - id: bearing-weardown
    title: {en: Weardown of the stern bearing, es: Caída del descanso de popa}
    cite: {clause: 61.20-23, basis: primary}
    note:
      en: The bearing is rebushed on reaching the limit, so a reading equal to it fails.
      es: El descanso se renueva al alcanzar el límite, de modo que una lectura igual a él no cumple.
    for_each: bearing
    when: >-
      at_sea and (
        bearing.role == "aft"
        or ((bearing.role == "stern-tube" or declared(bearing.lining)) and bearing.lining == "rubber")
        or (bearing.role == "stern-tube" and (
          (declared(bearing.is_after_tube_bearing) and bearing.is_after_tube_bearing) or may_be_worn_tube_bearing)))
    uses: [weardown, scope]
    given:
      groove: bearing.least_groove_depth in mm
      groove_original: bearing.groove_depth in mm
      as_found: bearing.clearance_as_found in mm
    let:
      groove_min: {value: groove_original / 2, clause: 61.20-23(b)}
      may_be_worn_tube_bearing: >-
        not declared(bearing.is_after_tube_bearing) and declared(bearing.clearance)
        and bearing.lubricant == "water" and bearing.lining != "rubber" and clearance >= c_max
      by_water:
        by: bearing.lubricant
        water: true
        oil:
          clause: 61.20-23(c)
          review:
            en: For an oil-lubricated bearing, the inspector decides.
            es: En un descanso lubricado por aceite, decide el inspector.
    review:
      - when: bearing.role == "stern-tube" and may_be_worn_tube_bearing
        because:
          en: It is past the limit for the after stern-tube bearing, which it is if those aft of it are in struts. Give their housing.
          es: Supera el límite del descanso de popa de la bocina, y lo es si los que tiene a popa van en arbotantes. Indique su housing.
    require:
      - {when: by_water and bearing.lining != "rubber", require: clearance < c_max}
      - {when: by_water and bearing.lining == "rubber", require: groove > groove_min}
    show: as_found
    example_inputs: {bearing.role: aft, bearing.lining: lignum-vitae, bearing.lubricant: water, line.engine.location: amidships, d: 229}
    examples:
      - {clearance: 6.34, limit: 6.3500, clause: 61.20-23(a), status: pass}
      - {clearance: 6.35, status: fail}
      - {d: 229.1, clearance: 7.93, limit: 7.9375, status: pass}
      - {d: 305, clearance: 7.9375, status: fail}
      - {d: 305.1, clearance: 9.52, limit: 9.5250, status: pass}
      - {d: 305.1, clearance: 9.525, status: fail}
      - {line.engine.location: aft, clearance: 4.76, limit: 4.7625, status: pass}
      - {line.engine.location: aft, clearance: 4.7625, status: fail}
      - {line.engine.location: aft, d: 229.1, clearance: 6.34, limit: 6.3500, status: pass}
      - {line.engine.location: aft, d: 305, clearance: 6.35, status: fail}
      - {line.engine.location: aft, d: 305.1, clearance: 7.92, limit: 7.9300, status: pass}
      - {vessel.seagoing: false, clearance: 9, status: not-applicable}
      - {bearing.role: stern-tube, bearing.is_after_tube_bearing: true, clearance: 6.35, status: fail}
      - {bearing.role: stern-tube, bearing.is_after_tube_bearing: false, bearing.clearance: 9, status: not-applicable}
      - {bearing.role: stern-tube, bearing.clearance: 6.35, status: review}
      - {bearing.role: stern-tube, bearing.clearance: 6.34, status: not-applicable}
      - {bearing.lining: rubber, bearing.role: intermediate, groove_original: 8, groove: 1, status: fail}
      - {bearing.lining: null, bearing.role: intermediate, status: not-applicable}
      - {bearing.lining: null, bearing.role: stern-tube, status: missing}
      - {bearing.lining: rubber, groove_original: 8, groove: 4.01, clause: 61.20-23(b), status: pass}
      - {bearing.lining: rubber, groove_original: 8, groove: 4, status: fail}
      - {bearing.lining: rubber, bearing.role: stern-tube, groove_original: 8, groove: 3.99, status: fail}
      - {bearing.lubricant: oil, clearance: 0.1, clause: 61.20-23(c), status: review}
      - {bearing.lubricant: grease, clearance: 0.1, status: review}

  - id: wear-forecast
    adopt: directemar/wear-forecast
    cite: {clause: 61.20-23(a), basis: primary}
    note:
      en: The limit is the regulation's. The forecast is rulecheck's own, and takes wear to go on at the same rate.
      es: El límite es el del reglamento. La previsión es de rulecheck, y supone que el desgaste sigue al mismo ritmo.
    when: >-
      at_sea and (bearing.role == "aft" or (declared(bearing.is_after_tube_bearing) and bearing.is_after_tube_bearing))
      and bearing.lubricant == "water" and bearing.lining != "rubber"
    uses: [weardown, scope]
    require: at_next_docking < c_max
    example_inputs:
      {bearing.role: aft, bearing.lining: elastomer, bearing.lubricant: water, line.engine.location: amidships, d: 200,
       clearance: 5.35, rate: 0.5, read_on: 2026-03-14}
    examples:
      - {next_docking: 2028-03-13, reaches_limit: 2028-03-14, status: pass}
      - {next_docking: 2028-03-14, status: fail}
      - {bearing.role: stern-tube, bearing.is_after_tube_bearing: true, next_docking: 2028-03-14, status: fail}

  - id: tailshaft-interval
    title: {en: Examination of the tail shaft, es: Examen del eje de cola}
    cite: {clause: 61.20-17, basis: primary}
    note:
      en: >-
        Counted from the withdrawals on record. An oil-lubricated shaft need not be drawn while its clearance and seals are
        read at each docking, its oil is analysed twice a year, and its taper is crack-tested every five years.
        A docking is taken to fall due within three years.
      es: >-
        Se cuenta desde los desmontajes registrados. Un eje lubricado por aceite no necesita extraerse mientras se lean su huelgo
        y sus sellos en cada carena, se analice su aceite dos veces al año y se ensaye su cono cada cinco años.
        Se entiende que una carena vence a los tres años como máximo.
    for_each: shaft
    when: at_sea and shaft.role in ["propeller", "stern-tube"]
    uses: [iacs/interval, iacs/corrosion, scope]
    given:
      last: shaft.last_withdrawn
      previous: shaft.previous_examination
      monitored: shaft.last_monitored
      analysed: shaft.previous_oil_analysis
      crack_tested: shaft.last_crack_test
    let:
      since_two_analyses: {value: "years_between(analysed, today)", unit: years, clause: 61.20-17(e)}
      exempt: >-
        declared(shaft.last_monitored) and declared(shaft.previous_oil_analysis) and shaft.protection == "oil"
        and not (declared(shaft.last_withdrawn) and elapsed <= interval)
        and shaft.monitored_at_every_docking and years_between(monitored, today) <= 3
        and years_between(analysed, today) <= 1
        and (not declared(shaft.last_oil_analysis) or today <= add_months(shaft.last_oil_analysis, 6))
        and ((declared(shaft.last_crack_test) and years_between(crack_tested, today) <= 5) or line.propeller.fitting == "flanged")
      due: {cases: [{when: not exempt, value: "add_years(last, interval)"}]}
      kept_from_corroding: shaft.protection in ["continuous-liner", "oil"] or resists_corrosion
      low_stress_fit: >-
        line.propeller.fitting == "flanged" or (declared(shaft.stress_relieved_keyway) and shaft.stress_relieved_keyway)
        or (declared(line.propeller_shaft.stress_relieved_keyway) and line.propeller_shaft.stress_relieved_keyway)
      interval:
        cases:
          - {when: vessel.line_count > 1 or (kept_from_corroding and low_stress_fit), value: 5}
          - when: add_years(previous, 5) <= last
            value: 3
            note: {en: "the earlier examination is too old to count", es: "el examen anterior es demasiado antiguo para contar"}
          - value: min(3, years_between(last, add_years(previous, 5)))
            note: {en: "twice in 5 years, at most 3 apart", es: "dos veces en 5 años, con 3 como máximo entre ambas"}
    require:
      - {when: not exempt, require: elapsed <= interval}
      - {when: exempt, require: since_two_analyses <= 1}
    show: due
    example_inputs:
      {shaft.role: propeller, shaft.protection: none, shaft.material.kind: carbon-steel, line.propeller.fitting: keyed,
       vessel.line_count: 1, previous: 2020-03-14, last: 2021-03-14}
    examples:
      - {today: 2024-03-13, due: 2024-03-14, status: pass}
      - {today: 2024-03-14, status: pass}
      - {today: 2024-03-15, status: fail}
      - {previous: 2018-06-01, today: 2023-06-01, due: 2023-06-01, status: pass}
      - {previous: 2018-06-01, today: 2023-06-02, status: fail}
      - {previous: 2016-03-14, today: 2024-03-14, due: 2024-03-14, status: pass}
      - {previous: 2016-03-15, today: 2021-03-16, due: 2021-03-15, status: fail}
      - {vessel.line_count: 2, today: 2026-03-14, due: 2026-03-14, status: pass}
      - {vessel.line_count: 2, today: 2026-03-15, status: fail}
      - {shaft.protection: continuous-liner, today: 2024-03-15, status: fail}
      - {shaft.protection: continuous-liner, shaft.stress_relieved_keyway: true, today: 2026-03-14, status: pass}
      - {shaft.material.kind: austenitic-stainless, line.propeller.fitting: flanged, today: 2026-03-14, status: pass}
      - {line.propeller.fitting: flanged, today: 2024-03-15, status: fail}
      - {shaft.role: stern-tube, today: 2024-03-15, status: fail}
      - {vessel.seagoing: false, today: 2030-01-01, status: not-applicable}
      - &oil
        {shaft.protection: oil, shaft.last_withdrawn: 2021-03-14, shaft.monitored_at_every_docking: true, today: 2028-03-14,
         shaft.last_monitored: 2025-03-14, shaft.previous_oil_analysis: 2027-03-14, shaft.last_crack_test: 2023-03-14, status: pass}
      - {<<: *oil, clause: 61.20-17(e), limit: 1.00}
      - {<<: *oil, shaft.previous_oil_analysis: 2027-03-15}
      - {<<: *oil, shaft.last_oil_analysis: 2027-09-14}
      - {<<: *oil, shaft.last_oil_analysis: 2027-09-13, status: fail}
      - {<<: *oil, shaft.last_monitored: 2025-03-13, status: fail}
      - {<<: *oil, shaft.previous_oil_analysis: 2027-03-13, clause: 61.20-17, status: fail}
      - {<<: *oil, shaft.last_crack_test: 2023-03-13, status: fail}
      - {<<: *oil, shaft.last_crack_test: null, line.propeller.fitting: flanged}
      - {<<: *oil, shaft.monitored_at_every_docking: false, status: fail}
      - {<<: *oil, today: 2024-03-14, shaft.last_monitored: 2024-01-01, shaft.previous_oil_analysis: 2024-01-01, clause: 61.20-17}
