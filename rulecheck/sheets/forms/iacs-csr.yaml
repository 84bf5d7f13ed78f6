# IACS's thickness forms for ships built to the Common Structural Rules: Annex II of UR Z10.2, Z10.4 and Z10.5.
form: iacs-csr
recognised_by: [least-allowed, reading, margin]
criteria: csr
headings:
  original: [As Built Thk, As Built Thickness]
  other: [Voluntary Thickness Addition, Voluntary Thk Add, Vol Thk Add, Volun Thk Add]
  least-allowed: [Renewal Thickness, Renewal Thk, Ren Thk]
  margin: [Remaining Corr Addition, Remaining Corrosion Addition, Remaining Corr Add, Rem Corr Add]
  reading: [Gauged]
