# The readings are invented.
calculator: model
model: |
  density = m / V
  buoyancy = air * V
table: air.csv
inputs:
  m: {standard: SPHERE, value: mass}
  V: {standard: SPHERE, value: volume}
  air: {u: 0.001 kg/m3}
units: {density: kg/m3, buoyancy: mg}
certificate: {date: 2026-03-02}
