source: JCGM 101:2008, 9.3, to first order, recomputed with GTC 1.5.1. Redone by releng/reference-values/gum.py
results:
  - {name: dm, value: 1.234000 mg, u: 0.0538516 mg}
