source: Recomputed with NumPy, with numerical derivatives. Redone by releng/reference-values/buffer.py
results:
  - {name: weight, row: 1, value: 189.5761 g, u: 0.0103 g}
  - {name: weight, row: 2, value: 976.8363 g, u: 0.1107 g}
  - {name: weight, row: 3, value: 961.7906 g, u: 0.4580 g}
  - {name: weight, row: 6, value: 361.1985 g, u: 0.0240 g}
  - {name: weight, row: 7, value: 509.4461 g, u: 0.1028 g}
  - {name: water-mass, value: 2003.2344 g}
