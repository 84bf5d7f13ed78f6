# Newtons, millimetres and megapascals throughout this ruleset.

symbols:
  ξ: {en: Hoisting coefficient for jib or gantry, es: Coeficiente de izado de pluma o pórtico}
  factored: {en: The forces already include the load factors, es: Los esfuerzos ya vienen mayorados}
  ψ: {en: Dynamic factor applied, es: Factor dinámico que se aplica}
  use_class: {en: Class by hours of use, es: Clase según las horas de uso}
  spectrum: {en: Class of the load spectrum, es: Clase del espectro de cargas}
  duty_group: {en: "Duty group, from use and spectrum", es: "Grupo de servicio, según uso y espectro"}
  γ_duty: {en: Load factor of the duty group, es: Factor de mayoración del grupo de servicio}
  γ: {en: Duty factor applied, es: Factor de servicio que se aplica}
  wind_force: {en: Force of the wind, es: Fuerza del viento}
  wind_moment: {en: Moment of the wind, es: Momento del viento}
  round: {en: The section is a round pipe, es: La sección es un tubo redondo}
  height: {en: Overall depth of the section, es: Altura exterior de la sección}
  breadth: {en: Overall width of the section, es: Ancho exterior de la sección}
  t: {en: Design wall thickness, es: Espesor de cálculo de la pared}
  corner: {en: Outside corner radius, es: Radio exterior de las esquinas}
  corners: {en: Width of a side lost to corners, es: Ancho que las esquinas restan al lado}
  Ag: {en: Gross area of the section, es: Área bruta de la sección}
  Am: {en: Area enclosed by the wall's midline, es: Área encerrada por la línea media}
  J: {en: Torsion constant, es: Constante de torsión}
  s: {en: Root of elastic modulus over yield, es: Raíz del módulo elástico sobre la fluencia}
  H: {en: Depth in the plane of bending, es: Altura en el plano de flexión}
  B: {en: Width across the plane of bending, es: Ancho normal al plano de flexión}
  I: {en: Second moment of area, es: Momento de inercia de la sección}
  S: {en: Elastic section modulus, es: Módulo resistente elástico}
  Z: {en: Plastic section modulus, es: Módulo resistente plástico}
  Mp: {en: Plastic moment, es: Momento plástico}
  b: {en: Flat width of the flange, es: Ancho plano del ala}
  λf: {en: Slenderness of the flange, es: Esbeltez del ala}
  λw: {en: Slenderness of the web, es: Esbeltez del alma}
  be: {en: Effective width of the flange, es: Ancho efectivo del ala}
  M_flange: {en: Nominal moment for flange buckling, es: Momento nominal por pandeo local del ala}
  M_web: {en: Nominal moment for web buckling, es: Momento nominal por pandeo local del alma}
  r_other: {en: Radius of gyration about the other axis, es: Radio de giro respecto del otro eje}
  Lp: {en: Greatest unbraced length for the plastic moment, es: Longitud límite sin arriostrar para plastificar}
  Lr: {en: Greatest unbraced length for inelastic buckling, es: Longitud límite sin arriostrar para pandeo inelástico}
  M_lateral: {en: Nominal moment for lateral-torsional buckling, es: Momento nominal por pandeo lateral-torsional}
  Mn: {en: Nominal bending strength, es: Resistencia nominal a flexión}
  Mc: {en: Allowable bending moment, es: Momento flector admisible}
  Cv2: {en: Shear buckling coefficient of the web, es: Coeficiente de pandeo del alma por cortante}
  Vc: {en: Allowable shear force, es: Fuerza cortante admisible}
  lost_width: {en: Ineffective width of one wall in compression, es: Ancho no efectivo de una pared comprimida}
  buckling_ratio: {en: Root of local over member buckling stress, es: Raíz de pandeo local sobre pandeo global}
  H_y: {en: Depth for sideways bending, es: Altura para la flexión lateral}
  B_y: {en: Width for sideways bending, es: Ancho para la flexión lateral}
  tight_bend: {en: The bend's radius is under five depths, es: Codo de radio menor que cinco alturas}
  λr_flange: {en: Limit for a slender flange in bending, es: Límite de ala esbelta a flexión}
  k_flange: {en: Coefficient for the flange's effective width, es: Coeficiente del ancho efectivo del ala}
  Cb: {en: Moment gradient factor, es: Factor de gradiente de momentos}
  q: {en: Reference slenderness for shear buckling, es: Esbeltez de referencia del pandeo por cortante}
  Ae: {en: Effective net area, es: Área neta efectiva}
  Pt: {en: Allowable tensile force, es: Fuerza de tracción admisible}
  slenderness: {en: Effective length over least radius of gyration, es: Longitud efectiva sobre radio de giro mínimo}
  Fe: {en: Euler buckling stress, es: Tensión de pandeo de Euler}
  Fn: {en: Nominal compressive stress, es: Tensión nominal de compresión}
  λr_axial: {en: Limit for a slender wall in compression, es: Límite de pared esbelta a compresión}
  c1: {en: Imperfection factor for effective width, es: Factor de imperfección del ancho efectivo}
  c2: {en: Factor for the local buckling stress, es: Factor de la tensión de pandeo local}
  Pc: {en: Allowable compressive force, es: Fuerza de compresión admisible}
  λt: {en: Slenderness of the wider wall, es: Esbeltez de la pared más ancha}
  Fcr: {en: Critical shear stress in torsion, es: Tensión cortante crítica a torsión}
  C: {en: Torsional section modulus, es: Módulo resistente a torsión}
  Tc: {en: Allowable torque, es: Momento torsor admisible}

definitions:
  davit-loads:
    given:
      hoist_speed: davit.hoist_speed in m/s
      hours: davit.duty.hours in h
      wind_speed: davit.wind.speed in m/s
      wind_area: davit.wind.area in m2
      wind_arm: davit.wind.arm in mm
    let:
      ξ: {cases: [{when: declared(davit.gantry) and davit.gantry, value: 0.6}, {value: 0.3}]}
      factored: false
      ψ:
        basis: secondary
        source: limay-2021
        cases:
          - {when: factored, value: 1}
          - {when: 1 + ξ * hoist_speed >= 1.15, value: 1 + ξ * hoist_speed}
          - {value: 1.15, basis: unverified, note: {en: "FEM's floor", es: "mínimo de FEM"}}
      use_class:
        by: hours
        ranges:
          - {up_to: 200, value: 0}
          - {up_to: 400, value: 1}
          - {up_to: 800, value: 2}
          - {up_to: 1600, value: 3}
          - {up_to: 3200, value: 4}
          - {up_to: 6300, value: 5}
          - {up_to: 12000, value: 6}
          - {up_to: 25000, value: 7}
          - {up_to: 50000, value: 8}
          - {up_to: 100000, value: 9}
      spectrum: {by: davit.duty.spectrum, L1: 1, L2: 2, L3: 3, L4: 4}
      duty_group: min(8, max(1, use_class + spectrum - 2))
      γ_duty: {by: duty_group, 6: 1.06, 7: 1.12, 8: 1.2, otherwise: 1}
      γ: {cases: [{when: factored, value: 1}, {value: γ_duty}]}
      wind_force:
        unit: N
        cases:
          - {when: not fitted(davit.wind), value: 0}
          - {when: wind_speed >= 20, value: 10 * wind_speed^2 / 16 * wind_area * davit.wind.shape_factor}
          - review:
              en: The design wind is 20 m/s plus the vessel's speed, and this one is under 20 m/s.
              es: El viento de cálculo es de 20 m/s más la velocidad del buque, y este no llega a 20 m/s.
      wind_moment:
        unit: N·mm
        cases:
          - {when: fitted(davit.wind), value: wind_force * wind_arm}
          - {value: 0}

  section:
    given:
      depth: member.section.depth in mm
      width: member.section.width in mm
      diameter: member.section.diameter in mm
      wall: member.section.wall in mm
      L: member.unbraced_length in mm
      Fy: member.material.yield_strength in MPa
      E: member.material.elastic_modulus in MPa
    let:
      round: member.section.shape == "pipe"
      height: {by: round, true: diameter, false: depth}
      breadth: {by: round, true: diameter, false: width}
      t:
        unit: mm
        cases:
          - when: member.section.shape == "box" or (declared(member.section.full_wall) and member.section.full_wall)
            value: wall
          - {value: 0.93 * wall, note: {en: design wall by B4.2, es: espesor de cálculo según B4.2}}
      corner: {unit: mm, by: member.section.shape, box: 0, hss: 2 * t, pipe: diameter / 2}
      corners: {unit: mm, by: member.section.shape, box: 2 * t, hss: 3 * t}
      Ag: {value: "tube_area(height, breadth, t, corner)", unit: mm2}
      Am: {value: "tube_enclosed_area(height, breadth, t, corner)", unit: mm2}
      J: {value: "tube_torsion_constant(height, breadth, t, corner)", unit: mm4}
      s: sqrt(E / Fy)

  # Bending in the plane of the arm. `member` takes it a second time, turned through a right angle.
  axis:
    let:
      H: height
      B: breadth
      I: {value: "tube_second_moment(H, B, t, corner)", unit: mm4}
      S: {value: 2 * I / H, unit: mm3}
      Z: {value: "tube_plastic_modulus(H, B, t, corner)", unit: mm3}
      Mp: {value: Fy * Z, unit: N·mm}
      b: B - corners
      λf: b / t
      λw: (H - corners) / t
      be: {value: "min(b, 1.92 * t * s * (1 - k_flange * s / λf))", unit: mm}
      M_flange:
        unit: N·mm
        cases:
          - {when: λf <= 1.12 * s, value: Mp}
          - {when: λf <= λr_flange, value: Mp - (Mp - Fy * S) * (λf - 1.12 * s) / (λr_flange - 1.12 * s)}
          - value: Fy * (I - 2 * (b - be) * t * ((H - t)^2 / 4 + t^2 / 12)) / (H / 2)
            note: {en: the ineffective width is taken from both flanges, es: el ancho no efectivo se descuenta de ambas alas}
      M_web:
        unit: N·mm
        cases:
          - {when: λw <= 2.42 * s, value: Mp}
          - {when: λw <= 5.70 * s, value: Mp - (Mp - Fy * S) * (λw - 2.42 * s) / (5.70 * s - 2.42 * s)}
          - review: {en: The web is slender in bending., es: El alma es esbelta a flexión.}
      r_other: {value: "sqrt(tube_second_moment(B, H, t, corner) / Ag)", unit: mm}
      Lp: {value: 0.13 * E * r_other * sqrt(J * Ag) / Mp, unit: mm}
      Lr: {value: 2 * E * r_other * sqrt(J * Ag) / (0.7 * Fy * S), unit: mm}
      M_lateral:
        unit: N·mm
        cases:
          - {when: H <= B or L <= Lp, value: Mp}
          - {when: L <= Lr, value: Cb * (Mp - (Mp - 0.7 * Fy * S) * (L - Lp) / (Lr - Lp))}
          - {value: 2 * E * Cb * sqrt(J * Ag) / (L / r_other)}
      Mn:
        unit: N·mm
        cases:
          - {when: not round, value: "min(Mp, M_flange, M_web, M_lateral)"}
          - {when: H / t <= 0.07 * E / Fy, value: Mp}
          - {when: H / t <= 0.31 * E / Fy, value: "min(Mp, (0.021 * E / (H / t) + Fy) * S)"}
          - {when: H / t < 0.45 * E / Fy, value: 0.33 * E * S / (H / t)}
          - review: {en: The pipe's wall is too thin for F8., es: La pared del tubo es demasiado delgada para F8.}
      Mc: {value: Mn / 1.67, unit: N·mm}
      Cv2:
        cases:
          - {when: λw <= 1.10 * q, value: 1}
          - {when: λw <= 1.37 * q, value: 1.10 * q / λw}
          - {value: 1.51 * q^2 / λw^2}
      Vc:
        unit: N
        by: round
        false: 0.6 * Fy * 2 * (H - corners) * t * Cv2 / 1.67
        true: min(0.6 * Fy, max(1.60 * E / (sqrt(L / H) * (H / t)^1.25), 0.78 * E / (H / t)^1.5)) * Ag / 2 / 1.67
      # Of one flange, in compression.
      lost_width:
        unit: mm
        cases:
          - {when: λf <= λr_axial * sqrt(Fy / Fn), value: 0}
          - value: max(0, b - b * (1 - c1 * buckling_ratio) * buckling_ratio)
      buckling_ratio: c2 * λr_axial / λf * sqrt(Fy / Fn)

  member:
    uses: [davit-loads, section, axis, axis as _y]
    given:
      compression: member.compression in N
      tension: member.tension in N
      moment: member.moment in N·mm
      moment_y: member.lateral_moment in N·mm
      shear: member.shear in N
      shear_y: member.lateral_shear in N
      torque: member.torque in N·mm
      Fu: member.material.tensile_strength in MPa
      net_area: member.effective_net_area in mm2
      R: member.bend_radius in mm
    let:
      factored: declared(member.forces.factored) and member.forces.factored
      H_y: breadth
      B_y: height
      tight_bend: declared(member.bend_radius) and R / height < 5
      λr_flange: {by: member.section.shape, hss: 1.40 * s, box: 1.49 * s}
      k_flange: {by: member.section.shape, hss: 0.38, box: 0.34}
      Cb: {cases: [{when: declared(member.moment_gradient_factor), value: member.moment_gradient_factor}, {value: 1}]}
      q: sqrt(5 * E / Fy)

      Ae:
        unit: mm2
        cases:
          - {when: declared(member.effective_area_ratio), value: member.effective_area_ratio * Ag}
          - {value: "min(net_area, Ag)"}
      Pt: {value: "min(Fy * Ag / 1.67, Fu * Ae / 2.00)", unit: N}

      slenderness: member.effective_length_factor * L / sqrt(min(I, I_y) / Ag)
      Fe: {value: pi^2 * E / slenderness^2, unit: MPa}
      Fn:
        unit: MPa
        cases:
          - {when: slenderness <= 4.71 * s, value: 0.658^(Fy / Fe) * Fy}
          - {value: 0.877 * Fe}
      λr_axial: {by: member.section.shape, hss: 1.40 * s, box: 1.49 * s}
      c1: {by: member.section.shape, hss: 0.20, box: 0.18}
      c2: {by: member.section.shape, hss: 1.38, box: 1.31}
      Pc:
        unit: N
        cases:
          - {when: not round, value: Fn * (Ag - 2 * t * (lost_width + lost_width_y)) / 1.67}
          - {when: diameter / t <= 0.11 * E / Fy, value: Fn * Ag / 1.67}
          - review: {en: The pipe's wall is slender in compression., es: La pared del tubo es esbelta a compresión.}

      λt: max(λw, λw_y)
      Fcr:
        unit: MPa
        by: member.section.shape
        pipe: min(0.6 * Fy, max(1.23 * E / (sqrt(L / H) * (H / t)^1.25), 0.60 * E / (H / t)^1.5))
        hss:
          cases:
            - {when: λt <= 2.45 * s, value: 0.6 * Fy}
            - {when: λt <= 3.07 * s, value: 0.6 * Fy * 2.45 * s / λt}
            - {when: λt <= 260, value: 0.458 * pi^2 * E / λt^2}
        box:
          cases:
            - {when: λt <= 2.45 * s, value: 0.6 * Fy}
            - review:
                en: The walls of this box may buckle in torsion, which H3.3 leaves to analysis.
                es: Las paredes de este cajón pueden abollarse a torsión, lo que H3.3 deja al análisis.
      C:
        unit: mm3
        by: member.section.shape
        hss: 2 * (B - t) * (H - t) * t - 4.5 * (4 - pi) * t^3
        box: 2 * Am * t
        pipe:
          value: 2 * S
          note:
            en: the polar modulus, as AISC tabulates it; the thin-wall formula of H3.1 is a few per cent higher
            es: el módulo polar, tal como lo tabula AISC; la fórmula de pared delgada de H3.1 da algo más
      Tc: {value: Fcr * C / 1.67, unit: N·mm}
