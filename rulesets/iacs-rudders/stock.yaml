# The examples' rudder: chords of 1.4 and 1 m, 1.8 m high, its neck bearing 0.25 m above the blade.
x-spade: &spade {L: 30, rudder.kind: spade, rudder.profile: naca, rudder.position: in-jet, V: 11, V_back: 5, b: 1.8, c: 1.2, A: 2.16, balance: 0.25}
x-stock: &stock {<<: *spade, steel: carbon-steel, Re: 235, Rm: 400, lever: 1.1}
x-other-steel: &other_steel
  en: S10.1.3.4 names carbon-manganese steel only. Another needs the society's consent.
  es: S10.1.3.4 solo nombra el acero al carbono-manganeso. Otro necesita la conformidad de la sociedad.

rules:
  - id: stock-material
    title: {en: Material of the rudder stock, es: Material de la mecha del timón}
    cite: {clause: S10.1.3.5, basis: primary}
    for_each: rudder
    when: in_scope
    uses: scope
    given:
      steel: rudder.stock.material.kind
      Re: rudder.stock.material.yield_strength in MPa
    review:
      - {when: steel != "carbon-steel" and Re >= 200, because: *other_steel}
    require: Re >= 200
    example_inputs: {L: 30, steel: carbon-steel}
    examples: &material_examples
      - {Re: 200, status: pass}
      - {Re: 199, status: fail}
      - {steel: austenitic-stainless, Re: 200, status: review}
      - {steel: austenitic-stainless, Re: 199, status: fail}

  - id: stock-diameter-at-tiller
    title: {en: Diameter of the rudder stock at the tiller, es: Diámetro de la mecha en la caña}
    cite: {clause: S10.4.1, basis: primary}
    note:
      en: >-
        Force and torque are by S10.2.1. Astern, the speed is at least half the rule speed ahead, after any raising of that
        below 10 kn. No rudder post is credited.
      es: >-
        Fuerza y par según S10.2.1. Atrás, la velocidad es al menos la mitad de la reglamentaria avante, ya aumentada si baja
        de 10 nudos. No se computa codaste popel.
    for_each: rudder
    when: in_scope
    uses: torque
    given:
      d: rudder.head_diameter in mm
    review:
      - {when: steel != "carbon-steel" and d >= dt, because: *other_steel}
    require: d >= dt
    show: [CR_ahead, QR_ahead, CR_astern, QR_astern]
    example_inputs: {<<: *spade, steel: carbon-steel, Re: 235, Rm: 400, d: 120}
    examples:
      - {d: 73.3, CR_ahead: 44274, QR_ahead: 5312.9, limit: 73.29, CR_astern: 8050, QR_astern: 3960.5, dt_astern: 66.45, status: pass}
      - {d: 73.2, status: fail}
      - {V_back: 8, d: 85, limit: 85.31, status: fail, note: astern governs}
      - {V: 7, V_back: 3, V_ahead: 9.00, V_astern: 4.50, status: pass}
      - {balance: 0.1, r_ahead: 0.276, status: pass}
      - {balance: 0.45, r_ahead: 0.144, status: pass, note: an overbalanced rudder pulls the other way}
      - {b: 3, A: 3.6, K1: 1.333, status: pass}
      - {rudder.profile: flat-side, K2_ahead: 1.10, K2_astern: 0.90, status: pass}
      - {rudder.profile: hollow, K2_ahead: 1.35, K2_astern: 0.90, status: pass}
      - {rudder.profile: high-lift, K2_ahead: 1.70, K2_astern: 1.30, status: pass}
      - {rudder.profile: fish-tail, K2_ahead: 1.40, K2_astern: 0.80, status: pass}
      - {rudder.profile: single-plate, K2_ahead: 1.00, K2_astern: 1.00, status: pass}
      - {rudder.profile: mixed, K2_ahead: 1.21, K2_astern: 0.90, status: pass}
      - {rudder.position: outside-jet, K3: 0.80, status: pass}
      - {rudder.position: behind-nozzle, K3: 1.15, status: pass}
      - {Re: 200, k: 1.175, status: pass}
      - {Re: 340, Rm: 600, k: 0.758, limit: 66.82, status: pass}
      - {Re: 400, Rm: 500, R: 350.0, status: pass}
      - {Re: 600, Rm: 800, R: 450.0, status: pass}
      - {steel: duplex-stainless, status: review}
      - {steel: duplex-stainless, d: 73.2, status: fail}
      - {steel: bronze, status: review}
      - {rudder.kind: horn, status: review}
      - {L: 23.99, status: not-applicable}

  - id: stock-diameter
    title: {en: Diameter of the rudder stock, es: Diámetro de la mecha del timón}
    cite: {clause: S10.4.2, basis: primary}
    note:
      en: >-
        At the stock's greatest moment, by Annex S10.2 for a spade and the beam of Annex S10.4 on a heel. The stock's taper
        above the neck bearing, and a trunk that reaches into the blade, are not checked.
      es: >-
        Con el mayor momento de la mecha, según el anexo S10.2 si es suspendido y la viga del anexo S10.4 si es apoyado. No se
        verifican la reducción de la mecha sobre la limera ni una limera que entre en la pala.
    for_each: rudder
    when: in_scope
    uses: bending
    given:
      d: rudder.neck_diameter in mm
    review:
      - {when: steel != "carbon-steel" and d >= dc, because: *other_steel}
    require: d >= dc
    show: [CR_ahead, QR_ahead, M_ahead]
    example_inputs: {<<: *stock, d: 161.2}
    examples:
      - {M_ahead: 48702, limit: 161.15, status: pass}
      - {d: 161.1, status: fail}
      - {V_back: 13, limit: 165.57, status: fail, note: astern governs}
      - {steel: alloy-steel, status: review}
      - {steel: alloy-steel, d: 161.1, status: fail}
      - {rudder.kind: horn, status: review}
      - {L: 23.99, status: not-applicable}

  - id: rudder-bolt-material
    adopt: stock-material
    title: {en: Material of the rudder's coupling bolts, es: Material de los pernos del timón}
    cite: {clause: S10.1.3.5, basis: primary}
    when: in_scope and fitted(rudder.coupling) and rudder.coupling.kind in ["horizontal-flange", "vertical-flange"]
    given:
      steel: rudder.coupling.bolts.material.kind
      Re: rudder.coupling.bolts.material.yield_strength in MPa
    example_inputs: {L: 30, rudder.coupling.kind: vertical-flange, steel: carbon-steel}
    examples: *material_examples

  - id: rudder-key-material
    adopt: stock-material
    title: {en: Material of the rudder's key, es: Material de la chaveta del timón}
    cite: {clause: S10.1.3.5, basis: primary}
    when: in_scope and fitted(rudder.coupling) and rudder.coupling.kind == "keyed-cone"
    given:
      steel: rudder.coupling.key.material.kind
      Re: rudder.coupling.key.material.yield_strength in MPa
    example_inputs: {L: 30, rudder.coupling.kind: keyed-cone, steel: carbon-steel}
    examples: *material_examples

  - id: pintle-material
    adopt: stock-material
    title: {en: Material of the pintle, es: Material del pinzote}
    cite: {clause: S10.1.3.5, basis: primary}
    when: in_scope and rudder.kind != "spade"
    given:
      steel: rudder.pintle.material.kind
      Re: rudder.pintle.material.yield_strength in MPa
    example_inputs: {L: 30, rudder.kind: heel, steel: carbon-steel}
    examples: *material_examples
