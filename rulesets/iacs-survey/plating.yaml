symbols:
  t_substantial: {en: Thickness with 75 % of the allowance gone, es: Espesor con el 75 % del margen consumido}

rules:
  - id: substantial-corrosion
    title: {en: Substantial corrosion, es: Corrosión sustancial}
    level: advisory
    cite: {clause: 1.2.8 and 2.2.11, document: IACS UR Z7, edition: "Rev.29 Corr.1, 2024", basis: primary}
    note:
      en: >-
        Z7 sets no allowance: that is the society's. Give it as the plate's allowed_loss, allowed_loss_share or
        renewal_thickness. The least reading is judged, where a surveyor assesses the whole pattern.
      es: >-
        Z7 no fija el margen: lo fija la sociedad. Indíquelo en allowed_loss, allowed_loss_share o renewal_thickness de la
        plancha. Se juzga la menor lectura, mientras que un inspector valora el conjunto.
    if_failed:
      en: Over 75 % of the allowance is gone, which calls for more gauging. Past the whole allowance, it is no longer acceptable.
      es: Se consumió más del 75 % del margen, lo que obliga a ampliar la medición. Pasado todo el margen, ya no es aceptable.
    for_each: plate
    given:
      t: plate.thickness in mm
      t_original: plate.original_thickness in mm
      least_allowed: plate.own_limit in mm
    let:
      t_substantial: {value: t_original - 0.75 * (t_original - least_allowed), unit: mm}
    require: t >= t_substantial
    example_inputs: {t_original: 10, least_allowed: 8}
    examples:
      - {t: 8.5, limit: 8.500, status: pass}
      - {t: 8.49, status: fail}
      - {t: 7, status: fail}
      - {t: 9.9, least_allowed: null, status: missing}
