x-blade: &blade {L: 30, rudder.kind: spade, rudder.profile: naca, rudder.position: in-jet, V: 11, V_back: 5, b: 1.8, A: 2.16}
x-stock: &stock {<<: *blade, c: 1.2, balance: 0.25, steel: carbon-steel, Re: 235, Rm: 400, d: 170, rudder.coupling.kind: keyed-cone}
x-cone: &cone {<<: *stock, d0: 170, taper: 0.1, l: 300, da: 280, cone_lever: 0.85}

symbols:
  coned: {en: The stock is joined by a cone, es: La mecha se une con un cono}
  QF: {en: Design yield moment of the stock, es: Momento de fluencia de proyecto de la mecha}
  Q_friction: {en: Torque that friction must carry, es: Par que debe transmitir el roce}
  Mc: {en: Bending moment at the top of the cone, es: Momento flector en lo alto del cono}
  dm: {en: Mean diameter of the cone, es: Diámetro medio del cono}
  du: {en: Diameter at the cone's small end, es: Diámetro del extremo menor del cono}
  α: {en: Cone's mean diameter over the gudgeon's, es: Diámetro medio del cono sobre el del núcleo}
  p: {en: Surface pressure at this limit, es: Presión de contacto en este límite}
  x_limit: {en: Push-up that gives that pressure, es: Calado que da esa presión}
  slope: {en: Length of cone for a unit change of diameter, es: Largo de cono por unidad de cambio del diámetro}
  dk: {en: Diameter of the cone at the key's mid-length, es: Diámetro del cono a media longitud de la chaveta}
  a: {en: Area of the key, es: Área de la chaveta}
  a_min: {en: Least area of the key, es: Área mínima de la chaveta}

definitions:
  cone:
    uses: scope
    given:
      d0: rudder.coupling.cone.diameter in mm
      taper: rudder.coupling.cone.taper
      l: rudder.coupling.cone.length in mm
      da: rudder.coupling.cone.gudgeon_diameter in mm
      x: rudder.coupling.cone.push_up in mm
    let:
      coned: in_scope and fitted(rudder.coupling) and rudder.coupling.kind in ["keyed-cone", "hydraulic-cone"]
      slope: 1 / taper
      dm: {value: d0 - taper * l / 2, unit: mm}
      du: {value: d0 - taper * l, unit: mm}
      α: dm / da

  push-up:
    let:
      x_limit:
        value: p * dm / (206000 * (1 - α^2) / 2 * taper) + 0.8 * 0.01 / taper
        unit: mm
        note:
          en: S10 gives no figure for E; steel's 206 GPa is taken
          es: S10 no da el valor de E; se toman los 206 GPa del acero

  yield-moment:
    uses: [cone, torque]
    given:
      d: rudder.stock.diameter in mm
    let:
      QF: {value: "0.02664 * min(max(d, dt), 1.145 * dt)^3 / k", unit: N·m}

  cone-moment:
    uses: [cone, force, push-up]
    given:
      cone_lever: rudder.cone_lever in m
    let:
      Mc: {value: CR * cone_lever, unit: N·m}

  key:
    uses: yield-moment
    given:
      d_key: rudder.coupling.key.mean_diameter in mm
      lk: rudder.coupling.key.length in mm
      Re_key: rudder.coupling.key.material.yield_strength in MPa
    let:
      # A key can lie no higher than flush with the cone's large end.
      dk: {value: "min(d_key, d0 - taper * lk / 2)", unit: mm}

rules:
  - id: rudder-cone-taper
    title: {en: Taper of the stock's cone, es: Conicidad del cono de la mecha}
    cite: {clause: "S10.6.3.1, S10.6.4.1", basis: primary}
    note:
      en: The figure is N in a taper of 1:N. The text words both ranges as what a cone should have.
      es: La cifra es N en una conicidad 1:N. El texto da ambos intervalos como lo que un cono debería tener.
    for_each: rudder
    when: coned
    uses: cone
    require:
      - {when: rudder.coupling.kind == "keyed-cone", require: 8 <= slope <= 12}
      - {when: rudder.coupling.kind == "hydraulic-cone", require: 12 <= slope <= 20}
    example_inputs: {L: 30, rudder.coupling.kind: keyed-cone}
    examples:
      - {taper: 0.125, status: pass}
      - {taper: 0.126, status: fail}
      - {taper: 0.083333333333, status: pass}
      - {taper: 0.083, status: fail}
      - {rudder.coupling.kind: hydraulic-cone, taper: 0.083333333333, status: pass}
      - {rudder.coupling.kind: hydraulic-cone, taper: 0.084, status: fail}
      - {rudder.coupling.kind: hydraulic-cone, taper: 0.05, status: pass}
      - {rudder.coupling.kind: hydraulic-cone, taper: 0.049, status: fail}
      - {rudder.coupling.kind: vertical-flange, status: not-applicable}

  - id: rudder-cone-length
    title: {en: Length of the stock's keyed cone, es: Largo del cono con chaveta de la mecha}
    cite: {clause: S10.6.3.1, basis: primary}
    for_each: rudder
    when: coned and rudder.coupling.kind == "keyed-cone"
    uses: cone
    require: l >= 1.5 * d0
    example_inputs: {L: 30, rudder.coupling.kind: keyed-cone, d0: 170}
    examples:
      - {l: 255, status: pass}
      - {l: 254, status: fail}

  - id: stock-diameter-at-cone
    title: {en: Diameter of the rudder stock at its cone, es: Diámetro de la mecha en su cono}
    cite: {clause: S10.4.2, basis: primary}
    for_each: rudder
    when: coned
    uses: [cone, bending]
    given:
      lever: rudder.cone_lever in m
    require: d0 >= dc
    example_inputs: {<<: *blade, c: 1.2, balance: 0.25, steel: carbon-steel, Re: 235, Rm: 400, rudder.coupling.kind: keyed-cone, lever: 0.85}
    examples:
      - {d0: 148.03, status: pass}
      - {d0: 148.02, status: fail}

  - id: rudder-key-shear-area
    title: {en: Shear area of the rudder's key, es: Área de corte de la chaveta del timón}
    cite: {clause: S10.6.3.2, basis: primary}
    for_each: rudder
    when: coned and rudder.coupling.kind == "keyed-cone"
    uses: key
    given:
      w: rudder.coupling.key.width in mm
    let:
      a: {value: w * lk / 100, unit: cm2}
      a_min: {value: 17.55 * QF / (dk * Re_key), unit: cm2}
    require: a >= a_min
    example_inputs: {<<: *stock, d0: 170, taper: 0.1, d_key: 155, Re_key: 300, lk: 100}
    examples:
      - {w: 5.95, QF: 15741.00, status: pass}
      - {w: 5.94, status: fail}
      - {d_key: 170, w: 5.59, dk: 165.0, status: pass}
      - {d_key: 170, w: 5.58, status: fail}
      - {d: 80, d_key: 100, w: 7.9792128, status: pass}
      - {d: 80, w: 10, QF: 13639.68, status: pass}
      - {d: 60, w: 10, QF: 10486.15, status: pass}
      - {d: 72, Re: 340, Rm: 600, w: 10, QF: 13117.17, status: pass}

  - id: rudder-key-flank
    title: {en: Bearing area of the rudder's key, es: Área de apoyo de la chaveta del timón}
    cite: {clause: S10.6.3.2, basis: primary}
    for_each: rudder
    when: coned and rudder.coupling.kind == "keyed-cone"
    uses: key
    given:
      h: rudder.coupling.key.flank_height in mm
      Re_gudgeon: rudder.coupling.material.yield_strength in MPa
    let:
      a: {value: h * lk / 100, unit: cm2}
      a_min: {value: "5 * QF / (dk * min(Re_key, Re, Re_gudgeon))", unit: cm2}
    require: a >= a_min
    example_inputs: {<<: *stock, d0: 170, taper: 0.1, d_key: 155, Re_key: 300, Re_gudgeon: 200, lk: 100}
    examples:
      - {h: 2.54, status: pass}
      - {h: 2.53, status: fail}
      - {d: 80, d_key: 100, h: 3.40992, status: pass}

  - id: rudder-nut
    title: {en: Nut of the stock's keyed cone, es: Tuerca del cono con chaveta de la mecha}
    cite: {clause: S10.6.3.3, basis: primary}
    for_each: rudder
    when: coned and rudder.coupling.kind == "keyed-cone"
    uses: cone
    given:
      dg: rudder.coupling.cone.nut.thread_diameter in mm
      hn: rudder.coupling.cone.nut.height in mm
      dn: rudder.coupling.cone.nut.outer_diameter in mm
    require: [dg >= 0.65 * d0, hn >= 0.6 * dg, "dn >= max(1.2 * du, 1.5 * dg)"]
    example_inputs: {L: 30, rudder.coupling.kind: keyed-cone, d0: 200, taper: 0.1, l: 300, dg: 130, hn: 78, dn: 204}
    examples:
      - {status: pass}
      - {dg: 129, status: fail}
      - {hn: 77, status: fail}
      - {dn: 203, status: fail}
      - {dg: 140, hn: 90, dn: 210, status: pass}
      - {dg: 140, hn: 90, dn: 209, status: fail}

  - id: rudder-gudgeon-diameter
    title: {en: Gudgeon around the stock's cone, es: Núcleo que rodea el cono de la mecha}
    cite: {clause: S10.6.4.2, basis: primary}
    for_each: rudder
    when: coned
    uses: cone
    require: da >= 1.25 * d0
    example_inputs: {L: 30, rudder.coupling.kind: hydraulic-cone, d0: 200}
    examples:
      - {da: 250, status: pass}
      - {da: 249, status: fail}

  - id: rudder-least-push-up
    title: {en: Least push-up of the stock's cone, es: Calado mínimo del cono de la mecha}
    cite: {clause: S10.6.4.3, basis: primary}
    note:
      en: With a key, friction carries half the yield moment (6.3.4), unless the society accepts the key alone (6.3.5).
      es: Con chaveta, el roce transmite la mitad del momento de fluencia (6.3.4), salvo que la sociedad acepte la chaveta sola (6.3.5).
    for_each: rudder
    when: coned
    uses: [yield-moment, cone-moment]
    let:
      Q_friction: {unit: N·m, by: rudder.coupling.kind, keyed-cone: 0.5 * QF, hydraulic-cone: QF}
      p: {value: "1000 * max(2 * Q_friction / (dm^2 * l * pi * 0.15), 6 * Mc / (l^2 * dm))", unit: MPa}
    require: x >= x_limit
    show: p
    example_inputs: *cone
    examples:
      - {x: 0.44, p: 16.19, status: pass}
      - {x: 0.43, status: fail}
      - {x: 0.431204249497, status: pass}
      - {cone_lever: 0.1, x: 1, p: 4.63, status: pass}
      - {rudder.coupling.kind: hydraulic-cone, cone_lever: 0.1, x: 1, p: 9.27, status: pass}

  - id: rudder-greatest-push-up
    title: {en: Greatest push-up of the stock's cone, es: Calado máximo del cono de la mecha}
    cite: {clause: S10.6.4.3, basis: primary}
    for_each: rudder
    when: coned
    uses: cone-moment
    given:
      Re_gudgeon: rudder.coupling.material.yield_strength in MPa
    let:
      p: {value: 0.95 * Re_gudgeon * (1 - α^2) / sqrt(3 + α^4) - 3500 * Mc / (dm * l^2), unit: MPa}
    review:
      - when: rudder.coupling.material.kind != "carbon-steel"
        because:
          en: S10.1.3.4 names carbon-manganese steel only. Another needs the society's consent.
          es: S10.1.3.4 solo nombra el acero al carbono-manganeso. Otro necesita la conformidad de la sociedad.
    require: x <= x_limit
    show: p
    example_inputs:
      <<: *blade
      rudder.coupling.kind: hydraulic-cone
      rudder.coupling.material.kind: carbon-steel
      d0: 170
      taper: 0.05
      l: 300
      da: 280
      cone_lever: 0.85
      Re_gudgeon: 235
    examples:
      - {x: 3.72, p: 74.90, status: pass}
      - {x: 3.73, status: fail}
      - {rudder.coupling.material.kind: bronze, x: 1, status: review}
