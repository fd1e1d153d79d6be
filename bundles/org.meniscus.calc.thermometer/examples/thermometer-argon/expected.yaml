source: The coefficients and temperatures that the resistances were made with. At a point, u is that of the point. Redone by releng/reference-values/thermometer.py
# The reference function misses 1 at the water point by 1e-8, or 2.5 µK, and the fitted a and b make up for that.
results:
  - {name: rtpw, value: 100.00000 ohm}
  - {name: a, value: -1.2580e-4, tolerance: 1e-7}
  - {name: b, value: 1.0678e-5, tolerance: 1e-7}
  - {name: temperature, row: 1, value: 83.80580 K, u: 0.010000 K}
  - {name: temperature, row: 2, value: 100.00000 K}
  - {name: temperature, row: 5, value: 234.31560 K, u: 0.005000 K}
