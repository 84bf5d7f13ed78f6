symbols:
  in_scope: {en: The ship is long enough for UR S10, es: El buque tiene la eslora que pide UR S10}
  V_ahead: {en: Rule speed ahead, es: Velocidad reglamentaria avante}
  V_astern: {en: Rule speed astern, es: Velocidad reglamentaria atrás}
  K1: {en: Factor for the aspect ratio, es: Factor por el alargamiento}
  K2_ahead: {en: "Factor for the profile, ahead", es: "Factor por el perfil, avante"}
  K2_astern: {en: "Factor for the profile, astern", es: "Factor por el perfil, atrás"}
  K3: {en: Factor for the propeller's jet, es: Factor por el chorro de la hélice}
  CR_ahead: {en: Rudder force ahead, es: Fuerza del timón avante}
  CR_astern: {en: Rudder force astern, es: Fuerza del timón atrás}
  CR: {en: The greater rudder force, es: La mayor fuerza del timón}
  r_ahead: {en: Lever of the torque ahead, es: Brazo del par avante}
  r_astern: {en: Lever of the torque astern, es: Brazo del par atrás}
  QR_ahead: {en: Rudder torque ahead, es: Par del timón avante}
  QR_astern: {en: Rudder torque astern, es: Par del timón atrás}
  R: {en: Yield strength credited, es: Límite de fluencia que se computa}
  k: {en: Material factor, es: Factor del material}
  k_plate: {en: Material factor of hull steel by UR S4, es: Factor del acero de casco según UR S4}
  dt_ahead: {en: Diameter for the torque ahead, es: Diámetro por el par avante}
  dt_astern: {en: Diameter for the torque astern, es: Diámetro por el par atrás}
  dt: {en: Rule diameter for torque alone, es: Diámetro reglamentario solo por torsión}
  M_ahead: {en: Bending moment in the stock ahead, es: Momento flector en la mecha avante}
  M_astern: {en: Bending moment in the stock astern, es: Momento flector en la mecha atrás}
  dc_ahead: {en: Diameter for torque and bending ahead, es: Diámetro por torsión y flexión avante}
  dc_astern: {en: Diameter for torque and bending astern, es: Diámetro por torsión y flexión atrás}
  dc: {en: Rule diameter for torque and bending, es: Diámetro reglamentario por torsión y flexión}
  B1: {en: Force on the pintle, es: Fuerza en el pinzote}

x-horn: &horn
  en: A semi-spade rudder takes its loads by S10.2.2 and from the horn's stiffness, which are not calculated here.
  es: Las cargas de un timón semisuspendido salen de S10.2.2 y de la rigidez del cuerno, que aquí no se calculan.
x-not-steel: &not_steel
  en: UR S10 is written for steel.
  es: UR S10 está escrita para acero.

definitions:
  scope:
    given:
      L: vessel.hull.length in m
    let:
      in_scope: L >= 24

  force:
    uses: scope
    given:
      V: vessel.hull.service_speed in kn
      V_back: vessel.hull.astern_speed in kn
      A: rudder.area in m2
      b: rudder.height in m
    let:
      V_ahead: {value: "max(V, (V + 20) / 3)", unit: kn}
      V_astern: {value: "max(V_back, 0.5 * V_ahead)", unit: kn}
      K1:
        by: rudder.kind
        spade, heel: (min(b^2 / A, 2) + 2) / 3
        horn: {review: *horn}
      K2_ahead: {by: rudder.profile, "naca, flat-side": 1.10, hollow: 1.35, high-lift: 1.70, fish-tail: 1.40, single-plate: 1.00, mixed: 1.21}
      K2_astern: {by: rudder.profile, "naca, fish-tail": 0.80, "flat-side, hollow, mixed": 0.90, high-lift: 1.30, single-plate: 1.00}
      K3: {by: rudder.position, outside-jet: 0.8, behind-nozzle: 1.15, in-jet: 1.0}
      CR_ahead: {value: 132 * K1 * K2_ahead * K3 * A * V_ahead^2, unit: N}
      CR_astern: {value: 132 * K1 * K2_astern * K3 * A * V_astern^2, unit: N}
      CR: {value: "max(CR_ahead, CR_astern)", unit: N}

  # The stock's. Taken with a suffix, and given another material, it is any forged or cast part's.
  factor:
    given:
      steel: rudder.stock.material.kind
      Re: rudder.stock.material.yield_strength in MPa
      Rm: rudder.stock.material.tensile_strength in MPa
    let:
      R:
        unit: MPa
        by: steel
        bronze, nickel-alloy, aluminium: {review: *not_steel}
        otherwise: min(Re, 0.7 * Rm, 450)
      # The exponent is 0.75 above 235 MPa and 1 below it, which is always the greater result.
      k: max((235 / R)^0.75, 235 / R)

  plate-factor:
    given:
      plate_steel: rudder.material.kind
      Re_plate: rudder.material.yield_strength in MPa
    let:
      k_plate:
        cases:
          - when: plate_steel != "carbon-steel" or Re_plate < 235
            review:
              en: S10.1.3.1 asks for rolled hull steel, and UR S4 has no factor for this material.
              es: S10.1.3.1 pide acero laminado de casco, y UR S4 no da factor para este material.
          - by: Re_plate
            ranges: [{below: 315, value: 1}, {below: 355, value: 0.78}, {below: 390, value: 0.72}, {value: 0.68}]

  torque:
    uses: [force, factor]
    given:
      c: rudder.mean_chord in m
      balance: rudder.balance
    let:
      r_ahead: {value: "c * max(abs(0.33 - balance), 0.1)", unit: m}
      r_astern: {value: c * (0.66 - balance), unit: m}
      QR_ahead: {value: CR_ahead * r_ahead, unit: N·m}
      QR_astern: {value: CR_astern * r_astern, unit: N·m}
      dt_ahead: {value: 4.2 * cbrt(QR_ahead * k), unit: mm}
      dt_astern: {value: 4.2 * cbrt(QR_astern * k), unit: mm}
      dt: {value: "max(dt_ahead, dt_astern)", unit: mm}

  bending:
    uses: torque
    given:
      lever: rudder.stock_lever in m
    let:
      M_ahead: {value: CR_ahead * lever, unit: N·m}
      M_astern: {value: CR_astern * lever, unit: N·m}
      dc_ahead: {value: dt_ahead * (1 + 4 / 3 * (M_ahead / QR_ahead)^2)^(1 / 6), unit: mm}
      dc_astern: {value: dt_astern * (1 + 4 / 3 * (M_astern / QR_astern)^2)^(1 / 6), unit: mm}
      dc: {value: "max(dc_ahead, dc_astern)", unit: mm}

  heel:
    uses: force
    let:
      B1:
        value: CR * max(rudder.heel_share, 0.5)
        unit: N
        note:
          en: the beam's reaction, but no less than the usual half of S10.9.1.1
          es: la reacción de la viga, pero no menos que la mitad habitual de S10.9.1.1

rules:
  - id: scope
    title: {en: Scope of UR S10, es: Alcance de UR S10}
    cite: {clause: S10.1.1.2, basis: primary}
    for_each: rudder
    uses: scope
    review:
      - when: not in_scope
        because:
          en: A ship under 24 m is outside the scope of UR S10, so its rudder is not judged. Use the flag's or the society's rules.
          es: Un buque de menos de 24 m queda fuera del alcance de UR S10, y su timón no se juzga. Use las reglas de la bandera o de la sociedad.
      - when: rudder.kind == "horn"
        because: *horn
      - when: rudder.material.kind in ["bronze", "nickel-alloy", "aluminium"]
        because: *not_steel
    example_inputs: {L: 24, rudder.kind: spade, rudder.material.kind: carbon-steel}
    examples:
      - {status: not-applicable}
      - {L: 23.99, status: review}
      - {rudder.kind: horn, status: review}
      - {rudder.material.kind: aluminium, status: review}
