source: The forward model that the periods were made from; the uncertainties by central differences of the two-point formula. Redone by releng/reference-values/density_meter.py
results:
  - {name: A, value: 1.6000000e-4 kg/(m3 µs2), tolerance: 3e-11 kg/(m3 µs2), u: 2.540e-10 kg/(m3 µs2)}
  - {name: B, value: 1080.0000 kg/m3, tolerance: 0.0002 kg/m3, u: 0.002581 kg/m3}
  - {name: density, row: 1, value: 748.7880 kg/m3, tolerance: 0.0001 kg/m3, u: 0.001056 kg/m3}
