source: The forward model that the readings were made from; the uncertainties by central differences in NumPy. Redone by releng/reference-values/hydrometers.py
results:
  - {name: correction, row: 1, value: 0.0600 kg/m3, tolerance: 0.0002 kg/m3, u: 0.00822 kg/m3}
  - {name: correction, row: 2, value: 0.0300 kg/m3, tolerance: 0.0002 kg/m3, u: 0.00827 kg/m3}
  - {name: correction, row: 3, value: -0.0200 kg/m3, tolerance: 0.0002 kg/m3, u: 0.00831 kg/m3}
  - {name: correction, row: 4, value: -0.0500 kg/m3, tolerance: 0.0002 kg/m3, u: 0.00836 kg/m3}
  - {name: correction, row: 5, value: -0.1100 kg/m3, tolerance: 0.0002 kg/m3, u: 0.00841 kg/m3}
