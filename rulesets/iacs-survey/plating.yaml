symbols:
  top_of_band: {en: Upper end of substantial corrosion, es: Extremo superior de la corrosión sustancial}
  renew_at: {en: Thickness that calls for renewal, es: Espesor que obliga a renovar}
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
    when: not declared(plate.criteria) or plate.criteria in ["gross", "s31"]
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
      - {t: 8.49, plate.criteria: gross, status: fail}
      - {t: 8.49, plate.criteria: csr, status: not-applicable}

  - id: csr-substantial-corrosion
    title: {en: Substantial corrosion of a CSR ship, es: Corrosión sustancial de un buque CSR}
    level: advisory
    cite: &csr {clause: "1.2.11, and Annex II, note 5 to TM1-BC(CSR)", document: IACS UR Z10.2, edition: "Rev.37, 2023", basis: primary}
    note:
      en: >-
        The band runs from the renewal thickness to 0.5 mm above it. The text does not say whether its upper end is in it,
        and here it is. UR Z10.4 and Z10.5 give the same band for tankers and double-skin bulk carriers.
      es: >-
        La banda va del espesor de renovación hasta 0,5 mm por encima. El texto no dice si incluye el extremo superior, y
        aquí se incluye. Las UR Z10.4 y Z10.5 dan la misma banda para petroleros y graneleros de doble casco.
    if_failed: &gauge_more
      en: The plate is close to its renewal thickness, which calls for more gauging. Under that thickness, it must be renewed.
      es: La plancha está cerca de su espesor de renovación, lo que obliga a ampliar la medición. Bajo ese espesor, se renueva.
    for_each: plate
    when: declared(plate.criteria) and plate.criteria == "csr"
    given:
      t: plate.thickness in mm
      t_ren: plate.renewal_thickness in mm
    let:
      top_of_band: {value: t_ren + 0.5, unit: mm}
    require: t > top_of_band
    example_inputs: {plate.criteria: csr, t_ren: 25}
    examples:
      - {t: 25.51, limit: 25.500, status: pass}
      - {t: 25.5, status: fail}
      - {t: 25, plate.criteria: gross, status: not-applicable}

  - id: csr-renewal
    title: {en: Renewal thickness of a CSR ship, es: Espesor de renovación de un buque CSR}
    cite: {<<: *csr, clause: "Annex II, note 5 to TM1-BC(CSR)"}
    note:
      en: The renewal thickness is the one that the file or the sheet gives. The least reading is judged, not the mean.
      es: El espesor de renovación es el que da el archivo o la planilla. Se juzga la menor lectura, no el promedio.
    for_each: plate
    when: declared(plate.criteria) and plate.criteria == "csr"
    given:
      t: plate.thickness in mm
      t_ren: plate.renewal_thickness in mm
    require: t >= t_ren
    example_inputs: {plate.criteria: csr, t_ren: 25}
    examples:
      - {t: 25, status: pass}
      - {t: 24.99, status: fail}
      - {t: 24, plate.criteria: gross, status: not-applicable}

  - id: net-substantial-corrosion
    title: {en: Substantial corrosion with net scantlings, es: Corrosión sustancial con escantillones netos}
    level: advisory
    cite: {clause: "Annex II, note 5 to TM1-G(NSD)", document: IACS UR Z7, edition: "Rev.29 Corr.1, 2024", basis: primary}
    note:
      en: The society sets the band above the renewal thickness. Give its upper end as the plate's substantial_thickness.
      es: La sociedad fija la banda sobre el espesor de renovación. Indique su extremo superior en substantial_thickness.
    if_failed: *gauge_more
    for_each: plate
    when: declared(plate.criteria) and plate.criteria == "net"
    given:
      t: plate.thickness in mm
      top_of_band: plate.substantial_thickness in mm
    require: t >= top_of_band
    example_inputs: {plate.criteria: net, top_of_band: 8.5}
    examples:
      - {t: 8.5, status: pass}
      - {t: 8.49, status: fail}
      - {t: 9, top_of_band: null, status: missing}
      - {t: 8, plate.criteria: csr, status: not-applicable}

  - id: frame-renewal
    title: {en: Renewal of a bulk carrier's side frame, es: Renovación de una cuaderna de costado de un granelero}
    cite: &s31 {clause: S31.2.1.2, document: IACS UR S31, edition: "Rev.4, 2007", basis: primary}
    note:
      en: >-
        tREN is the one that the file or the sheet gives, but never under 0.75 of the as-built thickness. The checks of
        depth, strength and bending that also set it are not made here.
      es: >-
        tREN es el que da el archivo o la planilla, pero nunca menos de 0,75 del espesor de construcción. Aquí no se hacen
        las comprobaciones de altura, resistencia y flexión que también lo fijan.
    for_each: plate
    when: declared(plate.criteria) and plate.criteria == "s31"
    given:
      t: plate.thickness in mm
      t_original: plate.original_thickness in mm
      t_ren: plate.renewal_thickness in mm
    let:
      renew_at: {value: "max(t_ren, 0.75 * t_original)", unit: mm}
    require: t > renew_at
    example_inputs: {plate.criteria: s31, t_original: 12, t_ren: 9.5}
    examples:
      - {t: 9.51, limit: 9.500, status: pass}
      - {t: 9.5, status: fail}
      - {t: 9, t_ren: 8, limit: 9.000, status: fail}
      - {t: 9, plate.criteria: gross, status: not-applicable}

  - id: frame-coating
    adopt: ratings/frame-coating
    title: {en: Coating of a bulk carrier's side frame, es: Recubrimiento de una cuaderna de costado de un granelero}
    cite: {<<: *s31, clause: S31.2.1.2.4}
    note:
      en: >-
        The measures may be waived where a frame has lost no thickness and its coating is as new. With a coating in good
        condition, tripping brackets may be enough.
      es: >-
        Se puede prescindir de estas medidas si la cuaderna no ha perdido espesor y su recubrimiento está como nuevo. Con
        un recubrimiento en buen estado, pueden bastar los cartabones.
    when: declared(plate.criteria) and plate.criteria == "s31"
    example_inputs: {plate.criteria: s31, t_coat: 10}
    examples:
      - {gauged: 10.01, status: pass}
      - {gauged: 10, status: fail}
      - {gauged: 9, plate.criteria: gross, status: not-applicable}
