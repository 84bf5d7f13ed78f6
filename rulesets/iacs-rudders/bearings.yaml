x-spade: &spade {L: 30, rudder.kind: spade, rudder.profile: naca, rudder.position: in-jet, V: 11, V_back: 5, b: 1.8, A: 2.16}

symbols:
  plain: {en: "A plain bearing, within scope", es: "Un descanso liso, dentro del alcance"}
  B: {en: Force on the bearing, es: Fuerza en el descanso}
  P: {en: "That force, or the file's if greater", es: "Esa fuerza, o la del archivo si es mayor"}
  p: {en: Bearing pressure, es: Presión en el descanso}
  q_table: {en: Pressure allowed by Table 3, es: Presión admisible según la tabla 3}
  qa: {en: Greatest pressure allowed, es: Presión admisible}
  gap: {en: "Least clearance, as built or as read", es: "Menor huelgo, de nuevo o medido"}
  gap_min: {en: Least clearance allowed, es: Huelgo mínimo admisible}
  t_base: {en: Least thickness for the material, es: Espesor mínimo según el material}
  t_min: {en: Least thickness, es: Espesor mínimo}

definitions:
  bush:
    uses: scope
    given:
      D: bearing.journal_diameter in mm
      l: bearing.length in mm
    let:
      plain: in_scope and bearing.lining != "rolling"

  reaction:
    uses: [bush, heel]
    given:
      W: bearing.load in N
    let:
      B:
        unit: N
        by: bearing.role
        stock: CR * rudder.neck_share
        intermediate: CR * rudder.upper_share
        pintle: B1
      P: {unit: N, cases: [{when: declared(bearing.load), value: "max(B, W)"}, {value: B}]}

  thickness:
    uses: reaction
    let:
      t_min:
        unit: mm
        by: bearing.role
        pintle: {value: "max(t_base, 0.01 * sqrt(P))", clause: S10.8.1.2}
        otherwise: t_base

rules:
  - id: rudder-bearings-listed
    title: {en: Bearings of the rudder, es: Descansos del timón}
    cite: {clause: S10.8, basis: primary}
    for_each: rudder
    when: in_scope
    uses: scope
    review:
      - when: not rudder.lists_every_bearing
        because:
          en: >-
            A bearing that is not listed is not checked. List the neck bearing (role stock), the one above it (intermediate)
            and, on a heel, the pintle's.
          es: >-
            Un descanso que no figura no se verifica. Anote el de limera (role stock), el superior (intermediate) y, si es
            apoyado, el del pinzote.
    examples:
      - {L: 30, rudder.lists_every_bearing: true, status: not-applicable}
      - {L: 30, rudder.lists_every_bearing: false, status: review}

  - id: rudder-bearing-pressure
    title: {en: Pressure on a rudder bearing, es: Presión en un descanso del timón}
    cite: {clause: S10.8.2, basis: primary}
    for_each: rudder-bearing
    when: in_scope
    uses: reaction
    given:
      q_tested: bearing.tested_pressure in MPa
    let:
      p: {value: P / (l * D), unit: MPa}
      q_table:
        unit: MPa
        cases:
          - {when: bearing.lining == "lignum-vitae", value: 2.5}
          - {when: bearing.lining == "white-metal" and bearing.lubricant == "oil", value: 4.5}
          - {when: bearing.lining == "bronze", value: 7.0}
          - when: bearing.lining in ["laminated-plastic", "elastomer"] and bearing.hardness > 60
            value: 5.5
          - review:
              en: Table 3 has no pressure for rubber, a synthetic of 60 Shore D or less, white metal out of oil, or a rolling bearing.
              es: La tabla 3 no da presión para goma, sintéticos de 60 Shore D o menos, metal blanco sin aceite ni rodamientos.
      qa:
        unit: MPa
        cases:
          - {when: not declared(bearing.tested_pressure) or bearing.lining == "rolling", value: q_table}
          - when: bearing.lining in ["laminated-plastic", "elastomer", "rubber"]
            value: min(q_tested, 10)
          - {value: q_tested}
    require: p <= qa
    show: P
    example_inputs: {<<: *spade, bearing.role: stock, bearing.lining: bronze, rudder.neck_share: 2.22222, D: 100, l: 400}
    examples:
      - {l: 140.6, B: 98387, limit: 7.0, status: pass}
      - {l: 140.5, status: fail}
      - {l: 200, bearing.load: 140000, status: pass}
      - {l: 200, bearing.load: 140100, status: fail}
      - {bearing.role: intermediate, rudder.upper_share: 1.22222, B: 54113, status: pass}
      - {rudder.kind: heel, bearing.role: pintle, rudder.heel_share: 0.4, B: 22137, status: pass}
      - {bearing.lining: lignum-vitae, limit: 2.50, status: pass}
      - {bearing.lining: white-metal, bearing.lubricant: oil, limit: 4.50, status: pass}
      - {bearing.lining: white-metal, bearing.lubricant: grease, status: review}
      - {bearing.lining: elastomer, bearing.hardness: 61, limit: 5.50, status: pass}
      - {bearing.lining: elastomer, bearing.hardness: 60, status: review}
      - {bearing.lining: elastomer, bearing.tested_pressure: 12, limit: 10.0, status: pass}
      - {bearing.tested_pressure: 12, limit: 12.0, status: pass}
      - {bearing.lining: rolling, status: review}
      - {bearing.lining: rolling, bearing.tested_pressure: 12, status: review}

  - id: rudder-bearing-length
    title: {en: Length of a rudder bearing, es: Largo de un descanso del timón}
    cite: {clause: S10.8.3, basis: primary}
    for_each: rudder-bearing
    when: plain
    uses: bush
    require:
      - l <= 1.2 * D
      - {when: bearing.role == "pintle", require: l >= D}
    example_inputs: {L: 30, bearing.role: stock, bearing.lining: bronze, D: 100}
    examples:
      - {l: 120, status: pass}
      - {l: 121, status: fail}
      - {l: 99, status: pass}
      - {bearing.role: pintle, l: 100, status: pass}
      - {bearing.role: pintle, l: 99, status: fail}
      - {bearing.lining: rolling, status: not-applicable}

  - id: rudder-least-clearance
    title: {en: Least clearance of a rudder bearing, es: Huelgo mínimo de un descanso del timón}
    cite: {clause: S10.8.4, basis: primary}
    note:
      en: A minimum on the diameter, not a limit of wear. A non-metal bush needs room for swelling and heat as well.
      es: Es un mínimo en el diámetro, no un límite de desgaste. Un buje no metálico necesita además espacio para hincharse y dilatarse.
    for_each: rudder-bearing
    when: plain
    uses: bush
    given:
      built: bearing.original_clearance in mm
      measured: bearing.least_clearance in mm
      makers: bearing.running_clearance in mm
    let:
      gap: {unit: mm, cases: [{when: declared(bearing.least_clearance), value: "min(built, measured)"}, {value: built}]}
      gap_min:
        unit: mm
        cases:
          - when: bearing.lining in ["bronze", "white-metal"]
            value: D / 1000 + 1.0
          - when: declared(bearing.running_clearance) and makers <= gap < 1.5
            review:
              en: Under 1.5 mm, the maker's figure must be backed by a documented history of good service.
              es: Bajo 1,5 mm, la cifra del fabricante debe respaldarse con un historial documentado de buen servicio.
          - {value: 1.5}
    require:
      - gap >= gap_min
      # A tight reading fails even where the clearance as built is not on record.
      - {when: declared(bearing.least_clearance) and not declared(bearing.original_clearance), require: measured >= gap_min}
    example_inputs: {L: 30, bearing.lining: bronze, D: 200}
    examples:
      - {built: 1.2, limit: 1.200, status: pass}
      - {built: 1.19, status: fail}
      - {bearing.original_clearance: 1.3, bearing.least_clearance: 1.19, status: fail}
      - {bearing.least_clearance: 1.19, status: fail}
      - {bearing.least_clearance: 1.2, status: missing}
      - {bearing.lining: elastomer, built: 1.5, status: pass}
      - {bearing.lining: elastomer, built: 1.49, status: fail}
      - {bearing.lining: elastomer, bearing.running_clearance: 1, built: 1.5, status: pass}
      - {bearing.lining: elastomer, bearing.running_clearance: 1, built: 1.49, status: review}
      - {bearing.lining: elastomer, bearing.running_clearance: 1, built: 1, status: review}
      - {bearing.lining: elastomer, bearing.running_clearance: 1, built: 0.99, status: fail}

  - id: rudder-bush-thickness
    title: {en: Wall of a rudder's bush, es: Pared de un buje del timón}
    cite: {clause: S10.8.1.1, basis: primary}
    for_each: rudder-bearing
    when: plain
    uses: thickness
    given:
      t: bearing.wall in mm
    let:
      t_base: {unit: mm, by: bearing.lining, lignum-vitae: 22, otherwise: 8}
    require: t >= t_min
    example_inputs: {<<: *spade, bearing.role: stock, bearing.lining: bronze}
    examples:
      - {t: 8, status: pass}
      - {t: 7.9, status: fail}
      - {bearing.lining: lignum-vitae, t: 22, status: pass}
      - {bearing.lining: lignum-vitae, t: 21.9, status: fail}
      - {rudder.kind: heel, bearing.role: pintle, rudder.heel_share: 0.5, bearing.load: 1000000, t: 10, status: pass}
      - {rudder.kind: heel, bearing.role: pintle, rudder.heel_share: 0.5, bearing.load: 1000000, t: 9.9, status: fail}

  - id: rudder-liner-thickness
    title: {en: Liner of a rudder's stock or pintle, es: Camisa de la mecha o del pinzote}
    cite: {clause: S10.8.1.1, basis: primary}
    note:
      en: Under 200 mm, a stock or pintle may go without one.
      es: Bajo 200 mm, la mecha o el pinzote pueden no llevarla.
    for_each: rudder-bearing
    when: plain and (D >= 200 or t > 0)
    uses: thickness
    given:
      t: bearing.liner_thickness in mm
    let:
      t_base: {value: 8, unit: mm}
    require: t >= t_min
    example_inputs: {L: 30, bearing.role: stock, bearing.lining: bronze, D: 199}
    examples:
      - {t: 8, status: pass}
      - {t: 7.9, status: fail}
      - {t: 0.01, status: fail}
      - {t: 0, status: not-applicable}
      - {D: 200, t: 0, status: fail}
