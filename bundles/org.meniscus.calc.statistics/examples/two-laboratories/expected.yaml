source: The closed form, u² = (25² + 30² − 2 × 15²) µg². Redone by releng/reference-values/gum.py
results:
  - {name: difference, value: 49.000 µg, u: 32.787 µg}
  - {name: En, value: 0.74724}
