rules:
  - id: plate-defect
    title: &title {en: Damage or a rejection reported in words, es: Daño o rechazo indicado con palabras}
    cite: &cite {clause: defect, basis: primary}
    if_failed: &closes
      en: >-
        A person must judge these words. Record the repair under work, as done: repaired or renewed. If the words
        report no defect, skip their cell.
      es: >-
        Una persona debe valorar estas palabras. Anote la reparación en work, con done: repaired o renewed. Si las
        palabras no indican un defecto, omita su celda.
    for_each: plate
    when: declared(plate.has_defect)
    require: not plate.has_defect
    examples: [{plate.has_defect: true, status: fail}, {plate.has_defect: false, status: pass}, {status: not-applicable}]

  - id: chain-defect
    title: *title
    cite: *cite
    if_failed: *closes
    for_each: chain
    when: declared(chain.has_defect)
    require: not chain.has_defect
    examples: [{chain.has_defect: true, status: fail}, {chain.has_defect: false, status: pass}, {status: not-applicable}]

  - id: bearing-defect
    title: *title
    cite: *cite
    if_failed: *closes
    for_each: bearing
    when: declared(bearing.has_defect)
    require: not bearing.has_defect
    examples: [{bearing.has_defect: true, status: fail}, {bearing.has_defect: false, status: pass}, {status: not-applicable}]

  - id: rudder-defect
    title: *title
    cite: *cite
    if_failed: *closes
    for_each: rudder
    when: declared(rudder.has_defect)
    require: not rudder.has_defect
    examples: [{rudder.has_defect: true, status: fail}, {rudder.has_defect: false, status: pass}, {status: not-applicable}]

  - id: shaft-defect
    title: *title
    cite: *cite
    if_failed: *closes
    for_each: shaft
    when: declared(shaft.has_defect)
    require: not shaft.has_defect
    examples: [{shaft.has_defect: true, status: fail}, {shaft.has_defect: false, status: pass}, {status: not-applicable}]

  - id: coupling-defect
    title: *title
    cite: *cite
    if_failed: *closes
    for_each: coupling
    when: declared(coupling.has_defect)
    require: not coupling.has_defect
    examples: [{coupling.has_defect: true, status: fail}, {coupling.has_defect: false, status: pass}, {status: not-applicable}]

  - id: davit-defect
    title: *title
    cite: *cite
    if_failed: *closes
    for_each: davit
    when: declared(davit.has_defect)
    require: not davit.has_defect
    examples: [{davit.has_defect: true, status: fail}, {davit.has_defect: false, status: pass}, {status: not-applicable}]

  - {id: rudder-bearing-defect, adopt: bearing-defect, cite: *cite, for_each: rudder-bearing}
