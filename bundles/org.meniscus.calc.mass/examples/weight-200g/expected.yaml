source: The readings of the CSIR-NPL report's case 1, recomputed outside Meniscus with OIML R 111-1 and CIPM-2007. Redone by releng/reference-values/mass.py
results:
  - {name: conventional-mass, value: 200.00206253 g, u: 0.01738 mg}
  - {name: difference, value: 2.00600 mg}
  - {name: buoyancy-correction, value: 0.05653 mg, u: 0.01511 mg}
  - {name: air-density, value: 1.158058 kg/m3}
