source: Recomputed with NumPy. Redone by releng/reference-values/reference_material.py
results:
  - {name: certified-value, value: 748.81200 kg/m3, u: 0.004738 kg/m3}
  - {name: u-hom, value: 0.002026 kg/m3}
  - {name: u-stab, value: 0.001533 kg/m3}
  - {name: longest-shelf-life, value: 84.182 month}
