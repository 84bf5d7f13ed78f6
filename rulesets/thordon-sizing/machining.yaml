x-cite: &manual {basis: secondary, source: leon-2007}

symbols:
  wall: {en: Nominal wall thickness, es: Espesor nominal de pared}
  tolerance: {en: Machining tolerance, es: Tolerancia de mecanizado}
  outside_diameter: {en: Outside diameter to machine, es: Diámetro exterior de mecanizado}
  outside_tolerance: {en: Tolerance on the outside diameter, es: Tolerancia del diámetro exterior}
  closure: {en: Closure of the bore on fitting, es: Cierre del diámetro interior al montar}
  degrees_below_0: {en: "Warming from shop temperature, below 0 °C", es: "Calentamiento desde el taller, bajo 0 °C"}
  degrees_0_to_30: {en: Warming between 0 and 30 °C, es: Calentamiento entre 0 y 30 °C}
  degrees_above_30: {en: Warming above 30 °C, es: Calentamiento por encima de 30 °C}
  expansion: {en: Thermal expansion per unit length, es: Dilatación térmica por unidad de longitud}
  thermal: {en: Bore allowance for thermal expansion, es: Margen del diámetro interior por dilatación}
  swell_factor: {en: Swell per unit of wall thickness, es: Hinchamiento por unidad de espesor de pared}
  swell: {en: Bore allowance for swell in water, es: Margen del diámetro interior por hinchamiento}
  bore: {en: Bore to machine, es: Diámetro interior de mecanizado}
  bore_tolerance: {en: Tolerance on the bore, es: Tolerancia del diámetro interior}
  length: {en: Length to machine, es: Longitud de mecanizado}
  liquid_nitrogen: {en: Liquid nitrogen for freeze fitting, es: Nitrógeno líquido para montar en frío}
  factor_max: {en: Greatest closure factor for the grade, es: Factor de cierre máximo del grado}
  t_max: {en: Highest working temperature allowed when wet, es: Temperatura máxima de trabajo en agua}

rules:
  - id: machining
    title: {en: Machining dimensions, es: Medidas de mecanizado}
    cite: {<<: *manual, clause: Sizing}
    note:
      en: Interference, closure factor and running clearance come from the maker's charts. Swell in water is always allowed for.
      es: La interferencia, el factor de cierre y el huelgo de giro salen de las gráficas del fabricante. Siempre se cuenta con el hinchamiento en agua.
    for_each: new-bush
    given:
      housing: bush.housing in mm
      housing_tolerance: bush.housing_tolerance in mm
      shaft: bush.shaft in mm
      interference: bush.interference in mm
      closure_factor: bush.closure_factor
      running_clearance: bush.running_clearance in mm
      warmest: bush.warmest in °C
      shop: bush.shop_temperature in °C
      housing_length: bush.length in mm
      mass: bush.mass in kg
    let:
      wall: {value: (housing - shaft) / 2, unit: mm}
      tolerance:
        unit: mm
        by: housing
        ranges:
          - {up_to: 380, value: 0.13}
          - review:
              en: The machining tolerance is known only up to 380 mm.
              es: La tolerancia de mecanizado solo se conoce hasta 380 mm.
      outside_diameter:
        unit: mm
        by: bush.fit
        interference: housing + housing_tolerance + interference
        bonded: housing - housing_tolerance - 0.50
      outside_tolerance: {unit: mm, by: bush.fit, interference: tolerance, bonded: 0.50 - 0.25}
      closure:
        unit: mm
        by: bush.fit
        interference: closure_factor * (interference + housing_tolerance + tolerance / 2)
        bonded: 0
      degrees_below_0: max(0, min(warmest, 0) - shop)
      degrees_0_to_30: max(0, min(warmest, 30) - max(shop, 0))
      degrees_above_30: max(0, warmest - max(shop, 30))
      expansion:
        cases:
          - when: declared(bush.expansion_coefficient)
            value: bush.expansion_coefficient * max(0, warmest - shop)
          - by: bush.grade
            thordon-xl: 10.2e-5 * degrees_below_0 + 14.8e-5 * degrees_0_to_30 + 18.1e-5 * degrees_above_30
            thordon-sxl: 10.9e-5 * degrees_below_0 + 15.1e-5 * degrees_0_to_30 + 21.1e-5 * degrees_above_30
            otherwise:
              review:
                en: No expansion coefficient is known for this grade. Give the maker's, per °C, as expansion_coefficient.
                es: No se conoce el coeficiente de dilatación de este grado. Indique el del fabricante, por °C, en expansion_coefficient.
      thermal: {value: 2 * wall * expansion, unit: mm}
      swell_factor:
        cases:
          - {when: declared(bush.swell_factor), value: bush.swell_factor}
          - {when: warmest <= 21, value: 0.011}
          - {when: warmest <= 30, by: warmest, interpolate: {21: 0.011, 30: 0.0125}}
          - review:
              en: The swell is known only up to 30 °C. Give the maker's figure as swell_factor.
              es: El hinchamiento solo se conoce hasta 30 °C. Indique la cifra del fabricante en swell_factor.
      swell: {value: swell_factor * wall, unit: mm}
      bore: {value: shaft + closure + running_clearance + thermal + swell, unit: mm}
      bore_tolerance: tolerance
      length: {value: housing_length * (1 - expansion - 0.005), unit: mm}
      liquid_nitrogen: {unit: L, by: bush.fit, interference: 1.78 * mass}
    require: bore + bore_tolerance < outside_diameter
    show: [outside_diameter, outside_tolerance, bore, bore_tolerance, length, liquid_nitrogen]
    example_inputs:
      {bush.grade: thordon-xl, bush.fit: interference, housing: 150, housing_tolerance: 0.08, shaft: 100, warmest: 30, shop: 21,
       interference: 0.55, closure_factor: 1.45, running_clearance: 0.36}
    examples:
      - {outside_diameter: 150.630, bore: 101.747, bore_tolerance: 0.130, status: pass, note: the maker's example}
      - {bush.fit: bonded, outside_diameter: 149.420, outside_tolerance: 0.250, bore: 100.739, status: pass}
      - {housing_length: 1000, mass: 10, length: 993.668, liquid_nitrogen: 17.80, status: pass}
      - {shop: -10, warmest: 40, bush.swell_factor: 0.014, expansion: 0.007270, swell: 0.3500, status: pass}
      - {bush.grade: thordon-sxl, shop: -10, warmest: 40, bush.swell_factor: 0.014, expansion: 0.007730, status: pass}
      - {shop: 31, warmest: 20, thermal: 0.0000, swell: 0.2750, status: pass}
      - {shop: 31, warmest: 20, bush.expansion_coefficient: 0.0002, thermal: 0.0000, status: pass}
      - {warmest: 21.9, swell: 0.27875, status: pass}
      - {warmest: 25.5, swell: 0.29375, status: pass}
      - {bush.grade: thordon-compac, bush.expansion_coefficient: 0.0002, thermal: 0.0900, status: pass}
      - {bush.grade: thordon-compac, status: review}
      - {warmest: 30.1, status: review}
      - {housing: 380, status: pass}
      - {housing: 380.1, status: review}
      - {shaft: 149.5, status: fail}
      - {bush.fit: bonded, warmest: 21, running_clearance: 49.015, actual: 149.420, status: fail, note: no wall is left}

  - id: closure-factor
    title: {en: Bore-closure factor, es: Factor de cierre del diámetro interior}
    cite: {<<: *manual, clause: Sizing}
    for_each: new-bush
    when: bush.fit == "interference"
    given:
      factor: bush.closure_factor
    let:
      factor_max: {by: bush.grade, "thordon-xl, thordon-composite": 1.45, "thordon-sxl, thordon-compac": 1.25}
    require: factor <= factor_max
    example_inputs: {bush.fit: interference, bush.grade: thordon-xl}
    examples:
      - {factor: 1.449, status: pass}
      - {factor: 1.45, status: pass}
      - {factor: 1.451, status: fail}
      - {bush.grade: thordon-sxl, factor: 1.249, status: pass}
      - {bush.grade: thordon-sxl, factor: 1.25, status: pass}
      - {bush.grade: thordon-sxl, factor: 1.251, status: fail}

  - id: temperature
    adopt: thordon/temperature
    cite: {<<: *manual, clause: Temperature}
    note: {en: The bush is taken to run wet., es: Se supone que la bocina trabaja mojada.}
    for_each: new-bush
    when: true
    with: {bearing: bush}
    let:
      t_max: 60
    examples:
      - {warmest: 60, coldest: -60, status: pass}
      - {warmest: 60.1, coldest: 10, status: fail}
      - {warmest: 30, coldest: -60.1, status: fail}

  - id: fit-length
    adopt: thordon/fit-length
    cite: {<<: *manual, clause: Interference fit}
    level: advisory
    for_each: new-bush
    when: bush.fit == "interference"
    given:
      L: bush.length in mm
      D: bush.shaft in mm
    examples:
      - {bush.fit: interference, D: 100, L: 100, status: pass}
      - {bush.fit: interference, D: 100, L: 99.9, status: fail}
