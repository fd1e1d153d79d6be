source: The polynomials and their derivatives, worked out with NumPy. Redone by releng/reference-values/density_meter.py
results:
  - {name: density, value: 849.96448 kg/m3, u: 0.03816 kg/m3}
  - {name: viscosity, value: 55.010 mPa s, u: 2.6968 mPa s}
