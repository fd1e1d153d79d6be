source: By hand, as 20 mm/(20 × 50). Redone by releng/reference-values/length.py
results:
  - {name: magnification, row: 4, value: 1000.000}
  - {name: displacement, row: 4, value: 20.000 µm, u: 0.1063 µm}
  - {name: length, row: 1, value: 9.987620 mm}
