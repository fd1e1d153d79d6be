source: The salinities that the readings were made from, within the rounding of the readings. Redone by releng/reference-values/seawater.py
results:
  - {name: salinity-from-density, row: 1, value: 5.000 g/kg}
  - {name: salinity-from-density, row: 11, value: 35.165 g/kg}
  - {name: salinity-from-refractive-index, row: 6, value: 20.00 g/kg}
  - {name: salinity-from-sound-speed, row: 6, value: 20.00 g/kg}
  - {name: salinity-from-sound-speed, row: 11, value: 35.165 g/kg, tolerance: 0.005 g/kg}
