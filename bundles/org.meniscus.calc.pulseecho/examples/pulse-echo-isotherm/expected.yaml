source: Cavuoto, Lago and Giuliano Albo, Table 4; the corrections and u from a forward model in NumPy. Redone by releng/reference-values/sound.py
results:
  - {name: sound-speed, row: 1, value: 1261.400 m/s, tolerance: 0.001 m/s, u: 0.5939 m/s, u-tolerance: 0.0002 m/s}
  - {name: sound-speed, row: 6, value: 1351.200 m/s, tolerance: 0.001 m/s, u: 0.5904 m/s, u-tolerance: 0.0002 m/s}
  - {name: expansion-correction, row: 6, value: -3.2728 m/s, tolerance: 0.0001 m/s}
  - {name: compression-correction, row: 6, value: -0.0284 m/s, tolerance: 0.0001 m/s}
  - {name: gradient-correction, row: 6, value: 0.1658 m/s, tolerance: 0.0001 m/s}
  - {name: diffraction-correction, row: 6, value: -0.3447 m/s, tolerance: 0.0001 m/s}
  - {name: deviation, row: 6, value: -0.105 %}
