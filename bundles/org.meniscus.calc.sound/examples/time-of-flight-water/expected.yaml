source: Marczak's equation, by the R package sonar 1.0.2; u by hand, from the relative uncertainties. Redone by releng/reference-values/sound.py
results:
  - {name: sound-speed, row: 2, value: 1482.380 m/s, u: 0.0743 m/s, tolerance: 0.001 m/s}
  - {name: sound-speed, row: 4, value: 1528.894 m/s, tolerance: 0.001 m/s}
