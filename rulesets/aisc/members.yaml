x-review: &outside
  - &not_steel
    when: member.material.kind not in ["carbon-steel", "alloy-steel"]
    because:
      en: AISC 360 covers structural steel, and applies to this material only by analogy.
      es: AISC 360 cubre el acero estructural, y a este material solo se aplica por analogía.
x-caveat: &by_analogy
  - when: member.material.kind not in ["carbon-steel", "alloy-steel"]
    because:
      en: AISC covers steel; to this material it is applied by analogy.
      es: AISC cubre el acero; a este material se aplica por analogía.
x-curved: &straight_only
  - *not_steel
  - when: tight_bend
    because:
      en: The formulas are for straight members. See allowable-combined, which allows for a tight bend.
      es: Las fórmulas son para barras rectas. Vea allowable-combined, que tiene en cuenta un codo cerrado.

# The davit Huacho 5 (Limay Valderrama, 2021). Its load factor is 1.15.
x-box: &box
  member.section.shape: box
  member.material.kind: carbon-steel
  depth: 200
  width: 200
  wall: 6.4
  L: 3450
  Fy: 250
  E: 200000
x-duty: &duty {hoist_speed: 0.3333, hours: 800, davit.duty.spectrum: L2}
x-calm: &calm {<<: [*box, *duty], davit.wind: none}
# The AISC Design Examples, converted: 50 ksi, 46 ksi and 29000 ksi.
x-hss: &hss {member.section.shape: hss, Fy: 344.738, E: 199948}
# Sections that sit beside the slenderness limits: sqrt(E / Fy) is 20, and the design wall 10.
x-plate: &plate {wall: 10, Fy: 500}
x-tube: &tube {<<: *plate, member.section.shape: hss, member.section.full_wall: true}
x-pipe: &pipe {<<: *tube, member.section.shape: pipe}
# Loads that meet a limit exactly: Fy / 1.67 is 200 times the load factor. Ag is 7600, and Z 542000.
x-exact: &exact {wall: 10, Fy: 384.1}

symbols:
  axial: {en: Axial force over its allowable, es: Fuerza axial sobre la admisible}
  bending: {en: "Bending moments over their allowables, summed", es: Suma de momentos flectores sobre los admisibles}
  twisting: {en: Torque over its allowable, es: Momento torsor sobre el admisible}
  shearing: {en: Shear force over its allowable, es: Fuerza cortante sobre la admisible}
  interaction: {en: Interaction ratio of the combined forces, es: Índice de interacción de los esfuerzos combinados}
  Ar: {en: Integral of area over bend radius, es: Integral del área sobre el radio}
  S_bend: {en: "Section modulus, allowing for a tight bend", es: "Módulo resistente, considerando un codo cerrado"}
  σ_bending: {en: Bending stress from both axes, es: Tensión de flexión en ambos ejes}
  σ: {en: Axial plus bending stress, es: Tensión axial más la de flexión}
  σ_wind: {en: Bending stress from the wind, es: Tensión de flexión por el viento}
  τ: {en: Shear stress from torsion, es: Tensión cortante por torsión}
  combined: {en: Factored von Mises stress, es: Tensión de von Mises mayorada}
  factor: {en: Allowable over combined stress, es: Tensión admisible sobre la combinada}
  stress: {en: Stress under the design load, es: Tensión bajo la carga de cálculo}
  direct: {en: Shear stress from the shear force, es: Tensión debida a la fuerza cortante}

rules:
  - id: member-tension
    title: {en: Member in tension, es: Barra a tracción}
    cite: {clause: D2, basis: primary}
    for_each: member
    when: tension > 0
    uses: member
    review: *outside
    require: γ * ψ * tension <= Pt
    example_inputs: {<<: [*box, *duty], L: null, E: null, Fu: 400}
    examples:
      - {member.effective_area_ratio: 1, tension: 645000, limit: 741940, status: pass}
      - {member.effective_area_ratio: 1, tension: 645300, status: fail}
      - {net_area: 3000, tension: 522000, limit: 600000, status: fail}
      - {member.effective_area_ratio: 0.5, tension: 0.5, limit: 495616, status: pass}
      - {tension: 0, status: not-applicable}
      - {member.material.kind: aluminium, tension: 1, status: review}
      - {<<: *exact, member.effective_area_ratio: 1, Fu: 500, tension: 1520000, status: pass}
      - {member.effective_area_ratio: 1, tension: 0.01, status: pass}

  - id: member-compression
    title: {en: Member in compression, es: Barra a compresión}
    cite: {clause: E3 and E7, basis: primary}
    for_each: member
    when: compression > 0
    uses: member
    review: *outside
    require: γ * ψ * compression <= Pc
    example_inputs: {<<: [*box, *duty], member.effective_length_factor: 2}
    examples:
      - {compression: 11750, limit: 4.956e5, status: pass}
      - {compression: 431000, status: fail}
      - {compression: 0, status: not-applicable}
      - {compression: 0.01, lost_width: 0.000, corner: 0.000, status: pass}
      - {<<: *plate, L: 3600, compression: 1, limit: 9.1505e5, status: pass}
      - {<<: *plate, L: 3750, compression: 1, limit: 8.4501e5, status: pass}
      - {<<: *plate, depth: 500, width: 500, compression: 1, limit: 3.8107e6, status: pass}
      - {<<: *tube, compression: 1, corner: 20.00, corners: 30.00, λr_axial: 28.00, c1: 0.200, c2: 1.380, status: pass}
      - {<<: *pipe, diameter: 440, compression: 1, limit: 3.2514e6, status: pass}
      - {<<: *pipe, diameter: 441, compression: 1, status: review}
      - {<<: *plate, depth: 318.1, width: 318.1, L: 10, compression: 1, lost_width: 0.000, status: pass}

  - id: member-slenderness
    title: {en: Slenderness of a strut, es: Esbeltez de una barra comprimida}
    level: advisory
    cite: {clause: "E2, user note", basis: primary}
    for_each: member
    when: compression > 0
    uses: member
    caveats: *by_analogy
    require: slenderness <= 200
    example_inputs: {member.section.shape: box, depth: 200, width: 200, wall: 6.4, member.effective_length_factor: 2, compression: 0.5}
    examples:
      - {L: 7907, status: pass}
      - {L: 7909, status: fail}
      - {L: 7907, compression: 0.01, status: pass}
      - {compression: 0, status: not-applicable}

  - id: member-flexure
    title: {en: Member in bending, es: Barra a flexión}
    cite: {clause: F7 and F8, basis: primary}
    note:
      en: The wind may blow either way, so it is added about each axis in turn. The unbraced length is the member's.
      es: El viento puede soplar en cualquier dirección, así que se suma en cada eje por turno. La longitud sin arriostrar es la de la barra.
    for_each: member
    uses: member
    review: *straight_only
    require:
      - γ * ψ * moment + wind_moment <= Mc
      - {when: moment_y + wind_moment > 0, require: γ * ψ * moment_y + wind_moment <= Mc_y}
    example_inputs: {<<: *calm, moment_y: 0}
    examples:
      - {moment: 14317000, davit.wind: given, wind_speed: 25.7, wind_area: 0.86, wind_arm: 1200, davit.wind.shape_factor: 1,
         actual: 1.6891e7, limit: 5.388e7, status: pass}
      - {moment: 46900000, status: fail}
      - {moment: 1, moment_y: 46900000, status: fail}
      - {<<: *hss, depth: 203.2, width: 203.2, wall: 4.7625, moment: 1, limit: 4.1e7, status: pass, note: "Design Example F.8B, 30.2 kip-ft"}
      - {member.bend_radius: 999, moment: 1, status: review}
      - {member.bend_radius: 1000, moment: 1, status: pass}
      - {<<: *exact, moment: 108400000, moment_y: 108400000, wind_moment: 0.000, wind_force: 0.000, status: pass}
      - {moment: 0, moment_y: 0.01, actual: 0.0115, status: pass}
      - {<<: *plate, depth: 200, width: 240, moment: 1, M_flange: 3.0900e8, limit: 1.8503e8, status: pass}
      - {<<: *plate, depth: 200, width: 250, moment: 1, limit: 1.8858e8, status: pass}
      - {<<: *plate, depth: 200, width: 500, moment: 1, limit: 2.1820679e8, status: pass}
      - {<<: *plate, depth: 490, width: 200, L: 1000, moment: 1, M_web: 1.0322e9, limit: 6.1811e8, status: pass}
      - {<<: *plate, depth: 520, width: 200, L: 1000, moment: 1, limit: 6.7622e8, status: pass}
      - {<<: *plate, depth: 1150, width: 200, L: 1000, moment: 1, limit: 1.9390e9, status: pass}
      - {<<: *plate, depth: 300, width: 60, L: 10000, moment: 1, Lp: 638.61, Lr: 19273, limit: 1.2773e8, status: pass}
      - {<<: *plate, depth: 300, width: 60, L: 60000, moment: 1, limit: 2.7748e7, status: pass}
      - {<<: *plate, depth: 200, width: 200, L: 60000, moment: 1, limit: 1.6228e8, status: pass}
      - {<<: *plate, depth: 1170, moment: 1, status: review}
      - {<<: *tube, width: 1200, moment: 1, λr_flange: 28.00, be: 359.06, status: pass}
      - {<<: *pipe, diameter: 280, moment: 1, limit: 2.1836e8, status: pass}
      - {<<: *pipe, diameter: 290, moment: 1, limit: 2.2985e8, status: pass}
      - {<<: *pipe, diameter: 1240, moment: 1, limit: 3.7682e9, status: pass}
      - {<<: *pipe, diameter: 1250, moment: 1, limit: 3.7878e9, status: pass}
      - {<<: *pipe, diameter: 1790, moment: 1, limit: 5.4637e9, status: pass}
      - {<<: *pipe, diameter: 1800, moment: 1, status: review}

  - id: member-shear
    title: {en: Member in shear, es: Barra a cortante}
    cite: {clause: G4 and G5, basis: primary}
    for_each: member
    uses: member
    review: *outside
    require:
      - γ * ψ * shear + wind_force <= Vc
      - {when: shear_y + wind_force > 0, require: γ * ψ * shear_y + wind_force <= Vc_y}
    example_inputs: {<<: *calm, shear_y: 0}
    examples:
      - {shear: 17280, limit: 2.152e5, status: pass}
      - {shear: 187200, status: fail}
      - {shear: 1, shear_y: 187200, status: fail}
      - {<<: *hss, member.section.shape: pipe, diameter: 406.4, wall: 9.525, L: 4876.8, shear: 1, limit: 6.9e5, status: pass,
         note: "Design Example G.5, 155 kips"}
      - {<<: *exact, shear: 432000, shear_y: 432000, status: pass}
      - {shear: 0, shear_y: 0.01, actual: 0.0115, status: pass}
      - {<<: *plate, depth: 500, shear: 1, limit: 1.7246e6, status: pass}
      - {<<: *plate, depth: 520, shear: 1, limit: 1.7674e6, status: pass}
      - {<<: *plate, depth: 620, shear: 1, limit: 1.7674e6, status: pass}
      - {<<: *plate, depth: 650, shear: 1, limit: 1.7223e6, status: pass}
      - {<<: *pipe, diameter: 1500, L: 20000, shear: 1, limit: 2.3397e6, status: pass}
      - {<<: *pipe, diameter: 1500, L: 200000, shear: 1, limit: 1.1901e6, status: pass}

  - id: member-torsion
    title: {en: Member in torsion, es: Barra a torsión}
    cite: {clause: H3.1 and H3.3, basis: primary}
    for_each: member
    when: torque > 0
    uses: member
    review: *outside
    require: γ * ψ * torque <= Tc
    example_inputs: {<<: [*box, *duty]}
    examples:
      - {torque: 1962000, limit: 4.309e7, status: pass}
      - {torque: 37500000, status: fail}
      - {torque: 0, status: not-applicable}
      - {<<: *hss, member.section.shape: pipe, diameter: 127, wall: 6.35, L: 4267.2, torque: 0.5, limit: 1.61e7, status: pass,
         note: "Design Example H.5B, 143 kip-in"}
      - {wall: 2.7, torque: 1, status: review}
      - {<<: *exact, torque: 86640000, status: pass}
      - {<<: *plate, depth: 500, torque: 0.01, status: pass}
      - {<<: *tube, depth: 510, torque: 1, limit: 3.40623e8, status: pass}
      - {<<: *tube, depth: 530, torque: 1, limit: 3.47191e8, status: pass}
      - {<<: *tube, depth: 630, torque: 1, limit: 3.45074e8, status: pass}
      - {<<: *tube, depth: 660, torque: 1, limit: 3.36368e8, status: pass}
      - {<<: *tube, depth: 2630, torque: 1, limit: 7.96982e7, status: pass}
      - {<<: *tube, depth: 2640, torque: 1, status: review}
      - {<<: *pipe, diameter: 1500, L: 20000, torque: 1, Fcr: 128.34, status: pass}
      - {<<: *pipe, diameter: 1500, L: 200000, torque: 1, Fcr: 65.320, status: pass}

  - id: member-combined
    title: {en: Member under combined forces, es: Barra bajo esfuerzos combinados}
    cite: {clause: H1.1 and H3.2, basis: primary}
    note:
      en: The forces are first-order, with no amplification for sway.
      es: Los esfuerzos son de primer orden, sin amplificación por desplazamiento lateral.
    for_each: member
    uses: member
    let:
      axial: γ * ψ * max(compression / Pc if compression > 0 else 0, tension / Pt if tension > 0 else 0)
      bending: γ * ψ * (moment / Mc + moment_y / Mc_y) + wind_moment / min(Mc, Mc_y)
      twisting: γ * ψ * torque / Tc if torque > 0 else 0
      shearing: max((γ * ψ * shear + wind_force) / Vc, (γ * ψ * shear_y + wind_force) / Vc_y)
      interaction:
        cases:
          - {when: twisting > 0.2, value: axial + bending + (shearing + twisting)^2, clause: H3-6}
          - {when: axial >= 0.2, value: axial + 8 / 9 * bending, clause: H1-1a}
          - {value: axial / 2 + bending, clause: H1-1b}
    review: *straight_only
    require: interaction <= 1
    example_inputs: {<<: *calm, member.effective_length_factor: 2, tension: 0, moment_y: 0, shear: 17280, shear_y: 0, torque: 1962000}
    examples:
      - {compression: 11750, moment: 14317000, actual: 0.3192, clause: H1-1b, status: pass}
      - {compression: 215465, moment: 26400000, actual: 1.001, clause: H1-1a, status: fail}
      - {compression: 11750, moment: 14317000, torque: 18735500, actual: 0.684, clause: H3-6, status: pass}
      - &tie {<<: *exact, member.effective_area_ratio: 1, Fu: 500, compression: 0, tension: 304000, moment: 0, torque: 0,
         twisting: 0.000, actual: 0.2000, clause: H1-1a, status: pass}
      - {<<: *tie, tension: 300000, actual: 0.09868, clause: H1-1b}
      - {<<: *tie, tension: 0.01, actual: 3.2895e-9, clause: H1-1b}
      - {<<: *tie, tension: 0, moment: 108400000, actual: 1.0000, clause: H1-1b}
      - {<<: *tie, torque: 17328000, twisting: 0.2000}
      - {<<: *tie, shear: 0, torque: 17500000, twisting: 0.2020, actual: 0.24080, clause: H3-6}
      - {<<: *tie, torque: 0.01, twisting: 1.1542e-10}
      - {compression: 0.01, moment: 0, actual: 1.16e-8, status: pass}
      # A force of zero asks for no strength.
      - {<<: *tie, member.effective_length_factor: null, wall: 2.7, tension: 0, moment: 1, actual: null, clause: H1-1b}

  - id: allowable-combined
    title: {en: Combined stress, es: Tensión combinada}
    cite: &older {document: AISC allowable stresses, edition: as quoted in 2010 and 2021, clause: Combined stress, basis: secondary, source: limay-2021}
    for_each: member
    uses: member
    let:
      Ar: {value: "tube_radial_integral(H, B, t, corner, R)", unit: mm}
      S_bend:
        unit: mm3
        cases:
          - when: tight_bend
            value: (R * Ar - Ag) / (1 / (R - H / 2) - Ar / Ag)
            note: {en: Winkler's formula at the inside of the bend, es: fórmula de Winkler en el interior del codo}
          - value: S
      σ_bending: {value: moment / S_bend + moment_y / S_y, unit: MPa}
      σ: {value: "max(compression, tension) / Ag + σ_bending", unit: MPa}
      σ_wind:
        unit: MPa
        cases:
          # The wind is not among the typed forces, so it still takes the duty factor.
          - {when: factored and fitted(davit.wind), value: "γ_duty * wind_moment / min(S_bend, S_y)"}
          - value: wind_moment / min(S_bend, S_y)
      τ: {value: torque / (2 * Am * t), unit: MPa}
      combined: {value: sqrt((γ * (ψ * σ + σ_wind))^2 + 3 * (γ * ψ * τ)^2), unit: MPa}
      factor: {cases: [{when: combined > 0, value: 0.60 * Fy / combined}]}
    caveats: *by_analogy
    require: combined <= 0.60 * Fy
    show: [τ, factor]
    example_inputs: {<<: *calm, L: null, E: null, compression: 11750, tension: 0, moment: 14317000, moment_y: 0, torque: 1962000}
    examples:
      - {davit.wind: given, wind_speed: 25.7, wind_area: 0.86, wind_arm: 1200, davit.wind.shape_factor: 1,
         τ: 4.09, actual: 57.8, factor: 2.60, limit: 150.0, status: pass}
      - {moment: 40000000, status: fail}
      - {<<: *plate, compression: 0, moment: 0, torque: 72200000, actual: 199.19, status: pass}
      - {compression: 0, moment: 0, torque: 0, actual: 0.000, status: pass}
      - {<<: *plate, compression: 76, moment: 0, torque: 0, factor: 26087, status: pass}
      - {member.forces.factored: true, hours: 100000, wall: 10, compression: 760000, moment: 0, torque: 0, davit.wind: given,
         wind_speed: 20, wind_area: 4, wind_arm: 6000, davit.wind.shape_factor: 1, σ_wind: 15.70, actual: 115.70, status: pass}

  - id: allowable-tension
    title: {en: Tensile stress, es: Tensión de tracción}
    cite: {<<: *older, clause: Tension, source: gonzalez-2010}
    for_each: member
    when: tension > 0
    uses: member
    let:
      stress: {value: γ * ψ * tension / Ag, unit: MPa}
    caveats: *by_analogy
    require: stress <= 0.60 * Fy
    example_inputs: {<<: [*box, *duty], L: null, E: null}
    examples:
      - {tension: 646400, limit: 150.0, status: pass}
      - {tension: 646500, status: fail}
      - {tension: 0.5, status: pass}
      - {wall: 10, Fy: 230, tension: 912000, status: pass}
      - {tension: 0.01, status: pass}
      - {tension: 0, status: not-applicable}
      # The load factors.
      - {tension: 1, hoist_speed: 0.5, ψ: 1.150, basis: secondary, status: pass}
      - {tension: 1, hoist_speed: 0.49, ψ: 1.150, basis: unverified, status: pass}
      - &factored {member.forces.factored: true, hours: 100000, wall: 10, tension: 1140000, ψ: 1.00, γ: 1.00, status: pass}
      - {<<: *factored, tension: 1140100, status: fail}
      - {tension: 1, hoist_speed: 1, davit.gantry: true, ψ: 1.600, status: pass}
      - {tension: 1, hours: 200, davit.duty.spectrum: L1, use_class: 0.00, duty_group: 1.00, γ: 1.00, status: pass}
      - {tension: 1, hours: 201, davit.duty.spectrum: L2, use_class: 1.00, duty_group: 1.00, γ: 1.00, status: pass}
      - {tension: 1, hours: 400, davit.duty.spectrum: L2, use_class: 1.00, duty_group: 1.00, γ: 1.00, status: pass}
      - {tension: 1, hours: 401, davit.duty.spectrum: L3, use_class: 2.00, duty_group: 3.00, γ: 1.00, status: pass}
      - {tension: 1, hours: 800, davit.duty.spectrum: L3, use_class: 2.00, duty_group: 3.00, γ: 1.00, status: pass}
      - {tension: 1, hours: 801, davit.duty.spectrum: L4, use_class: 3.00, duty_group: 5.00, γ: 1.00, status: pass}
      - {tension: 1, hours: 1600, davit.duty.spectrum: L4, use_class: 3.00, duty_group: 5.00, γ: 1.00, status: pass}
      - {tension: 1, hours: 1601, davit.duty.spectrum: L1, use_class: 4.00, duty_group: 3.00, γ: 1.00, status: pass}
      - {tension: 1, hours: 3200, davit.duty.spectrum: L1, use_class: 4.00, duty_group: 3.00, γ: 1.00, status: pass}
      - {tension: 1, hours: 3201, davit.duty.spectrum: L2, use_class: 5.00, duty_group: 5.00, γ: 1.00, status: pass}
      - {tension: 1, hours: 6300, davit.duty.spectrum: L2, use_class: 5.00, duty_group: 5.00, γ: 1.00, status: pass}
      - {tension: 1, hours: 6301, davit.duty.spectrum: L3, use_class: 6.00, duty_group: 7.00, γ: 1.12, status: pass}
      - {tension: 1, hours: 12000, davit.duty.spectrum: L2, use_class: 6.00, duty_group: 6.00, γ: 1.06, status: pass}
      - {tension: 1, hours: 12001, davit.duty.spectrum: L4, use_class: 7.00, duty_group: 8.00, γ: 1.20, status: pass}
      - {tension: 1, hours: 25000, davit.duty.spectrum: L2, use_class: 7.00, duty_group: 7.00, γ: 1.12, status: pass}
      - {tension: 1, hours: 25001, davit.duty.spectrum: L4, use_class: 8.00, duty_group: 8.00, γ: 1.20, status: pass}
      - {tension: 1, hours: 50000, davit.duty.spectrum: L1, use_class: 8.00, duty_group: 7.00, γ: 1.12, status: pass}
      - {tension: 1, hours: 50001, davit.duty.spectrum: L2, use_class: 9.00, duty_group: 8.00, γ: 1.20, status: pass}
      - {tension: 1, hours: 100000, davit.duty.spectrum: L2, use_class: 9.00, duty_group: 8.00, γ: 1.20, status: pass}
      - {tension: 1, hours: 100001, status: review}

  - id: allowable-shear
    title: {en: Shear stress, es: Tensión cortante}
    cite: {<<: *older, clause: Shear, source: gonzalez-2010}
    for_each: member
    uses: member
    let:
      direct:
        unit: MPa
        by: round
        true: 2 * (γ * ψ * sqrt(shear^2 + shear_y^2) + wind_force) / Ag
        false: max((γ * ψ * shear + wind_force) / (H - corners), (γ * ψ * shear_y + wind_force) / (B - corners)) / (2 * t)
      stress: {value: direct + γ * ψ * torque / (2 * Am * t), unit: MPa}
    caveats: *by_analogy
    require: stress <= 0.40 * Fy
    example_inputs: {<<: *calm, L: null, E: null, shear_y: 0, torque: 1962000}
    examples:
      - {shear: 17280, actual: 13.00, limit: 100.0, status: pass}
      - {shear: 199000, status: fail}
      - {<<: *pipe, diameter: 200, shear: 30000, shear_y: 40000, torque: 0, actual: 19.266, status: pass}
      - {wall: 10, Fy: 230, shear: 288000, torque: 0, status: pass}

  - id: allowable-bending
    adopt: allowable-combined
    title: {en: Bending stress, es: Tensión de flexión}
    cite: {<<: *older, clause: Bending, source: gonzalez-2010}
    let:
      stress: {value: γ * (ψ * σ_bending + σ_wind), unit: MPa}
    review:
      - when: 0.60 * Fy < stress <= 0.75 * Fy
        because:
          en: The allowable bending stress is quoted as 0.60 to 0.75 of yield, and this lies between.
          es: La tensión de flexión admisible se cita como de 0,60 a 0,75 de la fluencia, y esta queda entre ambas.
    require: stress <= 0.60 * Fy
    show: stress
    example_inputs: {<<: *calm, L: null, E: null, moment_y: 0}
    examples:
      - {moment: 40420000, limit: 150.0, status: pass}
      - {moment: 40440000, status: review}
      - {moment: 50530000, status: review}
      - {moment: 50540000, status: fail}
      # S is 458533.3, so these are exactly 0.60 and 0.75 of yield.
      - {wall: 10, Fy: 287.5, moment: 68780000, status: pass}
      - {wall: 10, Fy: 287.5, moment: 85975000, status: review}
      - &gale {wall: 10, member.bend_radius: 300, moment: 0, davit.wind: given, wind_speed: 20, wind_area: 4, wind_arm: 3000,
         davit.wind.shape_factor: 1, actual: 7.6014, status: pass, note: the wind alone on a tight bend}
      - {<<: *gale, wind_speed: 19.9, actual: null, status: review}
