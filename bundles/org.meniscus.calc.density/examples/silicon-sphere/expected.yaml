source: The forward model that the readings were made from, and the derivatives of its closed form. Redone by releng/reference-values/hydrostatic.py
results:
  - {name: density, value: 717.8000 kg/m3, u: 0.00114 kg/m3}
  - {name: gost-theta, value: 0.00210 kg/m3}
  - {name: gost-s, value: 0.00040 kg/m3, tolerance: 0.00001 kg/m3}
