# IACS's form TM7-BC S31 for the side shell frames of bulk carriers: UR Z10.2 Annex II.
form: iacs-s31
recognised_by: [least-allowed, reading]
criteria: s31
headings:
  original: [Org Thk, tAB]
  least-allowed: [tREN, t REN]
  coating-limit: [tCOAT, t COAT]
  reading: [tM, t M]
  loss: [Diminution]
