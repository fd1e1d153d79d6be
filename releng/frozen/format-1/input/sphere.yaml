id: SPHERE
name: Silicon sphere, 1 kg (invented values)
certificate: D-7
issuer: Sample Institute
date: 2020-01-15
due: 2999-01-15
notes: [Keep it under its bell jar.]
values:
  mass: {value: 1000.01234 g, U: 0.1 mg, k: 2, drift: {value: 2 µg/year, half-width: 5 µg/year}}
  volume: {value: 429.3612 cm3, u: 0.0001 cm3, dof: 12}
correlations:
  - [mass, volume, 0.3]
