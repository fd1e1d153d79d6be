# Densities from André's thesis (2023), Table 4-1, with the budget of its Table 3-6.
calculator: salinity
tables:
  readings: readings.csv
  nacl: table.csv            # the rows of the CRC Handbook that the thesis uses
inputs:
  scale: nacl
  temperature: {value: 20 °C, exact: true}    # its uncertainty is part of the calibration
  density: {resolution: 0.001 kg/m3}
  density-correction: {value: 0 kg/m3, u: 0.01 kg/m3, dof: 50}
