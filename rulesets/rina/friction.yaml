symbols:
  smooth_drive: {en: No diesel drives it stiffly, es: Ningún diésel lo arrastra rígidamente}
  M: {en: Transmitted torque, es: Par transmitido}
  S: {en: Factor of safety against slip, es: Factor de seguridad al deslizamiento}
  M_friction: {en: Torque that friction holds, es: Par que resiste el roce}
  stress: {en: Equivalent stress, es: Tensión equivalente}
  y: {en: Hub's outer over inner diameter, es: Diámetro exterior del cubo sobre el interior}
  Dy: {en: Bore of the hub, es: Diámetro interior del cubo}
  w: {en: Shaft's bore over its diameter, es: Diámetro interior del eje sobre el exterior}
  B: {en: Compliance of hub and shaft, es: Flexibilidad del cubo y del eje}
  p: {en: Contact pressure, es: Presión de contacto}
  μ: {en: Coefficient of friction, es: Coeficiente de roce}
  grip: {en: Force that friction holds, es: Fuerza que resiste el roce}
  force: {en: Force from torque and thrust, es: Fuerza debida al par y al empuje}
  hub_stress: {en: Equivalent stress at the hub's bore, es: Tensión equivalente en el interior del cubo}
  shaft_stress: {en: Equivalent stress in the shaft, es: Tensión equivalente en el eje}

definitions:
  transmitted:
    given:
      mean: coupling.torque in N·m
      vibratory: coupling.greatest_vibratory_torque in N·m
    let:
      smooth_drive: >-
        line.engine.kind != "diesel" or line.engine.slip_coupling
        or (declared(line.has_highly_elastic_coupling) and line.has_highly_elastic_coupling)
      M: {unit: N·m, by: smooth_drive, true: mean, false: "mean + max(0.2 * mean, vibratory)"}
      # With a stiff diesel drive M holds the calculated vibration, which earns the lower factor.
      S: 2.5 if vessel.line_count > 1 or not smooth_drive else 2.8

  # Lamé's thick cylinders, in steel, on each shaft that the coupling joins.
  shrunk:
    given:
      Dw: coupling.shrink_fit.shaft_diameter in mm
      sleeve: coupling.shrink_fit.sleeve_diameter in mm
      Dz: coupling.shrink_fit.hub_diameter in mm
      h: coupling.shrink_fit.length in mm
      least: coupling.shrink_fit.least_interference in mm
      greatest: coupling.shrink_fit.greatest_interference in mm
      Re: coupling.shrink_fit.material.yield_strength in MPa
      bore: shaft.bore in mm
      thrust: shaft.thrust in kN
    let:
      Dy: {unit: mm, cases: [{when: declared(coupling.shrink_fit.sleeve_diameter), value: sleeve}, {value: Dw}]}
      y: Dz / Dy
      w: bore / Dw
      B:
        cases:
          - when: not coupling.is_all_plain_steel
            review:
              en: The fit is worked out only for a hub and shafts of carbon or alloy steel, which expand alike.
              es: El ajuste solo se calcula con cubo y ejes de acero al carbono o aleado, que se dilatan por igual.
          - when: bore >= Dw
            review: {en: The seat is no wider than the shaft's bore., es: El asiento no es mayor que el diámetro interior del eje.}
          # Poisson's ratio cancels between two steels.
          - value: ((y^2 + 1) / (y^2 - 1) + (1 + w^2) / (1 - w^2)) / 205900
      hub_stress: {value: sqrt(1 + 3 * y^4) / (y^2 - 1) * greatest / (Dy * B), unit: MPa}

rules:
  - id: flange-friction
    title: {en: Friction between clamped flanges, es: Roce entre bridas apretadas}
    cite: &clamped {clause: "Sec 7, 2.5.1 e", basis: primary}
    note: {en: Friction is taken to act at the pitch circle., es: Se supone que el roce actúa en el círculo de pernos.}
    for_each: coupling
    when: &clearance coupling.kind == "flange" and not coupling.bolts.are_fitted
    uses: transmitted
    given:
      i: coupling.bolts.count
      preload: coupling.bolts.preload in N
      D: coupling.bolts.pitch_circle in m
    let:
      M_friction: {value: 0.18 * i * preload * D / 2, unit: N·m}
    require: M_friction >= S * M
    example_inputs:
      {coupling.kind: flange, coupling.bolts.are_fitted: false, line.engine.kind: diesel, line.engine.slip_coupling: false,
       vessel.line_count: 1, i: 10, preload: 100000, D: 0.3, mean: 9000, vibratory: 100}
    examples:
      - {actual: 27000, limit: 27000, status: pass}
      - {vibratory: 1900, limit: 27250, status: fail}
      - {line.engine.kind: electric, limit: 25200, status: pass}
      - {line.has_highly_elastic_coupling: true, vessel.line_count: 2, limit: 22500, status: pass}
      - {coupling.bolts.are_fitted: true, status: not-applicable}

  - id: bolt-tightening-stress
    title: {en: Stress in a tightened bolt, es: Tensión en un perno apretado}
    cite: *clamped
    note: {en: From the preload alone. Tightening by torque adds a shear., es: Solo por la precarga. Apretar por par añade un corte.}
    for_each: coupling
    when: *clearance
    given:
      preload: coupling.bolts.preload in N
      d: coupling.bolts.least_diameter in mm
      Re: coupling.bolts.material.yield_strength in MPa
    let:
      stress: {value: 4 * preload / (pi * d^2), unit: MPa}
    require: stress <= 0.8 * Re
    example_inputs: {coupling.kind: flange, coupling.bolts.are_fitted: false, d: 20, Re: 640}
    examples:
      - {preload: 160800, actual: 511.8, status: pass}
      - {preload: 160900, status: fail}

  - id: shrink-fit-grip
    title: {en: Grip of a shrunk coupling, es: Agarre de un acoplamiento calado}
    cite: &shrunk {clause: "Sec 7, 2.5.2", basis: primary}
    note: &lame
      en: RINA gives no formula for the pressure. It is Lamé's, with no loss to roughness.
      es: RINA no da una fórmula para la presión. Es la de Lamé, sin pérdida por rugosidad.
    for_each: coupling
    over: {shaft: coupling.joined_shafts}
    when: coupling.is_shrunk
    uses: [transmitted, shrunk]
    let:
      p: {value: least / (Dw * B), unit: MPa}
      μ: {by: coupling.shrink_fit.method, oil-injection: 0.14, dry: 0.18}
      grip: {value: μ * p * pi * Dw * h / 1000, unit: kN}
      force: {value: sqrt((2 * M / Dw)^2 + thrust^2), unit: kN}
    review: &sleeved
      - when: declared(coupling.shrink_fit.sleeve_diameter)
        because:
          en: With a sleeve between hub and shaft, the maker's calculation is needed.
          es: Con un manguito entre el cubo y el eje hace falta el cálculo del fabricante.
    require: grip >= S * force
    example_inputs: &fit
      {coupling.is_shrunk: true, coupling.is_all_plain_steel: true, Dw: 100, Dz: 200, bore: 0}
    examples:
      - &held {line.engine.kind: electric, vessel.line_count: 1, coupling.shrink_fit.method: oil-injection, h: 150, least: 0.1,
               mean: 8000, thrust: 80, p: 77.21, actual: 509.4, limit: 500.9, status: pass}
      - {<<: *held, mean: 8200, limit: 510.9, status: fail}
      - {<<: *held, coupling.shrink_fit.method: dry, bore: 50, p: 61.77, actual: 524.0}
      - {coupling.shrink_fit.sleeve_diameter: 110, status: review}
      - {<<: *held, coupling.is_all_plain_steel: false, p: null, actual: null, limit: null, status: review}

  - id: shrink-fit-stress
    title: {en: Stress in a shrunk coupling, es: Tensión en un acoplamiento calado}
    cite: *shrunk
    note: *lame
    for_each: coupling
    over: {shaft: coupling.joined_shafts}
    when: coupling.is_shrunk
    uses: shrunk
    given: {Re_shaft: shaft.material.yield_strength in MPa}
    let:
      p: {value: greatest / (Dw * B), unit: MPa}
      shaft_stress: {unit: MPa, cases: [{when: bore == 0, value: p}, {value: 2 * p / (1 - w^2)}]}
    review: *sleeved
    require: [hub_stress <= 0.8 * Re, shaft_stress <= 0.8 * Re_shaft]
    example_inputs: {<<: *fit, greatest: 0.1, Re: 226, Re_shaft: 300}
    examples:
      - {hub_stress: 180.16, shaft_stress: 77.21, status: pass}
      - {Re: 225, status: fail}
      - {bore: 100, status: review}
      - {Re: 225.203125, status: pass}
      - {Re_shaft: 96.515625, status: pass}
      - {bore: 50, Re_shaft: 205, shaft_stress: 164.72, status: fail}
