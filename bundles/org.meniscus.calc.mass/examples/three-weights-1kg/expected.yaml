source: OIML R 111-1 annex C and CIPM-2007, evaluated cycle by cycle in Python. Redone by releng/reference-values/mass.py
results:
  - {name: conventional-mass-B1, value: 1000.0008315 g}
  - {name: conventional-mass-B2, value: 999.9978898 g}
  - {name: conventional-mass-B3, value: 1000.0049301 g}
