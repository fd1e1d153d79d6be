version: 1
driver: "mt-sics"
address: "serial:/dev/ttyUSB0"
serial-number: "0012345"
settings:
  baud: "19200"
