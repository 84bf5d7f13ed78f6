symbols:
  c_max: {en: Clearance limit, es: Huelgo límite}
  journal_settles: {en: "The shaft is no larger than its journal, which settles it", es: "El eje no supera a su puño, y eso basta"}
  d_taken: {en: Diameter that sets the limit, es: Diámetro que fija el límite}
  by_water: {en: The bearing is lubricated by water, es: El descanso se lubrica por agua}
  is_covered: {en: "Aft, in a strut, or the tube's after bearing", es: "De popa, de arbotante o popel de bocina"}
  may_be_worn: {en: "Worn out, if the rule covers it", es: "Gastado, si la regla lo abarca"}

definitions:
  stern-bearing:
    given:
      clearance: bearing.clearance in mm
      d: bearing.shaft.diameter in mm
      journal: bearing.journal_diameter in mm
    let:
      journal_settles: >-
        not declared(bearing.shaft.diameter) and declared(bearing.journal_diameter)
        and (journal <= 230 or (declared(bearing.clearance) and clearance > (8.0 if journal <= 305 else 9.5)))
      d_taken: journal if journal_settles else d
      c_max:
        unit: mm
        by: d_taken
        ranges: [{up_to: 230, value: 6.0}, {up_to: 305, value: 8.0}, {value: 9.5}]
      by_water: >-
        (not declared(bearing.lubricant) and declared(bearing.lining) and bearing.lining in ["rubber", "lignum-vitae"])
        or bearing.lubricant == "water"
      is_covered: >-
        bearing.role == "aft" or (declared(bearing.housing) and bearing.housing == "strut")
        or (declared(bearing.is_after_tube_bearing) and bearing.is_after_tube_bearing)

  rudder-bearing:
    given:
      clearance: bearing.clearance in mm
      D: bearing.smallest_journal in mm
    let:
      c_max:
        unit: mm
        by: bearing.role
        pintle:
          by: D
          ranges: [{up_to: 50, value: 3.0}, {up_to: 100, value: 5.0}, {value: 0.01 * D + 4.0}]
        stock: 0.01 * D + 2.0
        intermediate:
          review:
            en: The table has limits for pintles and the neck bearing only.
            es: La tabla solo da límites para los pinzotes y la bocina de limera.

rules:
  - id: stern-bearing-clearance
    title: {en: Clearance of a stern or strut bearing, es: Huelgo de un descanso de bocina o de arbotante}
    cite: {clause: "Ch 2, 603.7", basis: primary}
    note:
      en: >-
        For water-lubricated bearings only, by the diameter of the shaft under any liner. Rubber and lignum vitae are taken
        to run in water.
      es: >-
        Solo para descansos lubricados por agua, según el diámetro del eje bajo la camisa. Se entiende que la goma y el
        guayacán trabajan con agua.
    for_each: bearing
    when: (is_covered or may_be_worn) and by_water
    uses: stern-bearing
    given:
      as_found: bearing.clearance_as_found in mm
      lands_worn: bearing.groove_wear in mm
    let:
      may_be_worn: >-
        bearing.role == "stern-tube" and not declared(bearing.is_after_tube_bearing)
        and declared(bearing.clearance) and clearance > c_max
    review:
      - when: not is_covered
        because:
          en: It is past the limit for a strut bearing or the stern tube's after bearing, and may be one. Give each bearing's housing.
          es: Supera el límite de un descanso de arbotante o del popel de la bocina, y puede serlo. Indique el housing de cada descanso.
    require: [clearance <= c_max, {when: declared(bearing.groove_wear), require: lands_worn <= c_max}]
    show: [clearance, as_found]
    example_inputs: {bearing.role: aft, bearing.lubricant: water, d: 200}
    examples:
      - {clearance: 6, limit: 6.000, status: pass}
      - {clearance: 6.01, status: fail}
      - {d: 230, clearance: 6.01, status: fail}
      - {d: 230.1, clearance: 8, limit: 8.000, status: pass}
      - {d: 305, clearance: 8.01, status: fail}
      - {d: 305.1, clearance: 9.5, limit: 9.500, status: pass}
      - {d: 305.1, clearance: 9.51, status: fail}
      - {d: null, bearing.journal_diameter: 230, clearance: 6, limit: 6.000, status: pass}
      - {d: null, bearing.journal_diameter: 230.1, bearing.clearance: 8, status: missing}
      - {d: null, bearing.journal_diameter: 305, bearing.clearance: 8.01, limit: 8.000, status: fail}
      - {d: null, bearing.journal_diameter: 305.1, bearing.clearance: 9.5, status: missing}
      - {d: null, bearing.journal_diameter: 305.1, bearing.clearance: 9.51, status: fail}
      - {clearance: 5, bearing.groove_wear: 6, status: pass}
      - {clearance: 5, bearing.groove_wear: 6.01, status: fail}
      - {bearing.lubricant: oil, clearance: 9, status: not-applicable}
      - {bearing.lubricant: null, bearing.lining: rubber, clearance: 6.01, by_water: true, status: fail}
      - {bearing.lubricant: null, bearing.lining: elastomer, clearance: 5, status: missing}
      - {bearing.role: stern-tube, bearing.housing: strut, bearing.is_after_tube_bearing: false, clearance: 6.01, status: fail}
      - {bearing.role: stern-tube, bearing.is_after_tube_bearing: true, clearance: 6.01, status: fail}
      - {bearing.role: stern-tube, bearing.is_after_tube_bearing: false, bearing.clearance: 9, status: not-applicable}
      - {bearing.role: stern-tube, bearing.clearance: 6.01, status: review}
      - {bearing.role: stern-tube, bearing.clearance: 6, status: not-applicable}
      - {bearing.role: intermediate, bearing.clearance: 9, status: not-applicable}

  - id: pintle-clearance
    title: {en: Clearance of a pintle, es: Huelgo de un pinzote}
    cite: {clause: "Ch 2, 603.3", basis: primary}
    note: &journal
      en: The diameter taken is the journal's, over any sleeve. The text does not say whether a sleeve counts.
      es: Se toma el diámetro del muñón, sobre la camisa si la hay. El texto no dice si la camisa cuenta.
    for_each: rudder-bearing
    when: bearing.role == "pintle"
    uses: rudder-bearing
    given:
      as_found: bearing.clearance_as_found in mm
    require: clearance <= c_max
    show: [clearance, as_found]
    example_inputs: {bearing.role: pintle}
    examples:
      - {D: 50, clearance: 3, limit: 3.000, status: pass}
      - {D: 50, clearance: 3.01, status: fail}
      - {D: 50.1, clearance: 5, limit: 5.000, status: pass}
      - {D: 98, clearance: 5, limit: 5.000, status: pass}
      - {D: 100, clearance: 5.01, limit: 5.000, status: fail}
      - {D: 102, clearance: 5.02, limit: 5.020, status: pass}
      - {D: 200, clearance: 6.01, limit: 6.000, status: fail}
      - {bearing.role: stock, status: not-applicable}

  - id: rudder-bearing-clearance
    adopt: pintle-clearance
    title: {en: Clearance of the rudder's neck bearing, es: Huelgo de la bocina de limera}
    cite: {clause: "Ch 2, 603.3", basis: primary}
    note: *journal
    when: bearing.role != "pintle"
    example_inputs: {bearing.role: stock, D: 150}
    examples:
      - {clearance: 3.5, limit: 3.500, status: pass}
      - {clearance: 3.51, status: fail}
      - {bearing.role: intermediate, clearance: 1, status: review}
      - {bearing.role: pintle, status: not-applicable}

  - id: wear-forecast
    adopt: directemar/wear-forecast
    cite: {clause: "Ch 2, 603.7", basis: primary}
    note: &forecast
      en: The limit is the society's. The forecast is rulecheck's own, and takes wear to go on at the same rate.
      es: El límite es el de la sociedad. La previsión es de rulecheck, y supone que el desgaste sigue al mismo ritmo.
    when: is_covered and by_water
    uses: stern-bearing
    example_inputs: {bearing.role: aft, bearing.lubricant: water, d: 200, clearance: 5, rate: 0.5, read_on: 2026-03-14}
    examples:
      - {next_docking: 2028-03-14, limit: 6.000, reaches_limit: 2028-03-14, status: pass}
      - {next_docking: 2028-03-15, status: fail}
      - {bearing.lubricant: oil, status: not-applicable}

  - id: rudder-wear-forecast
    adopt: directemar/wear-forecast
    cite: {clause: "Ch 2, 603.3", basis: primary}
    note: *forecast
    for_each: rudder-bearing
    when: bearing.role != "intermediate" and (not declared(bearing.lining) or bearing.lining != "rolling")
    uses: rudder-bearing
    example_inputs: {bearing.role: pintle, D: 80, clearance: 4, rate: 0.5, read_on: 2026-03-14}
    examples:
      - {next_docking: 2028-03-14, limit: 5.000, reaches_limit: 2028-03-14, status: pass}
      - {next_docking: 2028-03-15, status: fail}
      - {bearing.role: stock, D: 150, clearance: 3, next_docking: 2027-03-14, limit: 3.500, status: pass}
      - {bearing.lining: rolling, status: not-applicable}
      - {bearing.role: intermediate, status: not-applicable}
