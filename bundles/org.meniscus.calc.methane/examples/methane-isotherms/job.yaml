# Table 4 of Cavuoto, Lago and Giuliano Albo (INRiM), "A new transfer standard for speed of sound measurements in
# liquids at cryogenic temperatures". Its uncertainties include those of the temperature and the pressure.
calculator: methane-properties
table: speeds.csv
inputs:
  equation: setzmann-wagner    # or gerg-2008
  temperature: {exact: true}
  pressure: {exact: true}
