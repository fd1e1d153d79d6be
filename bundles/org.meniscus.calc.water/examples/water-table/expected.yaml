source: The Python package iapws 1.5.3. u combines 0.005 K × 0.2065 kg/(m3 K) with 0.5 ppm. Redone by releng/reference-values/water.py
results:
  - {name: density, row: 1, value: 999.974869 kg/m3}
  - {name: density, row: 4, value: 998.207150 kg/m3, u: 0.00115 kg/m3}
  - {name: sound-speed, row: 4, value: 1482.34617 m/s}
  - {name: vapour-pressure, row: 7, value: 7385.110 Pa}
