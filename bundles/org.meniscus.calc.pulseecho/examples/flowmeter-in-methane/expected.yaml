source: The paths that the times were made with, and the closed form. Redone by releng/reference-values/sound.py
results:
  - {name: error, row: 3, value: 2.756 m/s, u: 1.078 m/s}
  - {name: En, row: 3, value: 1.279}
  - {name: path-velocity, row: 3, value: 4.008 m/s, tolerance: 0.002 m/s}
  - {name: path-correction, row: 3, value: -0.1400 mm, tolerance: 0.0001 mm}
