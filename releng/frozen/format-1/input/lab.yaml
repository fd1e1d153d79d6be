name: Sample Laboratory
address: |-
  1 Sample Street
  Sampleton
country: DE
logo: logo.png
require-approval: true
capabilities:
  - {calculator: mass-comparison, result: conventional-mass, from: 100 g, to: 1 kg, U: 0.08 mg}
