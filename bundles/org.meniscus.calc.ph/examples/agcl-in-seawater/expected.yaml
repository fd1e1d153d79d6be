source: Recomputed with NumPy. Capitaine et al. (2023) have 0.24611 V, with u = 1.13e-4 V. Redone by releng/reference-values/harned.py
results:
  - {name: standard-potential, value: 0.2461093 V, u: 112.56 µV}
  - {name: standard-potential-hcl, value: 0.2223603 V, u: 108.41 µV}
  - {name: apparent-potential, row: 1, value: 0.2462214 V, u: 41.49 µV}
  - {name: electrode-potential, row: 4, value: 0.2225672 V}
