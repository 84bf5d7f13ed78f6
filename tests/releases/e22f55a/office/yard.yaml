format: 1
id: yard
document: Shafting standard of the yard
edition: "2026"
rules:
  - id: slenderness
    title: {en: Length of a shaft, es: Longitud de un eje}
    cite: {clause: "4.10", basis: primary}
    for_each: shaft
    given: {L: shaft.length in mm, d: shaft.diameter in mm}
    let:
      most: {by: shaft.role, propeller: 30, otherwise: 50}
    require: L <= most * d
    examples:
      - {shaft.role: propeller, L: 3000, d: 100, status: pass}
      - {shaft.role: propeller, L: 3001, d: 100, status: fail}

  - id: propeller-shaft-diameter
    adopt: iacs/propeller-shaft-diameter
    cite: {clause: "4.11", basis: primary}
    let: {k: 1.30}
    example_inputs: {shaft.role: propeller, shaft.protection: oil, shaft.material.kind: carbon-steel, P: 1000, n: 1000, Rm: 400, bore: 0}
    examples:
      - {shaft.diameter: 130, limit: 130.0, status: pass}
      - {d: 129, status: fail}

  - id: flange-fillet
    adopt: iacs/flange-fillet
    cite: {clause: "4.12", basis: secondary, source: iacs-m34}
    examples:
      - {coupling.kind: flange, coupling.largest_shaft.diameter: 150, r: 12, status: pass}

  - id: shaft-survey-interval
    adopt: iacs/shaft-survey-interval
    cite: {clause: "4.13", basis: primary}
    let: {interval: 4}
    examples:
      - {shaft.role: propeller, shaft.last_withdrawn: 2022-03-14, today: 2026-03-15, status: fail}

  - id: clearance
    title: Clearance of a white-metal bearing
    cite: {clause: "4.14", basis: primary}
    for_each: bearing
    when: bearing.lining == "white-metal"
    uses: directemar/wear
    require: clearance <= 0.005 * D
    examples:
      - {bearing.lining: white-metal, D: 120, clearance: 0.6, status: pass}
