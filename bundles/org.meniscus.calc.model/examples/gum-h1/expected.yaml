source: JCGM 100:2008, H.1, recomputed with GTC 1.5.1. Redone by releng/reference-values/gum.py
results:
  - {name: l, value: 50000838.0 nm, u: 31.663879 nm}
