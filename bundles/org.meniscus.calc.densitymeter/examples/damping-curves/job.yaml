# Data: J. F. C. André, master's thesis, NOVA University Lisbon, 2023, Tables 4-5 and 4-6, with its zones.
calculator: viscosity-damping
tables: {readings: readings.csv, zones: zones.csv}
inputs:
  viscosity: {U: 0.3 %, k: 2}    # about that of its Table 3-3
  uncorrected: {exact: true}     # the scatter of the indications is in the fits
  corrected: {exact: true}
certificate:
  item: Density meter DSA 5000 M
