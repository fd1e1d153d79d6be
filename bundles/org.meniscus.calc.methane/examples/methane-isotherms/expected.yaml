source: The Helmholtz routines of iapws 1.5.3 with the methane coefficients of pychemqt; u and En by hand. Redone by releng/reference-values/methane.py
results:
  - {name: sound-speed, row: 1, value: 1458.294 m/s, u: 2.187 m/s}
  - {name: deviation, row: 1, value: 0.042 %, u: 0.168 %}
  - {name: En, row: 1, value: 0.124}
  - {name: mean-deviation, value: -0.116 %}
