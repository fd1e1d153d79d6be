source: Recomputed with NumPy and Liu's equation. Redone by releng/reference-values/dye.py
results:
  - {name: pH, row: 1, value: 7.624633, u: 5.277e-03}
  - {name: pH, row: 3, value: 7.921645, u: 5.106e-03}
  - {name: pH, row: 5, value: 8.111650, u: 5.135e-03}
