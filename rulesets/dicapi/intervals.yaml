symbols:
  interval: {en: "Greatest interval, in years", es: "Plazo máximo, en años"}

rules:
  - id: docking-interval
    title: {en: Interval between dockings, es: Intervalo entre carenas}
    cite: {clause: art. 14, basis: primary}
    note:
      en: >-
        A condition of the load line certificate. Counted from the last docking on record; earlier intervals are not judged.
        D.S. 015-2014-DE, art. 659.3, also wants a yard's report at most two years old when the freeboard certificate is renewed.
      es: >-
        Es condición del certificado de línea de máxima carga. Se cuenta desde la última carena registrada; no se juzgan los
        intervalos anteriores. El D.S. 015-2014-DE, art. 659.3, pide además un informe del astillero de dos años como máximo
        al renovar el certificado de francobordo.
    for_each: vessel
    uses: iacs/interval
    given:
      last: vessel.last_docking
    let:
      interval: 2
    require: elapsed <= interval
    show: due
    example_inputs: {last: 2024-03-14}
    examples:
      - {today: 2026-03-14, due: 2026-03-14, status: pass}
      - {today: 2026-03-15, status: fail}

  - id: inspection-interval
    title: {en: Annual inspection, es: Inspección anual}
    cite: {clause: art. 6, basis: primary}
    note:
      en: Counted from the last inspection on record, not from the certificates' dates. Record it as work, inspected, on the part vessel.
      es: Se cuenta desde la última inspección registrada, no desde las fechas de los certificados. Anótela como trabajo, inspected, de la pieza vessel.
    for_each: vessel
    uses: iacs/interval
    given:
      last: vessel.last_inspection
    let:
      interval: 1
    require: elapsed <= interval
    show: due
    example_inputs: {last: 2025-03-14}
    examples:
      - {today: 2026-03-14, due: 2026-03-14, status: pass}
      - {today: 2026-03-15, status: fail}
