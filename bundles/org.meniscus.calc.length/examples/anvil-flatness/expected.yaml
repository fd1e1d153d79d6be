source: By hand, as 0.3 × 589.3 nm/2. Redone by releng/reference-values/length.py
results:
  - {name: flatness, row: 2, value: 88.395 nm, u: 15.558 nm}
