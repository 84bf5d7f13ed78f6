symbols:
  a: {en: Factor for seagoing or sheltered service, es: Factor por navegación marítima o abrigada}
  f: {en: Factor for the steel's strength, es: Factor por la resistencia del acero}
  D1: {en: Rule diameter of an intermediate shaft, es: Diámetro reglamentario del eje intermedio}
  K: {en: Divisor for the shaft's protection, es: Divisor según la protección del eje}
  D2: {en: Rule diameter of a tail shaft, es: Diámetro reglamentario del eje de cola}
  d_min: {en: Least diameter of the stern-tube shaft, es: Diámetro mínimo del eje de bocina}

definitions:
  diameter:
    given:
      F: shaft.power in CV
      n: shaft.speed in rpm
      Rm: shaft.material.tensile_strength in kgf/mm2
      d: shaft.diameter in mm
      bore: shaft.bore in mm
      Dp: line.propeller.diameter in mm
    let:
      a: {by: vessel.seagoing, true: 1, false: 0.95}
      f:
        by: Rm
        interpolate: {41: 1.00, 45: 0.98, 50: 0.945, 55: 0.915, 60: 0.89, 65: 0.865, 70: 0.845, 75: 0.825, 80: 0.805}
      D1: {value: a * 89 * f * cbrt(F / n), unit: mm}
      K:
        by: shaft.protection
        oil, continuous-liner, coated: 144
        partial-liner, none: 100
      D2: {value: 1.14 * D1 + Dp / K, unit: mm}

rules:
  - id: intermediate-shaft-diameter
    title: {en: Intermediate shaft diameter, es: Diámetro del eje intermedio}
    cite: &shafting {clause: Shafting, basis: secondary, source: martinez-1988}
    note:
      en: >-
        The copy consulted has lost the cube root and the power unit. Both are restored, with metric horsepower, which
        lands close to IACS UR M68. The factor 89 is quoted for electric or geared drives and elastic couplings;
        the kind of drive is not checked.
      es: >-
        La copia consultada ha perdido la raíz cúbica y la unidad de potencia. Se restituyen ambas, con caballos de vapor (CV),
        lo que da valores cercanos a IACS UR M68. El factor 89 se cita para propulsión eléctrica, engranada o con acoplamiento elástico;
        no se comprueba el tipo de propulsión.
    for_each: shaft
    when: shaft.role in ["intermediate", "engine"]
    uses: diameter
    review:
      - when: shaft.material.kind in ["bronze", "nickel-alloy", "aluminium"] or bore > 0
        because: {en: The formula is for solid steel shafts., es: La fórmula es para ejes macizos de acero.}
    require: d >= D1
    example_inputs: &steel
      {shaft.role: intermediate, shaft.material.kind: carbon-steel, vessel.seagoing: true, bore: 0, F: 500, n: 500, Rm: 41}
    examples:
      - {d: 89, limit: 89.00, status: pass}
      - {d: 88.9, status: fail}
      - {vessel.seagoing: false, d: 85, limit: 84.55, status: pass}
      - {Rm: 45, d: 89, limit: 87.22, status: pass}
      - {Rm: 52.5, d: 89, limit: 82.77, status: pass}
      - {Rm: 62.5, d: 89, limit: 78.10, status: pass}
      - {Rm: 72.5, d: 89, limit: 74.315, status: pass}
      - {Rm: 80, d: 89, limit: 71.645, status: pass}
      - {Rm: 40.9, d: 200, status: review}
      - {Rm: 80.1, d: 200, status: review}
      - {bore: 0.01, d: 200, status: review}

  - id: thrust-shaft-diameter
    adopt: intermediate-shaft-diameter
    title: {en: Thrust shaft diameter, es: Diámetro del eje de empuje}
    cite: *shafting
    when: shaft.role == "thrust"
    require: d >= 1.15 * D1
    example_inputs: {<<: *steel, shaft.role: thrust}
    examples:
      - {d: 102.35, limit: 102.35, status: pass}
      - {d: 102.3, status: fail}

  - id: propeller-shaft-diameter
    adopt: intermediate-shaft-diameter
    title: {en: Propeller shaft diameter, es: Diámetro del eje de cola}
    cite: *shafting
    when: shaft.role == "propeller"
    require: d >= D2
    example_inputs: &tail {<<: *steel, shaft.role: propeller, shaft.protection: continuous-liner, Dp: 1440}
    examples:
      - {d: 111.46, limit: 111.46, status: pass}
      - {shaft.protection: none, d: 115, limit: 115.86, status: fail}

  - id: stern-tube-shaft-diameter
    adopt: intermediate-shaft-diameter
    title: {en: Stern-tube shaft diameter, es: Diámetro del eje de bocina}
    cite: *shafting
    when: shaft.role == "stern-tube"
    let:
      d_min:
        cases:
          - {when: d >= D2 or (declared(shaft.in_aft_bearing) and shaft.in_aft_bearing), value: D2}
          - {when: d < D1, value: D1}
          - review:
              en: No formula is quoted for this part, which lies between the sizes of an intermediate and a tail shaft.
              es: No se cita fórmula para este tramo, que queda entre las medidas de un eje intermedio y uno de cola.
    require: d >= d_min
    example_inputs: {<<: *tail, shaft.role: stern-tube}
    examples:
      - {d: 111.46, status: pass}
      - {d: 111.4, status: review}
      - {d: 111.4, shaft.in_aft_bearing: true, status: fail}
      - {d: 89, status: review}
      - {d: 88.9, status: fail}

  - id: liner-thickness
    adopt: intermediate-shaft-diameter
    title: {en: Liner thickness at the bearings, es: Espesor de la camisa en los descansos}
    cite: *shafting
    when: >-
      shaft.role in ["propeller", "stern-tube"]
      and (shaft.protection in ["continuous-liner", "partial-liner"] or (declared(shaft.has_liner) and shaft.has_liner))
    given:
      e: shaft.liner.thickness_at_bearings in mm
    require: e >= 75 * D2 / (D2 + 1000)
    example_inputs: *tail
    examples:
      - {e: 7.6, limit: 7.521, status: pass}
      - {e: 7.5, status: fail}
