source: JCGM 100:2008, H.3, recomputed with GTC 1.5.1. Redone by releng/reference-values/gum.py
results:
  - {name: b0, value: -0.17120379 K, u: 0.00287760 K}
  - {name: b1, value: 0.002182698, u: 0.000667939}
  - {name: prediction, value: -0.14937681 K, u: 0.00413860 K}
