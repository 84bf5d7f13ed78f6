x-fit: &fit {clause: "Guidance Ch 3, 305.2", basis: primary}
x-from-k3: &from_k3
  en: The copy has lost the factor against slip and the friction, so these are IACS UR K3's.
  es: La copia perdió el factor al deslizamiento y el rozamiento, así que son los de la UR K3 de la IACS.

symbols:
  N: {en: Hundreds of rpm, es: Cientos de rpm}
  p: {en: Pitch of the section over the diameter, es: Paso de la sección sobre el diámetro}
  column: {en: Entry of Table 5.3.3, es: Casilla de la tabla 5.3.3}
  q: {en: Secant of the pitch angle, es: Secante del ángulo de paso}
  K1: {en: Factor for the load, es: Factor de carga}
  Rm_grade: {en: Least strength of the alloy's grade, es: Resistencia mínima del grado de la aleación}
  Km: {en: Material factor, es: Factor del material}
  k_size: {en: Factor for a small propeller, es: Factor por hélice pequeña}
  centrifugal: {en: Factor for centrifugal stress, es: Factor de la tensión centrífuga}
  K2: {en: Strength left for the load, es: Resistencia que queda para la carga}
  k_skew: {en: Factor for skew, es: Factor por la asimetría}
  t_table: {en: Thickness at the root or at 0.6R, es: "Espesor en la raíz o en 0,6R"}
  t_min: {en: Rule thickness, es: Espesor reglamentario}
  x0: {en: Radius of the joint over the propeller's, es: Radio de la unión sobre el de la hélice}
  K3: {en: Factor for the blade's moment, es: Factor del momento de la pala}
  Fc: {en: Centrifugal force of one blade, es: Fuerza centrífuga de una pala}
  σa: {en: Permitted stress, es: Tensión admisible}
  d_min: {en: Rule diameter, es: Diámetro reglamentario}
  d: {en: Least diameter of the bolt, es: Menor diámetro del perno}
  E_hub: {en: Elastic modulus of the hub, es: Módulo de elasticidad del cubo}
  E_shaft: {en: Elastic modulus of the shaft, es: Módulo de elasticidad del eje}
  T_speed: {en: Thrust from the vessel's speed, es: Empuje según la velocidad del buque}
  T_pitch: {en: Thrust from the pitch, es: Empuje según el paso}
  T_rule: {en: The thrust that asks for more pressure, es: El empuje que exige más presión}
  S: {en: Factor of safety against slip, es: Factor de seguridad al deslizamiento}

definitions:
  blade-load:
    given:
      P: line.power in kW
      n: line.speed in rpm
      D: line.propeller.diameter in m
      z: line.propeller.blades
      H: line.propeller.duty_pitch in m
    let:
      N: n / 100

  blade-bolts:
    uses: blade-load
    given:
      joint: line.propeller.blade_bolts.flange_radius in m
      L: line.propeller.blade_bolts.lever in cm
      m: line.propeller.blade_bolts.blade_mass in kg
      R: line.propeller.blade_bolts.centroid_radius in cm
      count: line.propeller.blade_bolts.face_count
      Rb: line.propeller.blade_bolts.material.tensile_strength in MPa
    let:
      x0: min(joint / (D / 2), 0.3)
      K3: sqrt((D / H)^2 * (0.622 - 0.9 * x0)^2 + (0.318 - 0.499 * x0)^2)
      Fc: {value: 1.10 * m * R * N^2, unit: N}
      σa: {value: "34.7 * (min(Rb, 800) + 160) / 600", unit: MPa}
      d_min: {value: 0.55 * sqrt((3.0e4 * P / (N * z) * K3 / L + Fc) / (σa * count)), unit: mm}

  keyless-moduli:
    let:
      E_hub:
        unit: MPa
        cases:
          - {when: hub_metal == "steel", value: 206000}
          - {when: 'hub_metal == "Cu1, Cu2"', value: 108000}
          - value: 118000
      E_shaft:
        unit: MPa
        by: shaft_kind
        carbon-steel, alloy-steel: 206000
        otherwise:
          review:
            en: The rule's constants are for a shaft of plain steel.
            es: Las constantes de la regla son para un eje de acero común.

  keyless-thrust:
    uses: keyless-moduli
    given:
      P: line.power in kW
    let:
      S: {value: 2.8, basis: secondary, source: iacs-k3, note: *from_k3}
      T_speed: {value: 1762 * P / V, unit: N}
      T_pitch: {value: 57.4e6 * P / (H * n), unit: N}
      T_rule:
        cases:
          - when: >-
              sqrt((μ * T_speed)^2 + B * Fv^2) - S * θ * T_speed > sqrt((μ * T_pitch)^2 + B * Fv^2) - S * θ * T_pitch
            value: T_speed
          - value: T_pitch

rules:
  - id: blade-thickness
    title: {en: Blade thickness, es: Espesor de la pala}
    cite: {clause: "Ch 3, 303; Guidance Ch 3, 303.1", basis: primary}
    note:
      en: >-
        Reconstructed from a damaged copy: the table's columns, Km for Cu2 and for steel by its strength, that the factor
        for a small propeller is on Km, and that the line for skew runs from 0.6R to the tip. Forward rake counts as aft rake.
      es: >-
        Reconstruido de una copia dañada: las columnas de la tabla, Km del Cu2 y del acero según su resistencia, que el factor
        por hélice pequeña va sobre Km, y que la recta por asimetría va de 0,6R a la punta. El lanzamiento a proa cuenta como a popa.
    for_each: blade-section
    when: r <= 0.6 or skew > 25
    uses: blade-load
    given:
      t: section.thickness in mm
      r: section.radius
      at_root: section.is_root
      l: section.sized_from.width in m
      H_section: section.sized_from.pitch in m
      Cx: section.sized_from.modulus_coefficient
      Ae: line.propeller.area_ratio
      E: line.propeller.back_rake in m
      skew: line.propeller.skew in °
      construction: line.propeller.construction
      kind: line.propeller.material.kind
      alloy: line.propeller.material.alloy
      Rm: line.propeller.material.tensile_strength in MPa
    let:
      p: H_section / D
      column:
        by: construction
        solid: '"0.25R" if at_root else "0.6R, solid"'
        controllable: '"0.35R" if at_root else "0.6R, controllable"'
        otherwise:
          review:
            en: The table is for solid and controllable propellers.
            es: La tabla es para hélices macizas y de paso controlable.
      q:
        cases:
          - {when: column == "0.25R", value: sqrt(1 + 1.62 * p^2)}
          - {when: column == "0.35R", value: sqrt(1 + 0.827 * p^2)}
          - value: sqrt(1 + 0.281 * p^2)
      K1:
        cases:
          - {when: column == "0.25R", value: 61 / q * (0.092 + 0.329 * D / H + 0.238 * p)}
          - {when: column == "0.35R", value: 61 / q * (0.074 + 0.264 * D / H + 0.131 * p)}
          - {when: construction == "solid", value: 61 / q * (0.028 + 0.096 * D / H + 0.026 * p)}
          - value: 61 / q * (0.028 + 0.100 * D / H + 0.026 * p)
      centrifugal:
        cases:
          - {when: column == "0.25R", value: 2.02 + (1.17 * 100 * abs(E) / D + 2.39) / q}
          - {when: column == "0.35R", value: 2.29 + (1.23 * 100 * abs(E) / D + 2.51) / q}
          - {when: construction == "solid", value: 1.48 + (0.68 * 100 * abs(E) / D + 1.38) / q}
          - value: 1.70 + (0.78 * 100 * abs(E) / D + 1.59) / q
      # IACS UR W24's, for telling whether an alloy is of the grade that the table names.
      Rm_grade:
        unit: MPa
        by: alloy
        manganese-bronze, nickel-manganese-bronze: 440
        nickel-aluminium-bronze: 590
        manganese-aluminium-bronze: 630
        otherwise: &other_material
          review:
            en: The society sets Km for a material that is not, or is weaker than, a grade in its table.
            es: La sociedad fija Km para un material que no sea un grado de su tabla, o que sea más débil.
      Km:
        cases:
          - {when: kind == "carbon-steel" and Rm >= 480, value: 1.0}
          - {when: kind == "carbon-steel" and Rm >= 410, value: 0.9}
          - {<<: *other_material, when: kind != "bronze" or Rm < Rm_grade}
          - {when: alloy == "nickel-aluminium-bronze", value: 1.3}
          - value: 1.15
      k_size: min(max(2.0 - 0.4 * D, 1), 1.2)
      K2: k_size * Km - D^3 * N^2 * Ae / (1000 * l * z) * centrifugal
      k_skew:
        cases:
          - when: skew > 60
            review:
              en: Over 60° of skew the society decides, on the designer's calculation.
              es: Con más de 60° de asimetría decide la sociedad, sobre el cálculo del proyectista.
          - value: 1 + (0.2 if at_root else 0.6) * max(skew - 25, 0) / 60
      t_table:
        unit: mm
        cases:
          - {when: K2 > 0, value: "k_skew * sqrt(0.1 * K1 * P / (min(Cx, 0.1) * K2 * z * N * l))"}
          - review:
              en: Centrifugal stress takes all that the material allows, so no thickness meets the formula.
              es: La tensión centrífuga consume todo lo que admite el material, y ningún espesor cumple la fórmula.
      t_min: {unit: mm, cases: [{when: at_root, value: t_table}, {value: 3 * D + (1 - r) * (t_table - 3 * D) / 0.4}]}
    caveats:
      - when: line.propeller.nozzle != "none" or (column == "0.25R" and p > 0.8)
        because:
          en: In a nozzle, or with a pitch ratio over 0.8 at 0.25R, the society may ask for a stress calculation (Guidance 301.2).
          es: En tobera, o con una relación de paso mayor que 0,8 en 0,25R, la sociedad puede pedir un cálculo de tensiones (Guía, 301.2).
      - when: (declared(vessel.service) and vessel.service == "tug") or (declared(vessel.trawl) and fitted(vessel.trawl))
        because:
          en: For a tug, a pusher or a stern trawler, the society may ask for a stress calculation (Guidance 301.2).
          es: En un remolcador, un empujador o un arrastrero por popa, la sociedad puede pedir un cálculo de tensiones (Guía, 301.2).
    require: t >= t_min
    example_inputs:
      {P: 600, n: 360, D: 1.75, z: 4, Ae: 0.7, E: 0.15, kind: bronze, alloy: nickel-aluminium-bronze, Rm: 590, skew: 0,
       construction: solid, r: 0.25, at_root: true, l: 0.48, H: 1.4, H_section: 1.4, Cx: 0.1}
    examples:
      - {t: 44.7, limit: 44.692, status: pass}
      - {t: 44.6, status: fail}
      - {E: -0.15, Cx: 0.12, t: 44.6, limit: 44.692, status: fail}
      - {Cx: 0.08, H: 1.5, H_section: 1.2, t: 51, limit: 50.054, status: pass}
      - &middle {r: 0.6, at_root: false, l: 0.64, t: 21, limit: 20.952, status: pass}
      - {<<: *middle, t: 20.9, status: fail}
      - {construction: controllable, r: 0.35, t: 45, limit: 42.005, status: pass}
      - {<<: *middle, construction: controllable, limit: 21.435, status: fail}
      - {construction: built-up, r: 0.35, t: 99, status: review}
      - {D: 2.2, t: 60, limit: 57.420, status: pass}
      - {D: 2.6, t: 60, limit: 84.692, status: fail}
      - {alloy: manganese-bronze, Rm: 440, t: 50, limit: 48.184, status: pass}
      - {alloy: manganese-bronze, Rm: 439, t: 99, status: review}
      - {alloy: manganese-aluminium-bronze, Rm: 630, t: 50, Km: 1.15, status: pass}
      - {alloy: manganese-aluminium-bronze, Rm: 629, t: 99, status: review}
      - {Rm: 589, t: 99, status: review}
      - {alloy: other, t: 99, status: review}
      - {kind: carbon-steel, Rm: 480, t: 60, limit: 52.648, status: pass}
      - {kind: carbon-steel, Rm: 479, t: 60, limit: 56.420, status: pass}
      - {kind: carbon-steel, Rm: 410, t: 60, Km: 0.90, status: pass}
      - {kind: carbon-steel, Rm: 409, t: 99, status: review}
      - {n: 860, t: 99, limit: 318.939, status: fail}
      - {n: 870, t: 99, status: review}
      - {skew: 60, t: 45, limit: 49.906, status: fail}
      - {skew: 60.1, t: 99, status: review}
      - {<<: *middle, skew: 40, limit: 24.095, status: fail}
      - {<<: *middle, r: 0.9, skew: 40, t: 10, limit: 9.961, status: pass}
      - {<<: *middle, r: 0.9, skew: 40, t: 9.9, limit: 9.961, status: fail}
      - {<<: *middle, r: 0.62, skew: 26, limit: 20.366, status: pass}
      - {r: 0.62, skew: 25, status: not-applicable}

  - id: blade-bolt-diameter
    title: {en: Diameter of the blade bolts, es: Diámetro de los pernos de pala}
    cite: {clause: "Guidance Ch 3, 304.1", basis: primary}
    note:
      en: The rule does not say where the bolt is measured, so its least diameter is taken.
      es: La regla no dice dónde se mide el perno, así que se toma su menor diámetro.
    for_each: line
    when: &has_bolts fitted(line.propeller) and line.propeller.construction != "solid"
    uses: blade-bolts
    given:
      root: line.propeller.blade_bolts.root_diameter in mm
      shank: line.propeller.blade_bolts.shank_diameter in mm
    let:
      d: min(root, shank)
    require: d >= d_min
    example_inputs: &bolts
      {line.propeller.construction: controllable, P: 600, n: 360, D: 1.75, z: 4, H: 1.4, joint: 0.245, L: 9, m: 70, R: 48, count: 4, Rb: 700}
    examples:
      - {root: 30, shank: 13.33, limit: 13.323, status: pass}
      - {root: 30, shank: 13.31, status: fail}
      - {root: 10, shank: 30, joint: 0.3, Rb: 1000, limit: 12.424, status: fail}
      - {line.propeller.construction: solid, status: not-applicable}

  - id: blade-flange-thickness
    title: {en: Thickness of the blade flange, es: Espesor de la brida de pala}
    cite: {clause: "Guidance Ch 3, 304.2", basis: primary}
    for_each: line
    when: *has_bolts
    uses: blade-bolts
    given:
      tf: line.propeller.blade_bolts.flange_thickness in mm
    require: tf >= 0.9 * d_min
    example_inputs: *bolts
    examples:
      - {tf: 12.0, limit: 11.991, status: pass}
      - {tf: 11.98, status: fail}

  - id: dynamic-balancing
    title: {en: Dynamic balancing of the propeller, es: Equilibrado dinámico de la hélice}
    cite: {clause: "Ch 3, 307.1", basis: primary}
    for_each: line
    when: fitted(line.propeller) and n > 500
    given:
      n: line.speed in rpm
      balanced: line.propeller.dynamically_balanced
    require: balanced
    examples:
      - {n: 501, balanced: true, status: pass}
      - {n: 501, balanced: false, status: fail}
      - {n: 500, status: not-applicable}

  - id: least-pull-up
    adopt: iacs-propellers/least-pull-up
    cite: &fit_with_k3 {<<: *fit, basis: secondary, source: iacs-k3}
    note: &fit_note
      en: The formulas are KR's. Only the factor against slip, the friction and the cases left to review are IACS UR K3's. For no ice class.
      es: Las fórmulas son del KR. Solo el factor al deslizamiento, el rozamiento y los casos a revisar son de la UR K3 de la IACS. Sin clase de hielo.
    uses: keyless-thrust
    example_inputs:
      {line.is_keyless: true, Q: 245080.2, P: 4440, n: 173, vessel.hull.service_speed: 14, engine: diesel, fitted(line.gearbox): false, Ds: 320,
       Db: 620, L: 700, taper: 0.05, method: oil-injection, hub_kind: bronze, alloy: nickel-aluminium-bronze, shaft_kind: carbon-steel, bore: 0, sleeve: false, t: 20, x: 8.5}
    examples:
      - {H: 2000, x: 8.3, T: 558806, limit: 8.277, status: pass}
      - {H: 2000, x: 8.27, status: fail}
      - {H: 3200, T: 460361, limit: 8.405, status: pass}
      - {H: 2630, T: 558806, status: pass}
      - {H: 2645, T: 556959, status: pass}
      - {H: 3200, alloy: manganese-bronze, limit: 9.014, status: fail}
      - {H: 3200, hub_kind: carbon-steel, limit: 4.994, status: pass}

  - id: greatest-pull-up
    adopt: iacs-propellers/greatest-pull-up
    cite: *fit
    uses: keyless-moduli
    example_inputs:
      {line.is_keyless: true, Ds: 320, Db: 620, taper: 0.05, hub_kind: bronze, alloy: nickel-aluminium-bronze, Re: 245, shaft_kind: carbon-steel,
       bore: 0, sleeve: false, t: 20, x: 8.5}
    examples:
      - {x: 8.88, limit: 8.887, status: pass}
      - {x: 8.9, status: fail}

  - id: pull-up-window
    adopt: iacs-propellers/pull-up-window
    cite: *fit_with_k3
    note: *fit_note
    uses: keyless-thrust
    example_inputs:
      {line.is_keyless: true, Q: 245080.2, P: 4440, n: 173, vessel.hull.service_speed: 14, engine: diesel, fitted(line.gearbox): false, Ds: 320,
       Db: 620, L: 700, taper: 0.05, method: oil-injection, hub_kind: bronze, alloy: nickel-aluminium-bronze, Re: 245, shaft_kind: carbon-steel, bore: 0, sleeve: false}
    examples:
      - {H: 2000, actual: 8.981, limit: 9.591, status: pass}
      - {H: 2000, Re: 229, status: fail}

  - id: keyless-taper
    title: {en: Taper of a keyless cone, es: Conicidad de un cono sin chaveta}
    cite: {clause: "Ch 3, 204.4", basis: primary}
    for_each: line
    when: line.is_keyless
    given: {taper: line.propeller.keyless_fit.taper}
    require: taper <= 1 / 15
    examples:
      - {taper: 0.06666666666667, status: pass}
      - {taper: 0.0667, status: fail}
