# The stocks are simulated. The targets are those of Capitaine et al., Mar. Chem. 252 (2023) 104244, Table S2.
# CaCl2 and MgCl2 are weighed as hydrates, so their purity is the mass fraction of the anhydrous salt.
calculator: buffer-preparation
simulated: true
table: stocks.csv
inputs:
  total-weight: 5 kg
  indication-uncertainty: 1 mg
  air-density: {value: 1.19 kg/m3, u: 0.01 kg/m3}
  buffer-density: {value: 1027 kg/m3, exact: true}    # the densities serve only to plan the weighings
  solute-density: {exact: true}
  density: {exact: true}
certificate:
  title: Weighing plan
