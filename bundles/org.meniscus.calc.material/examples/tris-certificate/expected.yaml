source: Table 3 of Capitaine et al. (2023); the shelf life is the closed form for a target of 0.003. Redone by releng/reference-values/reference_material.py
results:
  - {name: certified-value, value: 8.0915, u: 2.35e-3}
  - {name: u-char, value: 1.95e-3}
  - {name: u-hom, value: 1.28e-4}
  - {name: u-stab, value: 1.31e-3}
  - {name: longest-shelf-life, value: 10.4651 month}
