x-cites:
  m68: &m68 {clause: "Pt C, Ch 1, Sec 9", basis: secondary, source: rina-2026}
  recalled: &recalled {clause: "Pt C, Ch 1, Sec 7", basis: unverified}

symbols:
  p: {en: Bearing pressure, es: Presión en el descanso}

rules:
  - {id: torsional-stress, adopt: iacs/torsional-stress, cite: *m68}
  - {id: barred-range, adopt: iacs/barred-range, cite: *m68}
  - {id: material-near-transient-limit, adopt: iacs/material-near-transient-limit, cite: &shafting {<<: *m68, clause: "Pt C, Ch 1, Sec 7"}}
  - {id: keyway-with-barred-range, adopt: iacs/keyway-with-barred-range, cite: *shafting}
  - {id: bearing-reaction, adopt: lr/bearing-reaction, cite: *recalled}
  - {id: aft-bearing-slope, adopt: lr/aft-bearing-slope, cite: *recalled}

  - id: span-frequency
    title: {en: Lateral frequency against blade rate, es: Frecuencia lateral frente a la de paso de pala}
    level: advisory
    cite:
      document: Bureau Veritas, Building and operation of vibration-free propulsion plants and ships
      edition: as quoted in 2023
      clause: Lateral vibration
      basis: secondary
      source: lopez-2023
    note:
      en: Each span is checked by itself as simply supported, and the whole line by its own modes.
      es: Cada vano se comprueba por separado como simplemente apoyado, y la línea completa por sus propios modos.
    for_each: whirl
    over: {mode: whirl.modes}
    given:
      f: mode.frequency in Hz
      blade_rate: line.blade_rate in Hz
    require:
      - {when: f < blade_rate, require: f <= 0.8 * blade_rate}
      - {when: f >= blade_rate, require: f >= 1.2 * blade_rate}
    example_inputs: {blade_rate: 14.0833}
    examples:
      - {f: 18.14, limit: 16.90, status: pass, note: the patrol vessel of López Pérez (2023)}
      - {f: 16.89, status: fail}
      - {f: 14.0833, limit: 16.90, status: fail}
      - {f: 11.27, limit: 11.27, status: fail}
      - {f: 11.26, status: pass}
      - {blade_rate: 10, f: 8, status: pass}
      - {blade_rate: 10, f: 12, status: pass}

  - id: bearing-pressure
    title: {en: Pressure on the bearing, es: Presión en el descanso}
    level: advisory
    cite:
      document: López Pérez, Diseño y montaje de una línea de ejes
      edition: "2023"
      clause: 5.7.1
      basis: secondary
      source: lopez-2023
    note:
      en: The thesis gives this limit as a class requirement, but names no society or clause. It is not known to be BV's.
      es: La tesis da este límite como requisito de clase, pero no nombra sociedad ni apartado. No consta que sea de BV.
    for_each: bearing
    when: bearing.role != "gearbox"
    given:
      W: bearing.load in N
      L: bearing.length in mm
      D: bearing.running_diameter in mm
    let:
      p: {value: W / (L * D), unit: MPa}
    review:
      - when: bearing.lining == "rolling"
        because:
          en: A rolling bearing is judged by its maker's load rating.
          es: Un rodamiento se juzga por la capacidad de carga que da su fabricante.
    require: p <= 0.8
    show: p
    example_inputs: {bearing.role: intermediate, bearing.lining: white-metal, L: 100, D: 100}
    examples:
      - {W: 8000, status: pass}
      - {W: 8010, status: fail}
      - {bearing.lining: rolling, W: 1, status: review}
