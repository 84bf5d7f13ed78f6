x-spade: &spade {L: 30, rudder.kind: spade, rudder.profile: naca, rudder.position: in-jet, V: 11, V_back: 5, b: 1.8, c: 1.2, A: 2.16, balance: 0.25}
x-stock: &stock {<<: *spade, steel: carbon-steel, Re: 235, Rm: 400, lever: 1.1}
x-flange: &flange {<<: *stock, rudder.coupling.kind: horizontal-flange, n: 6, em: 160, d: 170, steel_b: carbon-steel, Re_b: 300, Rm_b: 500}

symbols:
  flanged: {en: The stock is joined by flanges, es: La mecha se une con bridas}
  n_min: {en: Least number of bolts, es: Número mínimo de pernos}
  db_min: {en: Rule diameter of the bolts, es: Diámetro reglamentario de los pernos}
  db_8: {en: Rule diameter for at most eight bolts, es: Diámetro reglamentario con ocho pernos a lo más}
  t_min: {en: Least thickness, es: Espesor mínimo}
  w_min: {en: Least width of the edge, es: Ancho mínimo del borde}
  m: {en: First moment of the bolts' area, es: Momento estático del área de los pernos}
  m_min: {en: Least first moment, es: Momento estático mínimo}

definitions:
  flanged:
    uses: scope
    given:
      n: rudder.coupling.bolts.count
    let:
      flanged: in_scope and fitted(rudder.coupling) and rudder.coupling.kind in ["horizontal-flange", "vertical-flange"]

  bolts:
    uses: [flanged, bending, factor as _b]
    given:
      d: rudder.stock.diameter in mm
      db: rudder.coupling.bolts.diameter in mm
      em: rudder.coupling.bolts.mean_radius in mm
      steel_b: rudder.coupling.bolts.material.kind
      Re_b: rudder.coupling.bolts.material.yield_strength in MPa
      Rm_b: rudder.coupling.bolts.material.tensile_strength in MPa
    let:
      db_min:
        unit: mm
        by: rudder.coupling.kind
        horizontal-flange: 0.62 * sqrt(dc^3 * k_b / (n * em * k))
        vertical-flange:
          value: 0.81 * max(d, dc) / sqrt(n) * sqrt(k_b / k)
          note:
            en: the stock as fitted, or its rule diameter if greater
            es: la mecha real, o su diámetro reglamentario si es mayor
      db_8: {value: "db_min * sqrt(n / min(n, 8))", unit: mm}

rules:
  - id: rudder-bolt-count
    title: {en: Number of the rudder's coupling bolts, es: Número de pernos del timón}
    cite: {clause: S10.6.1.1, basis: primary}
    for_each: rudder
    when: flanged
    uses: flanged
    let:
      n_min: {by: rudder.coupling.kind, horizontal-flange: 6, vertical-flange: {value: 8, clause: S10.6.2.1}}
    require: n >= n_min
    example_inputs: {L: 30, rudder.coupling.kind: horizontal-flange}
    examples:
      - {n: 6, limit: 6.0, status: pass}
      - {n: 5, status: fail}
      - {rudder.coupling.kind: vertical-flange, n: 8, limit: 8.0, status: pass}
      - {rudder.coupling.kind: vertical-flange, n: 7, status: fail}
      - {rudder.coupling.kind: keyed-cone, status: not-applicable}

  - id: rudder-bolts-fitted
    title: {en: Fit of the rudder's coupling bolts, es: Ajuste de los pernos del timón}
    cite: {clause: "S10.6.1.5, S10.6.2.4", basis: primary}
    if_failed:
      en: They must be fitted bolts, with their nuts locked.
      es: Deben ser pernos ajustados, con las tuercas aseguradas.
    for_each: rudder
    when: flanged
    uses: flanged
    require: rudder.coupling.bolts.fitted
    example_inputs: {L: 30, rudder.coupling.kind: horizontal-flange}
    examples:
      - {rudder.coupling.bolts.fitted: true, status: pass}
      - {rudder.coupling.bolts.fitted: false, status: fail}

  - id: rudder-bolt-diameter
    title: {en: Diameter of the rudder's coupling bolts, es: Diámetro de los pernos del timón}
    cite: {clause: "S10.6.1.1, S10.6.2.1", basis: primary}
    for_each: rudder
    when: flanged
    uses: bolts
    require: db >= db_min
    example_inputs: *flange
    examples:
      - {db: 37.36, status: pass}
      - {db: 37.35, status: fail}
      - {Re: 340, Rm: 600, db: 40, limit: 37.35, status: pass}
      - {rudder.coupling.kind: vertical-flange, n: 8, db: 44.43, status: pass}
      - {rudder.coupling.kind: vertical-flange, n: 8, db: 44.42, status: fail}

  - id: rudder-flange-thickness
    title: {en: Thickness of the rudder's flanges, es: Espesor de las bridas del timón}
    cite: {clause: S10.6.1.2, basis: primary}
    for_each: rudder
    when: flanged
    uses: [bolts, factor as _f]
    given:
      t: rudder.coupling.flange_thickness in mm
      steel_f: rudder.coupling.material.kind
      Re_f: rudder.coupling.material.yield_strength in MPa
      Rm_f: rudder.coupling.material.tensile_strength in MPa
    let:
      t_min:
        unit: mm
        by: rudder.coupling.kind
        horizontal-flange: db_8 * max(sqrt(k_f / k_b), 0.9)
        vertical-flange: {value: "max(db, db_min)", clause: S10.6.2.3}
    review:
      - when: steel_f != "carbon-steel" and t >= t_min
        because:
          en: S10.1.3 names hull steel and carbon-manganese steel only. A flange of another material needs the society's consent.
          es: S10.1.3 solo nombra el acero de casco y el acero al carbono-manganeso. Una brida de otro material necesita la conformidad de la sociedad.
    require: t >= t_min
    example_inputs: {<<: *flange, steel_f: carbon-steel, Re_f: 235, Rm_f: 400}
    examples:
      - {t: 40.94, status: pass}
      - {t: 40.93, status: fail}
      - {n: 12, t: 35, limit: 35.45, status: fail, note: bolts beyond eight do not thin the flange}
      - {Re_f: 450, Rm_f: 700, t: 35, limit: 33.62, status: pass}
      - {rudder.coupling.kind: vertical-flange, n: 8, db: 48, t: 48, status: pass}
      - {rudder.coupling.kind: vertical-flange, n: 8, db: 48, t: 47.9, status: fail}
      - {rudder.coupling.kind: vertical-flange, steel_f: aluminium, n: 8, db: 48, t: 48, status: review}
      - {rudder.coupling.kind: vertical-flange, steel_f: aluminium, n: 8, db: 48, t: 47.9, status: fail}

  - id: rudder-flange-edge
    title: {en: Metal outside the rudder's bolt holes, es: Material fuera de los agujeros de la brida del timón}
    cite: {clause: S10.6.1.3, basis: primary}
    for_each: rudder
    when: flanged
    uses: bolts
    given:
      w: rudder.coupling.edge_width in mm
    let:
      w_min:
        unit: mm
        by: rudder.coupling.kind
        horizontal-flange: 0.67 * db_8
        vertical-flange: {value: 0.67 * db_min, clause: S10.6.2.3}
    require: w >= w_min
    example_inputs: *flange
    examples:
      - {w: 25.03, status: pass}
      - {w: 25.02, status: fail}
      - {rudder.coupling.kind: vertical-flange, n: 8, w: 29.77, status: pass}
      - {rudder.coupling.kind: vertical-flange, n: 8, w: 29.76, status: fail}

  - id: rudder-bolt-moment
    title: {en: First moment of a vertical flange's bolts, es: Momento estático de los pernos de una brida vertical}
    cite: {clause: S10.6.2.2, basis: primary}
    for_each: rudder
    when: flanged and rudder.coupling.kind == "vertical-flange"
    uses: bolts
    let:
      m: {value: n * pi * db^2 / 4 * em / 1000, unit: cm3}
      m_min: {value: "0.00043 * max(d, dc)^3", unit: cm3}
    require: m >= m_min
    example_inputs: {<<: *stock, rudder.coupling.kind: vertical-flange, d: 170, n: 8, db: 45}
    examples:
      - {em: 166.1, actual: 2113.37, limit: 2112.59, status: pass}
      - {em: 166, status: fail}
