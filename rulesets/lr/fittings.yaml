symbols:
  d_bolt_min: {en: Rule diameter of the bolts, es: Diámetro reglamentario de los pernos}
  A_min: {en: Least shear area of the key, es: Área de corte mínima de la chaveta}

rules:
  - id: coupling-bolt-diameter
    adopt: iacs/coupling-bolt-diameter
    cite: {clause: "Pt 5, Ch 6", basis: secondary, source: lopez-2023}
    note:
      en: For fitted bolts, with M34's cap on Tb. The paragraph is believed to be 3.8, which is unverified.
      es: Para pernos calibrados, con el tope de M34 sobre Tb. Se cree que el párrafo es el 3.8, sin verificar.
    let:
      d_bolt_min: sqrt(240e6 * P / (i * D * Tb * n))
    example_inputs: {coupling.kind: flange, shaft.material.kind: duplex-stainless, P: 21000, n: 169, Rm: 621, Rm_bolt: 640}
    examples:
      - {i: 16, D: 774.7, d_bolt: 64, limit: 61.31, status: pass, note: the patrol vessel of López Pérez (2023)}
      - {i: 20, D: 779.4, d_bolt: 56, limit: 54.67, status: pass}
      - {i: 16, D: 774.7, d_bolt: 61, status: fail, note: M34 would accept this}
      - {i: 16, D: 774.7, Rm_bolt: 1200, d_bolt: 48, limit: 49.05, status: fail}

  - id: flange-thickness
    adopt: iacs/flange-thickness
    cite: &m34 {clause: "Pt 5, Ch 6", basis: secondary, source: iacs-m34}

  - id: flange-fillet
    adopt: iacs/flange-fillet
    cite: *m34

  - id: key-shear-area
    title: {en: Shear area of the key, es: Área de corte de la chaveta}
    cite: {clause: "Pt 5, Ch 6", basis: unverified}
    for_each: key
    note:
      en: The rule diameter is that of the weakest among the keyed shaft and the line's intermediate shafts.
      es: El diámetro reglamentario es el del más débil entre el eje enchavetado y los ejes intermedios de la línea.
    with: {shaft: key.weakest_line_shaft}
    uses: iacs/line-shaft
    given:
      A: key.shear_area in mm2
      dm: key.mean_diameter in mm
    let:
      A_min: d_line^3 / (2.6 * dm)
    require: A >= A_min
    example_inputs:
      {line.engine.kind: diesel, line.engine.slip_coupling: false, shaft.material.kind: carbon-steel, P: 1000, n: 1000, Rm: 400, dm: 100}
    examples:
      - {A: 3850, limit: 3846.2, status: pass}
      - {A: 3840, status: fail}

  - id: aft-bearing-length
    adopt: iacs/aft-bearing-length
    cite: {clause: "Pt 5, Ch 6", basis: secondary, source: iacs-m52}
    uses: rule-diameter
    example_inputs:
      bearing.role: aft
      bearing.lining: lignum-vitae
      bearing.lubricant: water
      shaft.role: propeller
      shaft.protection: continuous-liner
      shaft.material.kind: carbon-steel
      line.propeller.fitting: keyless
      P: 1000
      n: 1000
      Rm: 400
      bore: 0
    examples:
      - {L: 488, limit: 488.0, clause: "Pt 5, Ch 6", basis: secondary, status: pass}
      - {L: 487, status: fail}
      - {shaft.protection: none, shaft.material.kind: duplex-stainless, L: 251, limit: 250.88, basis: unverified, status: pass}
