# Six dilutions of OSIL standard seawater, from André's thesis (2023), Table 4-11.
# As there, the salinity in g/kg stands for the practical salinity, number for number.
calculator: seawater-properties
table: samples.csv
inputs:
  equation: coppens
  temperature: {value: 20 °C, exact: true}    # chosen, not measured
