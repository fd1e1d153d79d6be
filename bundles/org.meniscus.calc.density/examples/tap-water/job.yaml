# Readings from an unsigned training report written at CSIR-NPL, New Delhi, in 2019 (section 5.2).
# The volume is that of the example measure-18ml, whose uncertainties are assumed here too.
calculator: pycnometer-density
table: runs.csv
inputs:
  volume: {value: 17.83374 mL, u: 0.0011 mL, dof: 4}
  reference-temperature: 27 °C
  expansion: {value: 33e-6 /K, half-width: 10 %}
  weights-density: {value: 8000 kg/m3, u: 30 kg/m3}
  weight: {u: 0.1 mg}
  water-temperature: {u: 0.05 K}
  air-temperature: {u: 0.15 K}
  pressure: {u: 6 Pa}
  humidity: {u: 0.65 %}
  liquid-expansion: {exact: true}    # left out: each density is stated at its thermometer's reading
certificate:
  item: Tap water from eight places
