# Simulated: a Pt100 with the deviation function of the sample thermometer in NIST SP 250-81.
calculator: platinum-thermometer
simulated: true
tables: {points: points.csv, readings: readings.csv}
inputs:
  equation: its-90
  sub-range: argon-water
  point-resistance: {exact: true}    # simulated without a bridge's error
  resistance: {exact: true}
units: {temperature: K}
