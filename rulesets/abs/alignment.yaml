rules:
  - id: torsional-stress
    adopt: iacs/torsional-stress
    cite: &m68 {clause: 4-3-2, edition: edition not established, basis: secondary, source: rina-2026}

  - id: barred-range
    adopt: iacs/barred-range
    cite: *m68

  - id: material-near-transient-limit
    adopt: iacs/material-near-transient-limit
    cite: *m68

  - id: keyway-with-barred-range
    adopt: iacs/keyway-with-barred-range
    cite: *m68

  - id: bearing-reaction
    adopt: lr/bearing-reaction
    cite: &recalled {clause: 4-3-2, edition: edition not established, basis: unverified}

  - id: aft-bearing-slope
    adopt: lr/aft-bearing-slope
    cite: *recalled
