source: JCGM 100:2008, H.5, recomputed from its daily means and standard deviations. Redone by releng/reference-values/gum.py
results:
  - {name: mean, value: 10.0000971 V, u: 18.0533 µV}
  - {name: mean-without-group-effect, value: 10.0000971 V, u: 13.3232 µV}
  - {name: between, value: 42.6386 µV}
  - {name: F, value: 2.26152}
