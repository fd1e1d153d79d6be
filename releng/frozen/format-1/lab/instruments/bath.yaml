version: 1
driver: "frozen-bath"
address: "sim:"
serial-number: "SIMULATED"
settings:
  timeout: "2s"
