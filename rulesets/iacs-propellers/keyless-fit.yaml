symbols:
  θ: {en: Half the taper, es: Mitad de la conicidad}
  K: {en: Hub diameter over the cone's, es: Diámetro del cubo sobre el del cono}
  hub_metal: {en: Row of the hub's constants, es: Fila de las constantes del cubo}
  E_hub: {en: Elastic modulus of the hub, es: Módulo de elasticidad del cubo}
  E_shaft: {en: Elastic modulus of the shaft, es: Módulo de elasticidad del eje}
  ν_hub: {en: Poisson's ratio of the hub, es: Coeficiente de Poisson del cubo}
  α_hub: {en: Thermal expansion of the hub, es: Dilatación térmica del cubo}
  compliance: {en: Pull-up for each MPa of pressure, es: Avance por cada MPa de presión}
  per_degree: {en: Pull-up for each degree colder, es: Avance por cada grado menos}
  S: {en: Factor of safety against slip, es: Factor de seguridad al deslizamiento}
  μ: {en: Coefficient of friction, es: Coeficiente de rozamiento}
  B: {en: Friction left over from the taper, es: Rozamiento que deja la conicidad}
  A: {en: Whole area of contact, es: Área total de contacto}
  c: {en: Factor for torsional vibration, es: Factor por vibración torsional}
  Fv: {en: Tangential force on the cone, es: Fuerza tangencial en el cono}
  T_speed: {en: Thrust from the vessel's speed, es: Empuje según la velocidad del buque}
  T_pitch: {en: Thrust from the pitch, es: Empuje según el paso}
  T_rule: {en: Thrust by the rule's formula, es: Empuje por la fórmula de la regla}
  T: {en: Thrust running free, es: Empuje en navegación libre}
  p_35: {en: Least pressure at 35 °C, es: Presión mínima a 35 °C}
  x_35: {en: Least pull-up at 35 °C, es: Avance mínimo a 35 °C}
  x_0: {en: Least pull-up at 0 °C, es: Avance mínimo a 0 °C}
  x_min: {en: Least pull-up at the fitting temperature, es: Avance mínimo a la temperatura de calado}
  W_35: {en: Least push-up load at 35 °C, es: Carga mínima de calado a 35 °C}
  W_0: {en: Least push-up load at 0 °C, es: Carga mínima de calado a 0 °C}
  W: {en: Least push-up load at the fitting temperature, es: Carga mínima de calado a la temperatura de calado}
  p_max: {en: Greatest pressure at 0 °C, es: Presión máxima a 0 °C}
  x_max_0: {en: Greatest pull-up at 0 °C, es: Avance máximo a 0 °C}
  x_max_35: {en: Greatest pull-up at 35 °C, es: Avance máximo a 35 °C}
  x_max: {en: Greatest pull-up at the fitting temperature, es: Avance máximo a la temperatura de calado}

# K3 is written in kgf, hence 9.80665.
definitions:
  cone:
    given:
      Ds: line.propeller.keyless_fit.shaft_diameter in mm
      Db: line.propeller.keyless_fit.hub_diameter in mm
      taper: line.propeller.keyless_fit.taper
      sleeve: line.propeller.keyless_fit.sleeve
      hub_kind: line.propeller.hub_material.kind
      alloy: line.propeller.hub_material.alloy
      shaft_kind: line.propeller_shaft.material.kind
      bore: line.propeller_shaft.bore in mm
    let:
      θ: taper / 2
      K: Db / Ds
      hub_metal:
        by: hub_kind
        carbon-steel, alloy-steel: '"steel"'
        bronze:
          by: alloy
          manganese-bronze, nickel-manganese-bronze: '"Cu1, Cu2"'
          nickel-aluminium-bronze, manganese-aluminium-bronze: '"Cu3, Cu4"'
          otherwise: &no_constants
            review:
              en: The rule's constants are for plain steels, and for hubs of Cu1 to Cu4.
              es: Las constantes de la regla son para aceros comunes, y para cubos de Cu1 a Cu4.
        otherwise: *no_constants
      E_hub:
        unit: MPa
        cases:
          - {when: hub_metal == "steel", value: 2.1e4 * 9.80665}
          - {when: 'hub_metal == "Cu1, Cu2"', value: 1.1e4 * 9.80665}
          - value: 1.2e4 * 9.80665
      E_shaft: {unit: MPa, by: shaft_kind, "carbon-steel, alloy-steel": 2.1e4 * 9.80665, otherwise: *no_constants}
      ν_hub: 0.29 if hub_metal == "steel" else 0.33
      α_hub: 12.0e-6 if hub_metal == "steel" else 17.5e-6
      compliance:
        cases:
          - when: sleeve or bore > 0
            review:
              en: The formulas are for a solid shaft, with no sleeve between it and the hub.
              es: Las fórmulas son para un eje macizo, sin manguito entre él y el cubo.
          - value: Ds / (2 * θ) * (((K^2 + 1) / (K^2 - 1) + ν_hub) / E_hub + (1 - 0.29) / E_shaft)
      per_degree: Ds / (2 * θ) * (α_hub - 12.0e-6)

  grip:
    uses: cone
    given:
      L: line.propeller.keyless_fit.length in mm
      method: line.propeller.keyless_fit.method
      engine: line.engine.kind
      Q: line.torque in N·m
      P: line.power in PS
      n: line.speed in rpm
      V: vessel.hull.service_speed in kn
      H: line.propeller.mean_pitch in mm
      T_free: line.propeller.keyless_fit.thrust in N
      T_greatest: line.stated_thrust in N
    let:
      S: 2.8
      μ:
        by: method
        oil-injection: 0.13
        otherwise:
          review:
            en: The rule gives a coefficient of friction only for oil injection.
            es: La regla solo da un coeficiente de rozamiento para la inyección de aceite.
      B: μ^2 - S^2 * θ^2
      A: {value: pi * Ds * L, unit: mm2}
      c:
        cases:
          - {when: engine != "diesel" or fitted(line.gearbox), value: 1.0}
          - {when: declared(line.engine.slip_coupling) and line.engine.slip_coupling, value: 1.0}
          - {when: declared(line.propeller.keyless_fit.elastic_coupling) and line.propeller.keyless_fit.elastic_coupling, value: 1.0}
          - value: 1.2
      Fv: {value: 2 * c * Q * 1000 / Ds, unit: N}
      T_speed: {value: 132 * P / V * 9.80665, unit: N}
      T_pitch: {value: 4.3e6 * P / (H * n) * 9.80665, unit: N}
      T_rule: T_speed if declared(vessel.hull.service_speed) else T_pitch
      # In the usual range more thrust asks for less pressure, so the thrust at bollard serves only as a cap.
      T:
        cases:
          - {when: declared(line.propeller.keyless_fit.thrust), value: T_free}
          - {when: declared(line.stated_thrust), value: "min(T_rule, T_greatest)"}
          - value: T_rule
      p_35:
        unit: MPa
        cases:
          - {when: μ > S * θ, value: S * T / (A * B) * (sqrt(μ^2 + B * (Fv / T)^2) - S * θ)}
          - review:
              en: So steep a cone is beyond the formula.
              es: Un cono tan abierto queda fuera de la fórmula.
      x_35: {value: p_35 * compliance, unit: mm}

  hub-stress:
    uses: cone
    given:
      Re: line.propeller.hub_material.yield_strength in MPa
    let:
      p_max: {value: 0.7 * Re * (K^2 - 1) / sqrt(3 * K^4 + 1), unit: MPa}
      x_max_0: {value: p_max * compliance, unit: mm}

rules:
  - id: least-pull-up
    title: {en: Least pull-up of a keyless propeller, es: Avance mínimo de una hélice sin chaveta}
    cite: {clause: K3.3, basis: primary}
    note:
      en: For a vessel with no ice class. The society may raise c for an extreme pulsating torque.
      es: Para un buque sin clase de hielo. La sociedad puede aumentar c si el par pulsante es extremo.
    for_each: line
    when: line.is_keyless
    uses: grip
    given: &fitted
      x: line.propeller.keyless_fit.pull_up in mm
      t: line.propeller.keyless_fit.temperature in °C
    let:
      x_min:
        unit: mm
        cases:
          - {when: t <= 35, value: x_35 + per_degree * (35 - t)}
          - review:
              en: The formula is for fitting at up to 35 °C.
              es: La fórmula es para calar a no más de 35 °C.
      W: {value: A * p_35 * x_min / x_35 * (μ + θ) / 1000, unit: kN}
    require: x >= x_min
    show: W
    if_failed: {en: The hub could slip when it is warm., es: El cubo podría deslizar cuando esté caliente.}
    example_inputs:
      {line.is_keyless: true, Q: 245080.2, P: 6036.72, n: 173, engine: diesel, fitted(line.gearbox): false, Ds: 320, Db: 620,
       L: 700, taper: 0.05, method: oil-injection, hub_kind: bronze, alloy: nickel-aluminium-bronze, shaft_kind: carbon-steel, bore: 0, sleeve: false, t: 20, x: 8.5}
    examples:
      - &sailing {vessel.hull.service_speed: 14, x: 8.3, T: 558171, p_35: 58.011, x_35: 7.767, limit: 8.295, W: 6758, status: pass}
      - {vessel.hull.service_speed: 14, x: 8.29, status: fail}
      - {H: 3200, limit: 8.424, status: pass}
      - {vessel.hull.service_speed: 14, line.stated_thrust: 400000, T: 400000, limit: 8.517, status: fail}
      - {<<: *sailing, line.stated_thrust: 900000}
      - {line.propeller.keyless_fit.thrust: 400000, limit: 8.517, status: fail}
      - {H: 3200, t: 35, limit: 7.896, status: pass}
      - {H: 3200, t: 35.1, status: review}
      - {H: 3200, t: -5, limit: 9.304, status: fail}
      - {H: 3200, fitted(line.gearbox): true, limit: 7.007, status: pass}
      - {H: 3200, engine: electric, c: 1.00, status: pass}
      - {H: 3200, line.engine.slip_coupling: true, c: 1.00, status: pass}
      - {H: 3200, line.propeller.keyless_fit.elastic_coupling: true, c: 1.00, status: pass}
      - {H: 3200, line.engine.slip_coupling: false, line.propeller.keyless_fit.elastic_coupling: false, c: 1.20, status: pass}
      - {H: 3200, alloy: manganese-bronze, limit: 9.023, status: fail}
      - {H: 3200, hub_kind: carbon-steel, limit: 4.996, status: pass}
      - {H: 3200, taper: 0.0928, limit: 8.865, status: fail}
      - {H: 3200, taper: 0.09285714285714, status: review}
      - {H: 3200, method: dry, status: review}
      - {H: 3200, sleeve: true, status: review}
      - {H: 3200, bore: 0.01, status: review}
      - {H: 3200, alloy: other, status: review}
      - {H: 3200, shaft_kind: austenitic-stainless, status: review}
      - {line.is_keyless: false, status: not-applicable}

  - id: greatest-pull-up
    title: {en: Greatest pull-up of a keyless propeller, es: Avance máximo de una hélice sin chaveta}
    cite: {clause: "K3.1, K3.3", basis: primary}
    note:
      en: The rule gives the limit at 0 °C. A hub fitted warmer tightens as it cools, so that is taken off; one fitted colder gains nothing.
      es: La regla da el límite a 0 °C. Un cubo calado más caliente aprieta al enfriarse, y eso se descuenta; uno calado más frío no gana nada.
    for_each: line
    when: line.is_keyless
    uses: hub-stress
    given: *fitted
    let:
      x_max: {value: "x_max_0 - per_degree * max(t, 0)", unit: mm}
    require: x <= x_max
    if_failed: {en: The hub would be overstressed at 0 °C., es: El cubo quedaría sobrecargado a 0 °C.}
    example_inputs:
      {line.is_keyless: true, Ds: 320, Db: 620, taper: 0.05, hub_kind: bronze, alloy: nickel-aluminium-bronze, Re: 245, shaft_kind: carbon-steel,
       bore: 0, sleeve: false, t: 20, x: 8.5}
    examples:
      - {x: 8.9, p_max: 71.795, x_max_0: 9.613, limit: 8.909, status: pass}
      - {x: 8.92, status: fail}
      - {t: -10, x: 9.62, limit: 9.613, status: fail}

  - id: pull-up-window
    title: {en: Room between the least and greatest pull-up, es: Margen entre el avance mínimo y el máximo}
    cite: {clause: K3.3, basis: primary}
    note:
      en: It follows from the two limits, and holds at every temperature if it holds at 0 °C.
      es: Se sigue de los dos límites, y vale a toda temperatura si vale a 0 °C.
    for_each: line
    when: line.is_keyless
    uses: [grip, hub-stress]
    # `analyse` draws its table from the values at 0 and 35 °C.
    let:
      x_0: {value: x_35 + per_degree * 35, unit: mm}
      x_max_35: {value: x_max_0 - per_degree * 35, unit: mm}
      W_35: {value: A * p_35 * (μ + θ) / 1000, unit: kN}
      W_0: {value: W_35 * x_0 / x_35, unit: kN}
    require: x_0 <= x_max_0
    show: [x_35, x_max_35, W_0, W_35]
    if_failed:
      en: No pull-up both holds the propeller and spares the hub. Lengthen the cone, or thicken the hub.
      es: Ningún avance sujeta la hélice sin sobrecargar el cubo. Alargue el cono o engruese el cubo.
    example_inputs:
      {line.is_keyless: true, Q: 245080.2, P: 6036.72, n: 173, vessel.hull.service_speed: 14, engine: diesel, fitted(line.gearbox): false, Ds: 320,
       Db: 620, L: 700, taper: 0.05, method: oil-injection, hub_kind: bronze, alloy: nickel-aluminium-bronze, Re: 245, shaft_kind: carbon-steel, bore: 0, sleeve: false}
    examples:
      - {actual: 8.999, limit: 9.613, x_max_35: 8.381, W_0: 7331, W_35: 6328, status: pass}
      - {Re: 229.4, status: pass}
      - {Re: 229.3, status: fail}

  - id: keyless-taper
    title: {en: Taper of a keyless cone, es: Conicidad de un cono sin chaveta}
    cite: {clause: K3.1, basis: primary}
    for_each: line
    when: line.is_keyless
    given:
      taper: line.propeller.keyless_fit.taper
    review: &sleeved
      - when: declared(line.propeller.keyless_fit.sleeve) and line.propeller.keyless_fit.sleeve
        because:
          en: K3 is not for a hub with a sleeve.
          es: La K3 no rige para un cubo con manguito.
    require: taper <= 1 / 15
    examples:
      - {taper: 0.05, line.propeller.keyless_fit.sleeve: false, status: pass}
      - {taper: 0.0667, line.propeller.keyless_fit.sleeve: true, status: review}
      - {taper: 0.06666666666667, status: pass}
      - {taper: 0.0667, status: fail}

  - id: cone-contact
    title: {en: Contact of the propeller cone, es: Contacto del cono de la hélice}
    cite: {clause: K3.1, basis: primary}
    for_each: line
    when: line.is_keyless
    given:
      contact: line.cone_contact in %
    caveats:
      - because:
          en: No bare band may run right round the hub, or along its whole length. That is not checked here.
          es: Ninguna franja sin contacto puede rodear el cubo ni recorrer todo su largo. Eso no se verifica aquí.
    review: *sleeved
    require: contact >= 70
    examples:
      - {contact: 80, line.propeller.keyless_fit.sleeve: false, status: pass}
      - {contact: 80, line.propeller.keyless_fit.sleeve: true, status: review}
      - {contact: 70, status: pass}
      - {contact: 69.9, status: fail}

  - id: propeller-nut
    title: {en: Locked nut on a keyless propeller, es: Tuerca asegurada en una hélice sin chaveta}
    cite: {clause: K3.1, basis: primary}
    for_each: line
    when: line.is_keyless
    review: *sleeved
    require: line.propeller.keyless_fit.nut_locked
    examples:
      - {line.propeller.keyless_fit.nut_locked: true, line.propeller.keyless_fit.sleeve: false, status: pass}
      - {line.propeller.keyless_fit.nut_locked: true, line.propeller.keyless_fit.sleeve: true, status: review}
      - {line.propeller.keyless_fit.nut_locked: true, status: pass}
      - {line.propeller.keyless_fit.nut_locked: false, status: fail}
