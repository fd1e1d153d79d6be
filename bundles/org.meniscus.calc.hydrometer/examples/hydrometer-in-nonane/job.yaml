# Simulated from the balance of forces on a hydrometer of 48.2 g and 60.6 cm3, whose corrections are
# 0.06, 0.03, -0.02, -0.05 and -0.11 kg/m3. The liquid is that of the example silicon-sphere.
calculator: hydrometer-cuckow
simulated: true
table: points.csv
inputs:
  liquid-density: {value: 717.8000 kg/m3, u: 0.0012 kg/m3}
  liquid-density-temperature: 20 °C
  liquid-expansion: {value: 1.09e-3 /K, u: 0.01e-3 /K}
  air-weighing: {value: 48.13543 g, u: 0.1 mg}
  air-density: {value: 1.183 kg/m3, u: 0.001 kg/m3}
  temperature: {u: 0.003 K}
  glass-expansion: {value: 25e-6 /K, half-width: 2e-6 /K}
  stem-diameter: {value: 4.00 mm, u: 0.01 mm}
  surface-tension: {value: 22.9 mN/m, u: 0.2 mN/m}
  service-surface-tension: 25 mN/m
  gravity: {value: 9.8136 m/s2, u: 0.0001 m/s2}
  mark-setting: {value: 0 kg/m3, half-width: 0.01 kg/m3}
certificate:
  item: Hydrometer, 800 kg/m³ to 820 kg/m³ at 20 °C
