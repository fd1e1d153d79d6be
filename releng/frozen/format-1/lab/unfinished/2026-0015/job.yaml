calculator: model
table: readings.csv
model: y = t
simulated: true
