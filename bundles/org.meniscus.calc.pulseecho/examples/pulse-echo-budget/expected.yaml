source: Cavuoto, Lago and Giuliano Albo, Table 2, whose terms combine to U = 0.154 % and 0.324 %. Redone by releng/reference-values/sound.py
results:
  - {name: sound-speed, row: 1, value: 1167.7 m/s, u: 0.898 m/s, u-tolerance: 0.002 m/s}
  - {name: sound-speed, row: 2, value: 776.3 m/s, u: 1.258 m/s, u-tolerance: 0.002 m/s}
