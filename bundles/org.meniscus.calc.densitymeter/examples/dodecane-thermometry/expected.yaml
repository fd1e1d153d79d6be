source: The thesis's readings, with a straight line fitted by NumPy. Redone by releng/reference-values/density_meter.py
results:
  - {name: error-corrected, row: 1, value: 0.00679 K, u: 0.01722 K}
  - {name: error-corrected, row: 2, value: -0.00609 K, u: 0.01722 K}
  - {name: error-corrected, row: 3, value: -0.01209 K, u: 0.01736 K}
  - {name: error-corrected, row: 4, value: -0.02360 K, u: 0.01766 K}
  - {name: error-corrected, row: 5, value: -0.02960 K, u: 0.01810 K}
  - {name: error-corrected, row: 6, value: -0.02596 K, u: 0.01867 K}
  - {name: error-corrected, row: 7, value: -0.01269 K, u: 0.01937 K}
  - {name: error-uncorrected, row: 5, value: -0.04749 K}
  - {name: offset-corrected, row: 5, value: -0.02202 K}
  - {name: fit-residual, row: 5, value: -0.00757 K}
