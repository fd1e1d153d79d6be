version: 1
driver: "mt-sics"
address: "sim:"
serial-number: ""
settings:
  sim-value: "200g"
