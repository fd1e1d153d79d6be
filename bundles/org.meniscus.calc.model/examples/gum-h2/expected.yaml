source: JCGM 100:2008, H.2, recomputed with GTC 1.5.1. Redone by releng/reference-values/gum.py
results:
  - {name: R, value: 127.732170 Ω, u: 0.0710714 Ω}
  - {name: X, value: 219.846512 Ω, u: 0.2955817 Ω}
  - {name: Z, value: 254.259702 Ω, u: 0.2363361 Ω}
