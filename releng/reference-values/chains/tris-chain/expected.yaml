source: The figures and tolerances of SeawaterPhTest. Redone by releng/reference-values/tris_chain.py
results:
  - {name: certified-value, value: 8.0915199, tolerance: 1e-7, u: 2.361014e-3, u-tolerance: 1e-9}
  - {name: contribution-voltmeter-offset, value: 0, tolerance: 1e-12}
  - {name: contribution-voltmeter-gain, value: 1.14734e-4, tolerance: 1e-9}
  - {name: contribution-weight-of-NaCl, value: 2.38250e-6, tolerance: 1e-11}
