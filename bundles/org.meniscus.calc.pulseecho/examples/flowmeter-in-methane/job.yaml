# Simulated: the flowmeter reckons with a path of 70.71 mm, but in the cold it is 70.57 mm.
calculator: flowmeter-check
simulated: true
table: times.csv
inputs:
  reference: {U: 0.15 %, k: 2}
  path: 70.71 mm
  time-upstream: {exact: true}      # the error is that of these very indications
  time-downstream: {exact: true}
  dead-time: {value: 2.5 µs, u: 0.01 µs}
