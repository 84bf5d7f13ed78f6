# IACS's thickness forms TM1 to TM7 for gross scantlings: UR Z7 Annex I, and Annex II of UR Z10.1, Z10.2, Z10.4 and Z10.5.
# Firms move the columns and add their own, so each column is known by its heading and not by its letter.
form: iacs-gross
recognised_by: [original, reading, loss]
headings:
  original: [Org Thk, Orig Thk, Original Thickness]
  allowed-loss: [Max Alwb Dim, Max Allow Dimin, Maximum Allowable Diminution, Diminution Level]
  least-allowed: [Min Thk]
  loss: [Diminution]
  reading: [Gauged]
