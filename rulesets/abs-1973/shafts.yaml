symbols:
  c_line: {en: Constant for a line shaft, es: Constante del eje intermedio}
  size: {en: "Term for power, speed and service", es: "Término de potencia, velocidad y servicio"}
  d_min: {en: Rule diameter, es: Diámetro reglamentario}
  c: {en: Constant for a stern-tube shaft, es: Constante del eje de bocina}
  d_lined: {en: Rule diameter with a continuous liner, es: Diámetro reglamentario con camisa continua}

definitions:
  diameter:
    given:
      H: shaft.power in CV
      R: shaft.speed in rpm
      K: line.service_factor
      d: shaft.diameter in mm
      bore: shaft.bore in mm
      length: hull.length in m
    let:
      c_line: {by: K, ranges: [{below: 84, value: 24.23}, {value: 20.32}]}
      size: cbrt(K * H / R)

rules:
  - id: intermediate-shaft-diameter
    title: {en: Intermediate shaft diameter, es: Diámetro del eje intermedio}
    cite: &shafting {clause: Shafting, basis: secondary, source: martinez-1988}
    note:
      en: The copy consulted has lost its power unit; metric horsepower is taken.
      es: La copia consultada ha perdido la unidad de potencia; se toman caballos de vapor (CV).
    for_each: shaft
    when: shaft.role in ["intermediate", "engine"]
    uses: diameter
    let:
      d_min: c_line * size
    review:
      - when: length >= 61
        because: {en: These rules cover vessels under 61 m., es: Estas reglas cubren buques de menos de 61 m.}
      - when: shaft.material.kind != "carbon-steel" or shaft.material.alloy != "abs-grade-2" or bore > 0
        because:
          en: The formula is for solid shafts of Grade 2 steel.
          es: La fórmula es para ejes macizos de acero de grado 2.
    require: d >= d_min
    example_inputs: &grade_2
      {shaft.role: intermediate, shaft.material.kind: carbon-steel, shaft.material.alloy: abs-grade-2, bore: 0, length: 60.9,
       K: 64, H: 500, R: 500}
    examples:
      - {d: 97, limit: 96.92, status: pass}
      - {d: 96.9, status: fail}
      - {K: 83.9, R: 655.46875, d: 90, limit: 96.92, status: fail}
      - {K: 84, R: 656.25, d: 90, limit: 81.28, status: pass}
      - {length: 61, d: 200, status: review}
      - {shaft.material.alloy: other, d: 200, status: review}
      - {bore: 0.01, d: 200, status: review}

  - id: thrust-shaft-diameter
    adopt: intermediate-shaft-diameter
    title: {en: Thrust shaft diameter, es: Diámetro del eje de empuje}
    cite: *shafting
    when: shaft.role == "thrust"
    example_inputs: {<<: *grade_2, shaft.role: thrust}
    examples:
      - {d: 97, limit: 96.92, status: pass}
      - {d: 96.9, status: fail}

  - id: stern-tube-shaft-diameter
    adopt: intermediate-shaft-diameter
    title: {en: Stern-tube shaft diameter, es: Diámetro del eje de bocina}
    cite: *shafting
    when: shaft.role == "stern-tube" and not (declared(shaft.in_aft_bearing) and shaft.in_aft_bearing)
    let:
      c: {by: K, ranges: [{below: 84, value: 25.40}, {value: 24.13}]}
      d_min: c * size
    example_inputs: {<<: *grade_2, shaft.role: stern-tube}
    examples:
      - {d: 101.6, limit: 101.60, status: pass}
      - {d: 101.5, status: fail}
      - {K: 83.9, R: 655.46875, d: 97, limit: 101.60, status: fail}
      - {K: 84, R: 656.25, d: 97, limit: 96.52, status: pass}

  - id: propeller-shaft-diameter
    adopt: intermediate-shaft-diameter
    title: {en: Propeller shaft diameter, es: Diámetro del eje de cola}
    cite: *shafting
    note:
      en: >-
        The copy consulted has lost its power unit; metric horsepower is taken. The 25 % for a shaft without a
        continuous liner is as printed there, and doubtful.
      es: >-
        La copia consultada ha perdido la unidad de potencia; se toman caballos de vapor (CV). El 25 % para un eje sin
        camisa continua figura así en ella, y es dudoso.
    when: shaft.role == "propeller" or (shaft.role == "stern-tube" and declared(shaft.in_aft_bearing) and shaft.in_aft_bearing)
    let:
      d_lined: max(25.40 * size, 1.236 * c_line * size)
      d_min:
        cases:
          - {when: shaft.protection == "continuous-liner", value: d_lined}
          - when: shaft.protection in ["oil", "coated"] and d_lined <= d < 1.25 * d_lined
            review:
              en: The shaft is large enough only if its protection is accepted as equivalent to a continuous liner.
              es: El eje solo basta si su protección se acepta como equivalente a una camisa continua.
          - value: 1.25 * d_lined
    example_inputs: {<<: *grade_2, shaft.role: propeller, shaft.protection: continuous-liner}
    examples:
      - {d: 120, limit: 119.79, status: pass}
      - {d: 119.7, status: fail}
      - {shaft.role: stern-tube, shaft.in_aft_bearing: true, d: 119.7, status: fail}
      - {K: 125, d: 127, limit: 127.00, status: pass}
      - {shaft.protection: none, d: 149, limit: 149.74, status: fail}
      - {shaft.protection: oil, K: 125, d: 158.75, status: pass}
      - {shaft.protection: oil, K: 125, d: 158.7, status: review}
      - {shaft.protection: oil, K: 125, d: 127, status: review}
      - {shaft.protection: oil, K: 125, d: 126.9, status: fail}
