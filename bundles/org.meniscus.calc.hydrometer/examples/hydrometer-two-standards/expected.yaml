source: The readings of the CSIR-NPL report, worked out by hand. Redone by releng/reference-values/hydrometers.py
results:
  - {name: error, row: 1, value: 0.150000 kg/m3, u: 0.081650 kg/m3}
  - {name: error, row: 3, value: 0.325000 kg/m3, u: 0.085391 kg/m3}
