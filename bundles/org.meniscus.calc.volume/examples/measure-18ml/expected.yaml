source: The readings of the CSIR-NPL report, recomputed row by row with NumPy, CIPM-2007 and Tanaka's equation. Redone by releng/reference-values/gravimetry.py
results:
  - {name: volume, value: 17.833739 mL, u: 0.001104 mL}
