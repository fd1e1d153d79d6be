source: 2·1.500 − 1.490 in Liu's equation, with NumPy. Redone by releng/reference-values/dye.py
results:
  - {name: pH, value: 7.86420, u: 5.109e-03}
  - {name: ratio, value: 1.51000}
  - {name: dye-shift, value: 0.00317}
