# IACS's thickness forms for other ships of net scantling design: UR Z7 Annex II. Only the title tells them from CSR's.
form: iacs-nsd
same_headings_as: iacs-csr
title_says: NSD
criteria: net
