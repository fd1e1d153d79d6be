source: The readings of the CSIR-NPL report, recomputed row by row with NumPy, CIPM-2007 and Tanaka's equation. Redone by releng/reference-values/gravimetry.py
results:
  - {name: density, row: 1, value: 997.531 kg/m3, u: 0.1255 kg/m3}
  - {name: density, row: 6, value: 997.385 kg/m3, u: 0.1833 kg/m3}
  - {name: density, row: 11, value: 997.256 kg/m3, u: 0.1122 kg/m3}
  - {name: density, row: 16, value: 998.666 kg/m3, u: 0.2144 kg/m3}
  - {name: density, row: 21, value: 997.579 kg/m3, u: 0.3256 kg/m3}
  - {name: density, row: 26, value: 997.690 kg/m3, u: 0.1049 kg/m3}
  - {name: density, row: 31, value: 997.426 kg/m3, u: 0.0926 kg/m3}
  - {name: density, row: 36, value: 997.404 kg/m3, u: 0.1472 kg/m3}
  - {name: excess-density, row: 1, value: 0.44835 kg/m3, u: 0.12796 kg/m3}
