source: Tables 1 and 3 of Capitaine et al. (2023), and then the same inputs recomputed with NumPy. Redone by releng/reference-values/harned.py
results:
  - {name: pH, value: 8.0915, u: 1.95e-3, u-tolerance: 0.02e-3}
  - {name: pH, value: 8.091500, u: 1.959e-03}
  - {name: corrected-potential, value: 0.738372 V}
  - {name: difference, value: -0.0020}
