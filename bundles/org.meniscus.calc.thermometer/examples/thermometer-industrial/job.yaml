# Simulated: a Pt100 compared with a reference thermometer, whose error all the points share.
calculator: platinum-thermometer
simulated: true
tables: {points: points.csv}
inputs:
  equation: callendar-van-dusen
  point-temperature: {u: 0.005 K}
  point-resistance: {exact: true}    # its scatter is in the fit
