symbols:
  A: {en: Material factor for an unprotected shaft, es: Factor de material del eje sin protección}
  d_min: {en: Rule diameter, es: Diámetro reglamentario}
  Rm_max: {en: Greatest tensile strength, es: Resistencia máxima a la tracción}
  t_min: {en: Least liner thickness at the bearings, es: Espesor mínimo de camisa en los descansos}

definitions:
  rule-diameter:
    uses: iacs/m68
    let:
      A:
        by: shaft.material.kind
        duplex-stainless: 0.49
        austenitic-stainless, martensitic-stainless, bronze, nickel-alloy:
          by: shaft.material.alloy
          aisi-316: 0.71
          aisi-431: 0.69
          manganese-bronze: 0.80
          nickel-aluminium-bronze: 0.65
          monel-400: 0.65
          monel-k500: 0.55
          otherwise: &unlisted
            review:
              en: The rule has no factor for an unprotected shaft of this material.
              es: La regla no da un factor para un eje sin protección de este material.
        otherwise: *unlisted
      d_min:
        unit: mm
        cases:
          - when: in_sea_water
            value: 128 * A * cbrt(P / n / (1 - Q^4))
            basis: unverified
          - value: d_m68

rules:
  - id: propeller-shaft-diameter
    adopt: iacs/propeller-shaft-diameter
    cite: &screwshafts {clause: "Pt 5, Ch 6, 3.5", basis: secondary, source: lopez-2023}
    uses: rule-diameter
    example_inputs: &bare
      shaft.role: propeller
      shaft.protection: none
      shaft.material.kind: austenitic-stainless
      shaft.material.alloy: aisi-316
      P: 1000
      n: 1000
      bore: 0
    examples:
      - &protected
        {shaft.protection: oil, shaft.material.kind: duplex-stainless, line.propeller.fitting: flanged,
         P: 21000, n: 169, Rm: 621, bore: 150, d: 550, limit: 549.87, basis: secondary, status: pass}
      - {<<: *protected, d: 545, status: fail}
      - {P: 788, n: 1034.48, d: 101.6, limit: 83.00, basis: unverified, status: pass, note: the ferry Gran Cacique II}
      - {d: 90, limit: 90.88, status: fail}
      - {bore: 46, d: 92, limit: 92.86, status: fail}
      - {shaft.material.kind: duplex-stainless, d: 100, limit: 62.72, status: pass}
      - {shaft.material.kind: martensitic-stainless, shaft.material.alloy: aisi-431, d: 100, limit: 88.32, status: pass}
      - {shaft.material.kind: bronze, shaft.material.alloy: manganese-bronze, d: 100, limit: 102.40, status: fail}
      - {shaft.material.kind: bronze, shaft.material.alloy: nickel-aluminium-bronze, d: 100, limit: 83.20, status: pass}
      - {shaft.material.kind: nickel-alloy, shaft.material.alloy: monel-400, d: 100, limit: 83.20, status: pass}
      - {shaft.material.kind: nickel-alloy, shaft.material.alloy: monel-k500, d: 100, limit: 70.40, status: pass}
      - {shaft.material.alloy: aisi-304, d: 200, status: review}
      - {shaft.material.kind: carbon-steel, d: 200, status: review}

  - id: stern-tube-shaft-diameter
    adopt: iacs/stern-tube-shaft-diameter
    cite: *screwshafts
    uses: rule-diameter
    example_inputs: {<<: *bare, shaft.role: stern-tube}
    examples:
      - {<<: *protected, d: 520, limit: 518.32}
      - {<<: *protected, d: 518, limit: 518.32, status: fail}
      - {d: 90, limit: 90.88, basis: unverified, status: fail}

  - id: intermediate-shaft-diameter
    adopt: iacs/intermediate-shaft-diameter
    cite: {clause: "Pt 5, Ch 6, 3.1", basis: secondary, source: lopez-2023}

  - id: thrust-shaft-diameter
    adopt: iacs/thrust-shaft-diameter
    cite: &transposed {clause: "Pt 5, Ch 6", basis: secondary, source: rina-2026}
    note:
      en: Taken from IACS UR M68, which LR transposes. LR's own text for thrust shafts was not opened.
      es: Tomada de IACS UR M68, que LR transpone. No se abrió el texto de LR sobre ejes de empuje.

  - id: radial-hole-diameter
    adopt: iacs/radial-hole-diameter
    cite: *transposed

  - id: shaft-material
    title: {en: Tensile strength of the shaft, es: Resistencia a la tracción del eje}
    cite: {clause: "Pt 5, Ch 6, 2.1.1", basis: primary}
    note:
      en: Stainless steel is treated as alloy steel.
      es: El acero inoxidable se trata como acero aleado.
    for_each: shaft
    given:
      Rm: shaft.material.tensile_strength in MPa
    let:
      Rm_max:
        by: shaft.material.kind
        carbon-steel: 760
        alloy-steel, austenitic-stainless, martensitic-stainless, duplex-stainless: 800
    review:
      - when: shaft.material.kind != "carbon-steel" and Rm > Rm_max
        because:
          en: LR foresees steel above 800 MPa (2.1.4), but gives no credit for the extra strength.
          es: LR prevé aceros de más de 800 MPa (2.1.4), pero no da crédito por el exceso de resistencia.
    require:
      - Rm <= Rm_max
      - {when: shaft.material.kind == "carbon-steel", require: Rm >= 400}
    examples:
      - {shaft.material.kind: carbon-steel, Rm: 400, status: pass}
      - {shaft.material.kind: carbon-steel, Rm: 399, status: fail}
      - {shaft.material.kind: carbon-steel, Rm: 760, status: pass}
      - {shaft.material.kind: carbon-steel, Rm: 761, status: fail}
      - {shaft.material.kind: alloy-steel, Rm: 800, status: pass}
      - {shaft.material.kind: alloy-steel, Rm: 801, status: review}
      - {shaft.material.kind: bronze, Rm: 500, status: review}

  - id: liner-thickness
    title: {en: Liner thickness at the bearings, es: Espesor de la camisa en los descansos}
    cite: &recalled {clause: "Pt 5, Ch 6", basis: unverified}
    note:
      en: RINA's rules have this formula; LR's text was not opened.
      es: Las reglas de RINA traen esta fórmula; no se abrió el texto de LR.
    for_each: shaft
    when: >-
      shaft.role in ["propeller", "stern-tube"]
      and (shaft.protection in ["continuous-liner", "partial-liner"] or (declared(shaft.has_liner) and shaft.has_liner))
    given:
      t: shaft.liner.thickness_at_bearings in mm
      t_worn: shaft.thinnest_liner_on_record in mm
      d: shaft.nominal_diameter in mm
    let:
      t_min: {value: (d + 230) / 32, unit: mm}
    review:
      - when: declared(shaft.thinnest_liner_on_record) and t >= t_min > t_worn
        because:
          en: The liner is listed as thick enough, but has been measured, or its journal has, at less than this.
          es: La camisa figura con espesor suficiente, pero ella o su puño se han medido por debajo.
    require: t >= t_min
    example_inputs: &lined {shaft.role: propeller, shaft.protection: continuous-liner, d: 154}
    examples:
      - {t: 12, limit: 12.000, status: pass}
      - {t: 11.9, status: fail}
      - {shaft.protection: coated, shaft.has_liner: true, t: 11.9, status: fail}
      - {t: 12, shaft.thinnest_liner_on_record: 11.9, status: review}
      - {t: 12, shaft.thinnest_liner_on_record: 12, status: pass}
      - {t: 11.9, shaft.thinnest_liner_on_record: 11, status: fail}
      - {shaft.protection: oil, status: not-applicable}

  - id: liner-thickness-between-bearings
    adopt: liner-thickness
    title: {en: Liner thickness between the bearings, es: Espesor de la camisa entre descansos}
    cite: *recalled
    when: shaft.role in ["propeller", "stern-tube"] and shaft.protection == "continuous-liner"
    given:
      t: shaft.liner.thickness_between_bearings in mm
    review: []
    require: t >= 0.75 * t_min
    example_inputs: *lined
    examples:
      - {t: 9, limit: 9.000, status: pass}
      - {t: 8.9, status: fail}
