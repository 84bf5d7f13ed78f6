x-cites:
  notes: &notes {basis: secondary, source: martinez-1988}
  thesis: &thesis
    <<: *notes
    document: Martínez-Aparicio, Metodología para evaluar sistemas de propulsión de buques pesqueros
    edition: "1988"
  paper: &paper {document: FAO Fisheries Technical Paper 383, edition: edition not established, clause: Propeller aperture, basis: unverified}

symbols:
  recommended: {en: The material is one that FAO recommends, es: La FAO recomienda este material}
  k: {en: Factor for the shaft's material, es: Factor por el material del eje}
  loading: {en: Thrust per unit of blade area, es: Empuje por unidad de área de palas}
  estimate: {en: Estimated propulsive coefficient, es: Coeficiente propulsivo estimado}
  expected: {en: Propulsive coefficient expected for the length, es: Coeficiente propulsivo esperado según la eslora}
  K: {en: Keller's constant for a single screw, es: Constante de Keller para una sola hélice}

definitions:
  aperture:
    given:
      D: line.propeller.diameter in mm
      Z: line.propeller.blades

rules:
  - id: blade-count
    title: {en: Blade count against cylinder count, es: Número de palas frente al de cilindros}
    level: advisory
    cite: {<<: *notes, clause: Vibration}
    for_each: line
    when: line.engine.kind == "diesel"
    given:
      blades: line.propeller.blades
      cylinders: line.engine.cylinders
    require: not cylinders % blades == 0
    if_failed:
      en: The blade count equals or divides the cylinder count, so their excitations can coincide.
      es: El número de palas es igual al de cilindros o lo divide, así que sus excitaciones pueden coincidir.
    show: [blades, cylinders]
    example_inputs: {line.engine.kind: diesel}
    examples:
      - {blades: 4, cylinders: 6, status: pass}
      - {blades: 4, cylinders: 5, status: pass}
      - {blades: 4, cylinders: 2, status: pass}
      - {blades: 3, cylinders: 6, status: fail}
      - {blades: 4, cylinders: 4, status: fail}

  - id: aft-bearing-length
    title: {en: Length of the aft bearing, es: Longitud del descanso de popa}
    level: advisory
    cite: &bearings {<<: *notes, clause: Alignment}
    for_each: bearing
    when: bearing.role == "aft"
    given:
      L: bearing.length in mm
      d: bearing.shaft.nominal_diameter in mm
    require: L >= 4 * d
    examples:
      - {bearing.role: aft, d: 102, L: 408, status: pass}
      - {bearing.role: aft, d: 102, L: 407.9, status: fail}

  - id: aft-bearing-wall
    title: {en: Wall around the aft bearing, es: Espesor alrededor del descanso de popa}
    level: advisory
    cite: *bearings
    for_each: bearing
    when: bearing.role == "aft"
    given:
      wall: bearing.wall in mm
      d: bearing.shaft.nominal_diameter in mm
    require: wall >= d / 3
    examples:
      - {bearing.role: aft, d: 102, wall: 34, status: pass}
      - {bearing.role: aft, d: 102, wall: 33.9, status: fail}

  - id: bearing-span
    title: {en: Distance between bearings, es: Separación entre descansos}
    level: advisory
    cite: *bearings
    for_each: span
    given:
      L: span.length in mm
      D: span.diameter in mm
    require: L <= 142 * D^(2 / 3)
    examples:
      - {D: 102, L: 3099, limit: 3100, status: pass}
      - {D: 102, L: 3101, status: fail}
      - {D: 125, L: 3550, status: pass}

  - id: shaft-material
    title: {en: Material of the shaft, es: Material del eje}
    level: advisory
    cite: {<<: *notes, clause: Shafting}
    note:
      en: Any stainless steel is taken as a marine one.
      es: Todo acero inoxidable se toma como marino.
    for_each: shaft
    when: shaft.role != "engine"
    let:
      recommended:
        by: shaft.material.kind
        carbon-steel, austenitic-stainless, martensitic-stainless, duplex-stainless: true
        bronze, nickel-alloy: {by: shaft.material.alloy, "manganese-bronze, nickel-aluminium-bronze, monel-400, monel-k500": true}
        alloy-steel, aluminium: false
    require: recommended
    if_failed:
      en: FAO recommends mild steel, marine stainless steel, high-strength bronze or Monel.
      es: La FAO recomienda acero dulce, acero inoxidable marino, bronce de alta resistencia o Monel.
    example_inputs: {shaft.role: propeller}
    examples:
      - {shaft.material.kind: carbon-steel, status: pass}
      - {shaft.material.kind: nickel-alloy, shaft.material.alloy: monel-400, status: pass}
      - {shaft.material.kind: bronze, shaft.material.alloy: other, status: review}
      - {shaft.material.kind: aluminium, status: fail}

  - id: shaft-diameter
    title: {en: Shaft diameter of a small vessel, es: Diámetro del eje de una embarcación menor}
    level: advisory
    cite: {document: FAO/ILO/IMO safety recommendations for vessels under 12 m, edition: "2012", clause: Propeller shaft, basis: unverified}
    for_each: shaft
    when: length < 12 and shaft.role != "engine"
    given:
      length: hull.length in m
      P: shaft.power in kW
      r: shaft.speed in rps
      d: shaft.diameter in mm
      bore: shaft.bore in mm
    let:
      k:
        by: shaft.material.kind
        carbon-steel: 30
        austenitic-stainless, martensitic-stainless, nickel-alloy:
          {by: shaft.material.alloy, aisi-316: 23, aisi-431: 22, monel-k500: 18}
    review:
      - when: bore > 0
        because: {en: The formula is for solid shafts., es: La fórmula es para ejes macizos.}
    require: d >= k * cbrt(P / r)
    example_inputs: {length: 11.9, shaft.role: propeller, shaft.material.kind: carbon-steel, P: 80, r: 10, bore: 0, d: 60}
    examples:
      - {limit: 60.00, status: pass}
      - {d: 59.9, status: fail}
      - {shaft.material.kind: austenitic-stainless, shaft.material.alloy: aisi-316, limit: 46.00, status: pass}
      - {shaft.material.kind: martensitic-stainless, shaft.material.alloy: aisi-431, limit: 44.00, status: pass}
      - {shaft.material.kind: nickel-alloy, shaft.material.alloy: monel-k500, limit: 36.00, status: pass}
      - {bore: 0.01, status: review}
      - {length: 12, status: not-applicable}

  - id: blade-loading
    title: {en: Thrust on the blade area, es: Carga de empuje sobre las palas}
    level: advisory
    cite: {<<: *notes, clause: Cavitation}
    for_each: line
    given:
      T: line.free_running.thrust in lbf
      D: line.propeller.diameter in in
      area_ratio: line.propeller.area_ratio
    let:
      loading: {value: T / (area_ratio * pi * D^2 / 4), unit: psi}
    caveats: &ducted
      - when: declared(line.propeller.nozzle) and line.propeller.nozzle != "none"
        because:
          en: This is a limit for open propellers. The blades are taken to carry the nozzle's thrust too.
          es: Es un límite para hélices abiertas. Se supone que las palas soportan también el empuje de la tobera.
    require: loading <= 8
    examples:
      - {D: 50, area_ratio: 0.5, T: 7853, loading: 7.999, status: pass}
      - {D: 50, area_ratio: 0.5, T: 7855, status: fail}

  - id: propulsive-coefficient
    title: {en: Estimated propulsive coefficient, es: Coeficiente propulsivo estimado}
    level: advisory
    cite: {<<: *notes, clause: Propulsive coefficient}
    note:
      en: The speed is the propeller's. The thesis says the engine's, which gives nonsense.
      es: La velocidad es la de la hélice. La tesis dice la del motor, lo que da un absurdo.
    for_each: line
    given:
      n: line.speed in rpm
      Lpp: hull.length_pp in m
    let:
      estimate: 0.77 - 0.0001 * n * sqrt(Lpp)
      expected: {by: Lpp, interpolate: {20: 0.45, 70: 0.55}}
    require: estimate >= expected
    show: estimate
    examples:
      - {Lpp: 25, n: 620, estimate: 0.4600, limit: 0.4600, status: pass}
      - {Lpp: 25, n: 621, status: fail}
      - {Lpp: 70, n: 200, limit: 0.5500, status: pass}
      - {Lpp: 19.46, n: 612.5, estimate: 0.4998, status: review}

  - id: open-water-efficiency
    title: {en: Open-water efficiency running free, es: Rendimiento en aguas libres en navegación libre}
    level: advisory
    cite: {<<: *thesis, clause: Efficiency}
    note:
      en: The thesis's own criterion, not FAO's.
      es: Criterio propio de la tesis, no de la FAO.
    for_each: line
    given:
      efficiency: line.free_running.open_water_efficiency
    require: efficiency >= 0.40
    examples:
      - {efficiency: 0.40, status: pass}
      - {efficiency: 0.399, status: fail}

  - id: engine-overload
    title: {en: Power absorbed at rated speed, es: Potencia absorbida a velocidad nominal}
    level: advisory
    cite: {document: The engine's rating in the vessel file, edition: as given, clause: Rated power, basis: secondary, source: wageningen}
    note:
      en: No standard sets this limit. The power absorbed is that of a Wageningen B-series propeller.
      es: Ninguna norma fija este límite. La potencia absorbida es la de una hélice de la serie B de Wageningen.
    for_each: condition
    given:
      absorbed: condition.point.power_at_rated_speed in kW
      rated: line.power in kW
      speed: condition.point.speed in kn
      reached: condition.point.shaft_speed in rpm
    require: absorbed <= rated
    if_failed:
      en: The propeller overloads the engine, which cannot reach its rated speed.
      es: La hélice sobrecarga el motor, que no puede alcanzar su velocidad nominal.
    show: [speed, reached]
    examples:
      - {absorbed: 317, rated: 317, status: pass}
      - {absorbed: 677, rated: 317, status: fail, note: the trawler Santa Ana}

  - id: keller-area
    title: {en: Blade area against cavitation, es: Área de las palas frente a la cavitación}
    level: advisory
    cite: {document: Keller's blade-area criterion, edition: as quoted, clause: Least area ratio, basis: secondary, source: cavitation}
    note:
      en: K is that for a single screw, which is on the safe side for two.
      es: K es el de una sola hélice, que queda del lado seguro para dos.
    for_each: condition
    given:
      T: condition.point.thrust in N
      D: line.propeller.diameter in m
      Z: line.propeller.blades
      pressure: line.propeller.pressure_margin in Pa
      area_ratio: line.propeller.area_ratio
    let:
      K: 0.2
    caveats: *ducted
    require: area_ratio >= K + (1.3 + 0.3 * Z) * T / (D^2 * pressure)
    example_inputs: {T: 2172750, D: 8, Z: 4, pressure: 157367}
    examples:
      - {area_ratio: 0.74, limit: 0.7393, status: pass, note: Holtrop and Mennen's example}
      - {area_ratio: 0.739, status: fail}
      - {T: 20000, D: 1, pressure: 100000, area_ratio: 0.7, status: pass}

  - id: burrill-cavitation
    title: {en: Back cavitation of the blades, es: Cavitación en el dorso de las palas}
    level: advisory
    cite: {document: Burrill's cavitation diagram, edition: as fitted, clause: 5 % line, basis: secondary, source: cavitation}
    note:
      en: Published fits of this line differ by 7 %.
      es: Los ajustes publicados de esta línea difieren en un 7 %.
    for_each: condition
    given:
      sigma: condition.cavitation_number
      tau: condition.thrust_loading
    caveats: *ducted
    require: tau <= 0.11104 * ln(sigma) + 0.27104
    examples:
      - {sigma: 1, tau: 0.27104, status: pass}
      - {sigma: 0.5, tau: 0.195, limit: 0.19407, status: fail}

  - id: aperture-hull
    title: {en: Clearance from propeller to hull, es: Huelgo entre la hélice y el casco}
    level: advisory
    cite: *paper
    for_each: line
    uses: aperture
    given: {clearance: line.propeller.clearances.hull in mm}
    require: clearance >= (0.23 - 0.02 * Z) * D
    example_inputs: &four_blades {D: 1000, Z: 4}
    examples: [{clearance: 150, status: pass}, {clearance: 149.9, status: fail}]

  - id: aperture-keel
    title: {en: Clearance from propeller to keel, es: Huelgo entre la hélice y la quilla}
    level: advisory
    cite: *paper
    for_each: line
    uses: aperture
    given: {clearance: line.propeller.clearances.keel in mm}
    require: clearance >= 0.04 * D
    example_inputs: {D: 1000}
    examples: [{clearance: 40, status: pass}, {clearance: 39.9, status: fail}]

  - id: aperture-deadwood
    title: {en: Clearance from propeller to deadwood, es: Huelgo entre la hélice y el codaste}
    level: advisory
    cite: *paper
    for_each: line
    uses: aperture
    given: {clearance: line.propeller.clearances.deadwood in mm}
    require: clearance >= (0.33 - 0.02 * Z) * D
    example_inputs: *four_blades
    examples: [{clearance: 250, status: pass}, {clearance: 249.9, status: fail}]

  - id: aperture-rudder
    title: {en: Clearance from propeller to rudder, es: Huelgo entre la hélice y el timón}
    level: advisory
    cite: *paper
    note:
      en: This one is a maximum.
      es: Este es un máximo.
    for_each: line
    uses: aperture
    given: {clearance: line.propeller.clearances.rudder in mm}
    require: clearance <= 0.10 * D
    example_inputs: {D: 1000}
    examples: [{clearance: 100, status: pass}, {clearance: 100.1, status: fail}]
