source: Linear least squares in NumPy, weighted by the slope of the curve. Redone by releng/reference-values/thermometer.py
results:
  - {name: r0, value: 100.01147 ohm, u: 0.00207 ohm}
  - {name: cvd-a, value: 3.910309e-03 1/K}
  - {name: cvd-b, value: -5.8121e-07 1/K2}
  - {name: cvd-c, value: -4.03e-12 1/K4}
