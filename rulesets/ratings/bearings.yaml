rules:
  - id: running-clearance
    title: {en: Clearance against the running clearance, es: Huelgo frente al de funcionamiento}
    cite: {clause: running_clearance, basis: primary}
    for_each: bearing
    when: declared(bearing.running_clearance)
    given:
      clearance: bearing.least_clearance in mm
      running: bearing.running_clearance in mm
    require: clearance >= running
    examples:
      - {bearing.running_clearance: 0.8, clearance: 0.8, status: pass}
      - {bearing.running_clearance: 0.8, clearance: 0.79, status: fail}

  - id: clearance-limit
    title: {en: Clearance against the file's own limit, es: Huelgo frente al límite del propio archivo}
    cite: {clause: clearance_limit, basis: primary}
    for_each: bearing
    when: declared(bearing.clearance_limit)
    given:
      clearance: bearing.clearance in mm
      greatest: bearing.clearance_limit in mm
      lands_worn: bearing.groove_wear in mm
    require: [clearance <= greatest, {when: declared(bearing.groove_wear), require: lands_worn <= greatest}]
    examples:
      - {bearing.clearance_limit: 3, clearance: 3, status: pass}
      - {bearing.clearance_limit: 3, clearance: 3.01, status: fail}
      - {bearing.clearance_limit: 3, clearance: 2, bearing.groove_wear: 3, status: pass}
      - {bearing.clearance_limit: 3, clearance: 2, bearing.groove_wear: 3.01, status: fail}

  - id: bearing-load
    title: {en: Load against the bearing's rating, es: Carga frente a la nominal del descanso}
    cite: {clause: rated_load, basis: primary}
    for_each: bearing
    when: declared(bearing.rated_load)
    given:
      load: bearing.load in kN
      rated: bearing.rated_load in kN
    require: load <= rated
    examples:
      - {bearing.rated_load: 20, load: 20, status: pass}
      - {bearing.rated_load: 20, load: 20.1, status: fail}

  - {id: rudder-running-clearance, adopt: running-clearance, cite: {clause: running_clearance, basis: primary}, for_each: rudder-bearing}
  - {id: rudder-clearance-limit, adopt: clearance-limit, cite: {clause: clearance_limit, basis: primary}, for_each: rudder-bearing}
  - {id: rudder-bearing-load, adopt: bearing-load, cite: {clause: rated_load, basis: primary}, for_each: rudder-bearing}
