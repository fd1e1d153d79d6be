# Pure water at atmospheric pressure. The temperatures are chosen, not measured.
calculator: water-properties
simulated: true
table: temperatures.csv
inputs:
  temperature: {u: 0.005 K}    # one thermometer, shared by all rows
  pressure: {value: 101325 Pa, exact: true}
