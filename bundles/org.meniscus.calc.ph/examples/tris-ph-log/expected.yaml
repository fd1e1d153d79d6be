source: The pH that was simulated, and then the log recomputed with NumPy. Redone by releng/reference-values/harned.py
results:
  - {name: pH, value: 8.0915}
  - {name: pH, value: 8.091508, u: 1.968e-03}
  - {name: temperature, value: 24.99963 °C}
