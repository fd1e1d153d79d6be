source: The thesis's readings, fitted with NumPy. Its Tables 4-7 and 4-8 have u = 0.040, 0.034 and 0.038 kg/m³ for the first three. Redone by releng/reference-values/density_meter.py
results:
  - {name: error-viscosity-1, value: 0.49152 kg/m3, u: 0.04125 kg/m3}
  - {name: error-viscosity-2, value: 0.69519 kg/m3, u: 0.03333 kg/m3}
  - {name: error-D-1, value: 0.26641 kg/m3, u: 0.03826 kg/m3}
  - {name: viscosity-D-2, value: 75.62425 mPa s, u: 2.62420 mPa s}
