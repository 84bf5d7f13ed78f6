symbols:
  Tb: {en: Tensile strength credited to the bolts, es: Resistencia que se computa a los pernos}
  d_bolt_min: {en: Rule diameter of the bolts, es: Diámetro reglamentario de los pernos}
  T_taken: {en: Tensile strength credited to the shaft, es: Resistencia que se computa al eje}
  t_min: {en: Least flange thickness, es: Espesor mínimo de la brida}

definitions:
  bolts:
    uses: line-shaft
    with: {shaft: coupling.weakest_line_shaft}
    given:
      d_bolt: coupling.bolts.diameter in mm
      i: coupling.bolts.count
      D: coupling.bolts.pitch_circle in mm
      Rm_bolt: coupling.bolts.material.tensile_strength in MPa
    let:
      Tb: min(Rm_bolt, 1.7 * T, 1000)
      d_bolt_min: {value: 0.65 * sqrt(d_line^3 * (T + 160) / (i * D * Tb)), unit: mm}

rules:
  - id: coupling-bolt-diameter
    title: {en: Coupling bolt diameter, es: Diámetro de los pernos del acoplamiento}
    cite: {clause: UR M34.1, edition: "1980", basis: primary}
    note:
      en: For fitted bolts. T is the strength of the intermediate shaft, or of the weaker shaft where the coupling joins none.
      es: Para pernos calibrados. T es la resistencia del eje intermedio, o la del eje más débil si el acoplamiento no une ninguno.
    for_each: coupling
    when: coupling.kind == "flange"
    uses: bolts
    review:
      - when: declared(coupling.bolts.fit) and coupling.bolts.fit == "clearance"
        because:
          en: The formula is for fitted bolts, and these drive by friction.
          es: La fórmula es para pernos calibrados, y estos arrastran por roce.
    require: d_bolt >= d_bolt_min
    example_inputs: &flange
      coupling.kind: flange
      line.engine.kind: diesel
      line.engine.slip_coupling: false
      shaft.material.kind: alloy-steel
      P: 21000
      n: 169
      Rm: 621
      i: 16
      D: 774.7
    examples:
      - {Rm_bolt: 640, d_bolt: 64, d_line: 446.64, limit: 60.88, status: pass}
      - {Rm_bolt: 640, d_bolt: 60, status: fail}
      - {Rm_bolt: 1200, d_bolt: 48, Tb: 1000.0, limit: 48.70, status: fail}
      - {Rm: 400, Rm_bolt: 800, d_bolt: 56, Tb: 680.0, limit: 59.06, status: fail}
      - {line.engine.kind: turbine, Rm_bolt: 640, d_bolt: 57, limit: 56.37, status: pass}
      - {coupling.kind: hydraulic, status: not-applicable}
      - {coupling.bolts.fit: clearance, Rm_bolt: 640, d_bolt: 64, status: review}

  - id: coupling-bolt-material
    title: {en: Tensile strength of the coupling bolts, es: Resistencia a la tracción de los pernos del acoplamiento}
    cite: {clause: UR M34.1, edition: "1980", basis: primary}
    for_each: coupling
    when: coupling.kind == "flange"
    given:
      T: coupling.strongest_line_shaft.material.tensile_strength in MPa
      Tb: coupling.bolts.material.tensile_strength in MPa
      T_other: coupling.weakest_line_shaft.material.tensile_strength in MPa
    let:
      # The strength taken for calculation.
      T_taken:
        unit: MPa
        cases:
          - {when: T <= 760, value: T}
          - basis: secondary
            source: rina-2026
            by: coupling.strongest_line_shaft.material.kind
            carbon-steel: 760
            otherwise: min(T, 800)
    require:
      - Tb >= T_taken
      # The weaker of two shafts may have the higher cap.
      - when: >-
          declared(coupling.weakest_line_shaft.material.tensile_strength) and T_other > T_taken
          and coupling.weakest_line_shaft.material.kind != "carbon-steel"
        require: Tb >= min(T_other, 800)
    example_inputs: {coupling.kind: flange}
    examples:
      - {T: 600, Tb: 600, status: pass}
      - {T: 600, Tb: 599, status: fail}
      - {T: 760, Tb: 759, basis: primary, status: fail}
      - {T: 770, coupling.strongest_line_shaft.material.kind: carbon-steel, Tb: 760, limit: 760, status: pass}
      - {T: 900, coupling.strongest_line_shaft.material.kind: alloy-steel, Tb: 830, limit: 800, status: pass}
      - &mixed
        {T: 850, coupling.strongest_line_shaft.material.kind: carbon-steel, Tb: 799, limit: 800, status: fail,
         coupling.weakest_line_shaft.material.tensile_strength: 820, coupling.weakest_line_shaft.material.kind: alloy-steel}
      - {<<: *mixed, Tb: 800, status: pass}
      - {<<: *mixed, coupling.weakest_line_shaft.material.kind: carbon-steel, limit: 760, status: pass}
      - {<<: *mixed, coupling.weakest_line_shaft.material.tensile_strength: 760, coupling.weakest_line_shaft.material.kind: null,
         limit: 760, status: pass}

  - id: flange-thickness
    title: {en: Coupling flange thickness, es: Espesor de la brida del acoplamiento}
    cite: {clause: UR M34.3, edition: "1980", basis: primary}
    for_each: coupling
    when: coupling.kind == "flange"
    uses: bolts
    given:
      t: coupling.flange_thickness in mm
      Rm_bolt: coupling.weakest_shaft.material.tensile_strength in MPa
    let:
      Tb:
        value: min(Rm_bolt, T)
        note:
          en: the bolts are worked out as if made of the shaft's material
          es: los pernos se calculan como si fueran del material del eje
      t_min: max(0.2 * d_line, d_bolt_min)
    review:
      - when: declared(coupling.carries_propeller) and coupling.carries_propeller
        because:
          en: M34.3 covers a propeller shaft's inboard end only. At the propeller, RINA asks for 0.25 of that shaft's rule diameter.
          es: M34.3 solo cubre el extremo interior del eje de cola. En la hélice, RINA pide 0,25 del diámetro reglamentario de ese eje.
    require: t >= t_min
    example_inputs: {<<: *flange, Rm_bolt: 621}
    examples:
      - {t: 90, limit: 89.33, status: pass}
      - {t: 89, status: fail}
      - {t: 90, coupling.carries_propeller: true, status: review}
      - {i: 6, t: 100, limit: 100.92, status: fail, note: few bolts make the bolt term govern}
      - {i: 6, Rm_bolt: 500, t: 113, limit: 112.47, status: pass}

  - id: flange-fillet
    title: {en: Fillet radius at the flange, es: Radio de acuerdo de la brida}
    cite: {clause: UR M34.4, edition: "1980", basis: primary}
    for_each: coupling
    when: coupling.kind == "flange"
    given:
      r: coupling.fillet_radius in mm
      d: coupling.largest_shaft.nominal_diameter in mm
    require: r >= 0.08 * d
    examples:
      - {coupling.kind: flange, d: 150, r: 12, limit: 12.00, status: pass}
      - {coupling.kind: flange, d: 150, r: 11.9, status: fail}
