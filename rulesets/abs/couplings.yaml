rules:
  - id: coupling-bolt-diameter
    adopt: iacs/coupling-bolt-diameter
    cite: &m34 {clause: 4-3-2/5.19, edition: edition not established, basis: secondary, source: iacs-m34}
    note: &m68_diameter
      en: As IACS UR M34, with M68's rule diameter. Under 45.7 m, ABS's own would be smaller.
      es: Como IACS UR M34, con el diámetro reglamentario de M68. Por debajo de 45,7 m, el de ABS sería menor.

  - id: coupling-bolt-material
    adopt: iacs/coupling-bolt-material
    cite: *m34

  - id: flange-thickness
    adopt: iacs/flange-thickness
    cite: *m34
    note: *m68_diameter

  - id: flange-fillet
    adopt: iacs/flange-fillet
    cite: *m34
