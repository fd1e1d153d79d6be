# The readings are invented.
calculator: mass-comparison
table: cycles.csv
exclude:
  - {row: 3, reason: The door was opened}
inputs:
  reference-mass: {standard: E1}
  reference-density: {value: 7950 kg/m3, u: 5 kg/m3}
  test-density: {value: 8400 kg/m3, u: 85 kg/m3}
  air-temperature: {value: 21.3 °C, u: 0.15 K}
  pressure: {value: 993.6 hPa, u: 15 Pa}
  humidity: {value: 46 %, u: 1.5 %}
  resolution: 0.01 mg
  class: F1
certificate: {item: 200 g brass weight, date: 2026-03-02}
