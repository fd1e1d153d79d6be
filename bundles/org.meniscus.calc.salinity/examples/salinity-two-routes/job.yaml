# André's thesis (2023), Table 4-14. The densities are those of its Table 4-1. It prints no refractive
# indices, so these are worked back from its salinities, and the job is marked as simulated.
# The routes share the table's mass fractions, which the thesis leaves out, so two samples fail the check of En.
calculator: salinity
simulated: true
tables:
  readings: readings.csv
  nacl: table.csv            # the rows of the CRC Handbook that the thesis uses
inputs:
  scale: nacl
  temperature: {value: 20 °C, exact: true}    # its uncertainty is part of the calibration
  density: {resolution: 0.001 kg/m3}
  density-correction: {value: 0 kg/m3, u: 0.01 kg/m3, dof: 50}
  refractive-index: {resolution: 0.000001}
  refractive-index-correction: {value: 0, u: 0.00001, dof: 50}
