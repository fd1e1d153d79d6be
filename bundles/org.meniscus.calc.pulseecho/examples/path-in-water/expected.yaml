source: A forward model in NumPy, with 1482.3462 m/s at 20 °C from iapws 1.5.3. Redone by releng/reference-values/sound.py
results:
  - {name: path-difference, value: 15.000000 mm, tolerance: 0.003 µm, u: 0.699 µm, u-tolerance: 0.002 µm}
  - {name: change, value: 20.0 ppm, tolerance: 0.2 ppm}
