name: meniscus-reference-values
channels:
  - conda-forge
dependencies:
  - python=3.11
  - coolprop=6.7
  - gsw=3.6
  - numpy=2.4
  - pint=0.25
  - pyyaml=6.0
  - scipy=1.17
  - uncertainties=3.2
