source: CIPM-2007 evaluated in Python, with sensitivities by central differences. Redone by releng/reference-values/air.py
results:
  - {name: density, row: 1, value: 1.1580584 kg/m3, u: 0.0006594 kg/m3}
  - {name: density, row: 2, value: 1.1566767 kg/m3, u: 0.0006591 kg/m3}
  - {name: density, row: 3, value: 1.1605903 kg/m3, u: 0.0006619 kg/m3}
  - {name: density, row: 4, value: 1.1619294 kg/m3, u: 0.0006596 kg/m3}
