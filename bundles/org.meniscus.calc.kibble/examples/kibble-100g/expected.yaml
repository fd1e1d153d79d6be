source: The mass that the readings were made from; u by hand, from the relative uncertainties. Redone by releng/reference-values/mass.py
results:
  - {name: flux-integral, row: 3, value: 250.0000 T m}
  - {name: mass, row: 3, value: 100.000000 g, u: 0.4081 mg}
