symbols:
  p: {en: Nominal bearing pressure, es: Presión nominal en el descanso}
  synthetic: {en: The lining is synthetic or rubber, es: El revestimiento es sintético o de goma}
  p_max: {en: Greatest pressure for a shorter bearing, es: Presión máxima para un descanso más corto}
  d_actual: {en: Diameter of the shaft as fitted, es: Diámetro real del eje}
  L_oil: {en: Least length when lubricated by oil, es: Longitud mínima con lubricación por aceite}
  L_min: {en: Least length of the bearing, es: Longitud mínima del descanso}

rules:
  - id: aft-bearing-length
    title: {en: Length of the aft bearing, es: Longitud del descanso de popa}
    cite: {clause: UR M52, edition: "Rev.3, 2024", basis: primary}
    note:
      en: Pressure is the static load over length times the shaft's diameter. Rubber counts as synthetic.
      es: La presión es la carga estática entre la longitud por el diámetro del eje. La goma cuenta como material sintético.
    for_each: bearing
    when: bearing.role == "aft"
    with: {shaft: bearing.shaft}
    uses: m68
    given:
      L: bearing.length in mm
      W: bearing.load in N
      d_nominal: shaft.nominal_diameter in mm
    let:
      p: {value: W / (L * d), unit: MPa}
      synthetic: bearing.lining in ["laminated-plastic", "elastomer", "rubber"]
      p_max:
        by: bearing.lining
        white-metal: 0.8
        laminated-plastic, elastomer, rubber: 0.6
      d_actual: {unit: mm, cases: [{when: declared(shaft.nominal_diameter), value: d_nominal}, {value: d}]}
      L_oil:
        unit: mm
        cases:
          - {when: 1.5 * d_actual <= L < 2 * d_min and p <= p_max, value: 1.5 * d_actual}
          - {value: 2 * d_min}
      L_min:
        by: bearing.lubricant
        oil:
          cases:
            - {when: bearing.lining == "white-metal", value: L_oil, clause: UR M52.1}
            - {when: synthetic, value: L_oil, clause: UR M52.2}
            - review:
                en: M52 covers oil-lubricated bearings of white metal or synthetic material only.
                es: M52 solo cubre descansos lubricados por aceite de metal blanco o de material sintético.
        water:
          clause: UR M52.3
          cases:
            - {when: L >= 4 * d_min or not synthetic, value: 4 * d_min}
            - {when: declared(bearing.short_length_approved) and bearing.short_length_approved, value: 2 * d_min}
            - {when: L < 2 * d_min, value: 4 * d_min}
            - review:
                en: >-
                  A synthetic bearing between 2 and 4 rule diameters long must be proven by tests.
                  If class has accepted it, write short_length_approved: true.
                es: >-
                  Un descanso sintético de entre 2 y 4 diámetros reglamentarios debe justificarse con ensayos.
                  Si la clase lo ha aceptado, escriba short_length_approved: true.
        grease: {value: 4 * d_min, clause: UR M52.4}
    review:
      - when: bearing.lining == "rolling"
        because:
          en: A rolling bearing is outside M52.
          es: Un rodamiento queda fuera de M52.
    require: L >= L_min
    show: [L, d_min, p]
    # The rule diameter is 122 mm throughout.
    example_inputs:
      bearing.role: aft
      bearing.lining: white-metal
      bearing.lubricant: oil
      shaft.role: propeller
      shaft.protection: oil
      shaft.material.kind: carbon-steel
      line.propeller.fitting: keyless
      P: 1000
      n: 1000
      Rm: 400
      bore: 0
      d: 130
    examples:
      - {L: 244, limit: 244.0, clause: UR M52.1, status: pass}
      - {L: 243, status: missing, note: the shorter length needs the load}
      - {L: 195, W: 20280, p: 0.800, limit: 195.0, status: pass}
      - {L: 195, W: 20300, limit: 244.0, status: fail}
      - {L: 195, W: 1000, shaft.nominal_diameter: 131, status: fail, note: a worn journal does not shorten the bearing}
      - {L: 194, W: 1000, limit: 244.0, status: fail}
      - {bearing.lining: elastomer, L: 200, W: 15600, clause: UR M52.2, status: pass}
      - {bearing.lining: elastomer, L: 200, W: 15620, status: fail}
      - {bearing.lining: bronze, L: 600, status: review}
      - {bearing.lubricant: water, bearing.lining: rubber, L: 488, limit: 488.0, clause: UR M52.3, status: pass}
      - {bearing.lubricant: water, bearing.lining: rubber, L: 487, status: review}
      - {bearing.lubricant: water, bearing.lining: rubber, L: 244, status: review}
      - {bearing.lubricant: water, bearing.lining: rubber, L: 243, limit: 488.0, status: fail}
      - {bearing.lubricant: water, bearing.lining: elastomer, bearing.short_length_approved: true, L: 244, limit: 244.0, status: pass}
      - {bearing.lubricant: water, bearing.lining: elastomer, bearing.short_length_approved: true, L: 243, status: fail}
      - {bearing.lubricant: water, bearing.lining: lignum-vitae, bearing.short_length_approved: true, L: 487, status: fail}
      - {bearing.lubricant: grease, L: 488, limit: 488.0, clause: UR M52.4, status: pass}
      - {bearing.lubricant: grease, L: 487, status: fail}
      - {bearing.lining: rolling, L: 600, status: review}
