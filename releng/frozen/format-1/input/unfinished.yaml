# It fails after its first row, since the bath is not at 30 °C.
procedure: A wait that runs out
simulation-speed: 1000
instruments:
  bath: {driver: frozen-bath}
steps:
  - read: {t: bath.temperature}
  - row: [t]
  - {wait-until-stable: bath.temperature, window: 4 s, interval: 2 s, standard-deviation: 1 K, target: 30 °C, within: 1 K, timeout: 10 s}
calculator: model
model: y = t
