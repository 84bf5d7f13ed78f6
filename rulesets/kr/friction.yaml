x-note: &optional
  en: The Guidance's method is optional. The society may accept the maker's calculation instead.
  es: El método de la Guía es opcional. La sociedad puede aceptar en su lugar el cálculo del fabricante.

symbols:
  k: {en: Factor for a sleeve, es: Factor por el manguito}
  needed: {en: Least interference, es: Apriete mínimo}

rules:
  - id: shrink-fit-grip
    title: {en: Grip of a shrunk coupling, es: Agarre de un acoplamiento calado}
    cite: {clause: "Guidance Ch 3, 207.1 (1), (2)", basis: primary}
    note: *optional
    for_each: coupling
    over: {shaft: coupling.joined_shafts}
    when: coupling.is_shrunk
    uses: rina/shrunk
    given:
      P: shaft.power in kW
      n: shaft.speed in rpm
    let:
      k: 1.1 if declared(coupling.shrink_fit.sleeve_diameter) else 1
      needed: {value: k * 8000 * B / h * sqrt((19100 * P / (n * Dw))^2 + thrust^2), unit: mm}
    require: least >= needed
    example_inputs:
      {coupling.is_shrunk: true, coupling.is_all_plain_steel: true, Dw: 100, Dz: 200, bore: 0, h: 150, P: 600, n: 720, thrust: 80}
    examples:
      - {least: 0.1231, limit: 0.12305, B: 0.0000130, basis: primary, status: pass}
      - {least: 0.123, status: fail}
      - {least: 0.135, coupling.shrink_fit.sleeve_diameter: 110, Dz: 220, limit: 0.13535, status: fail}

  - id: shrink-fit-stress
    title: {en: Stress in a shrunk coupling, es: Tensión en un acoplamiento calado}
    cite: {clause: "Guidance Ch 3, 207.1 (3)", basis: primary}
    note: *optional
    for_each: coupling
    over: {shaft: coupling.joined_shafts}
    when: coupling.is_shrunk
    uses: rina/shrunk
    require: hub_stress <= 0.75 * Re
    example_inputs: {coupling.is_shrunk: true, coupling.is_all_plain_steel: true, Dw: 100, Dz: 200, bore: 0, greatest: 0.1}
    examples:
      - {Re: 241, actual: 180.16, status: pass}
      - {Re: 240, status: fail}
