# As it stands it runs on simulators. In the lab, fill each role with --use ROLE=NAME, tune the heater's loop, and enter
# your own thermometers, transducer and cell.
# The simulators are given Cavuoto's speeds at 120 K, and the paths that a steel cell of 30 mm and 45 mm has there.
procedure: Speed of sound in liquid methane at 120 K
simulation-speed: 1000
instruments:
  heater: {driver: scpi-supply}
  scanner:                           # the vessel's upper and lower thermometers, and one for the heater's loop
    driver: keysight-daq
    settings: {resistance: "201:202", pt100: "203"}
  transducer: {driver: keysight-dmm}
  generator: {driver: scpi-generator}
  scope: {driver: [keysight-scope, tektronix-scope]}
steps:
  - prompt: Cool the vessel to below 120 K, and fill it with methane.
    simulate: {ambient-temperature: 100 K, temperature: 115 K, heater-time-constant: 10 min, source-radius: 3.5 mm}
  - set: {generator.frequency: 4 MHz, generator.cycles: 10, generator.amplitude: 10 V, generator.period: 10 ms}
  - set: {heater.voltage: 0 V, heater.current: 1 A, heater.output: on}
  - hold: 120 K
    thermometer: scanner.ch203
    output: heater.voltage
    highest: 20 V
    gain: 1.5 V/K
    integral-time: 6 min
    interval: 20 s
    limit: 135 K
  - sweep:                           # all but level are for the simulators
      - {level: 10 MPa, volts: 2.0198 V, speed: 1351.2 m/s, near: 29.926888 mm, far: 44.890331 mm}
      - {level: 6 MPa, volts: 1.2038 V, speed: 1312.5 m/s, near: 29.927144 mm, far: 44.890716 mm}
      - {level: 4 MPa, volts: 0.8072 V, speed: 1292.6 m/s, near: 29.927269 mm, far: 44.890903 mm}
      - {level: 2 MPa, volts: 0.4104 V, speed: 1271.7 m/s, near: 29.927393 mm, far: 44.891090 mm}
    steps:
      - prompt: Bring the pressure to $level.
        # The expansion cools the sample.
        simulate: {temperature: 119.7 K, voltage: $volts, sound-speed: $speed, path-short: $near, path-long: $far}
      - wait-until-stable: scanner.ch203
        window: 10 min
        standard-deviation: 3 mK
        target: 120 K
        within: 10 mK
        timeout: 24 h
      - {wait-until-stable: transducer, window: 2 min, standard-deviation: 0.2 mV, timeout: 2 h}
      - set: {generator.output: on}  # only while it is needed, since the bursts warm the sample
      - read: {trace: scope, R1: scanner.ch201, R2: scanner.ch202, signal: transducer}
      - set: {generator.output: off}

      - calculate: echo-delay
        table: $trace
        inputs: {time-base: {value: 0 ppm, half-width: 25 ppm}}
        results: {delay: delay}
      # The scanner's error is not in the resistances, since the job's temperature has it.
      # For a registered thermometer, name its equation and write each coefficient as {standard: ID}.
      - calculate: platinum-thermometer
        inputs: {resistance: {value: $R1, exact: true}, equation: iec-60751, r0: {value: 100 ohm, u: 0.003 ohm}}
        results: {upper: temperature}
      - calculate: platinum-thermometer
        inputs: {resistance: {value: $R2, exact: true}, equation: iec-60751, r0: {value: 100 ohm, u: 0.003 ohm}}
        results: {lower: temperature}
      - calculate: model             # the source is half way between the thermometers, and the far reflector below it
        model: |
          T = upper + (lower - upper) / 2
          slope = (lower - upper) / distance
          p = sensitivity * signal
        inputs: {upper: $upper, lower: $lower, distance: 100 mm, signal: $signal, sensitivity: 5 MPa/V}
        units: {T: K, slope: K/m, p: MPa}
        results: {temperature: T, gradient: slope, pressure: p}
      - row: {pressure: $pressure.value, temperature: $temperature, gradient: $gradient, delay: $delay}
  - release: heater

calculator: pulse-echo
inputs:
  fluid: methane
  path-short: {value: 30 mm, u: 0.1 mm}
  path-difference: {value: 15 mm, u: 1 µm}    # or {record: ID, result: path-difference}
  source-radius: {value: 3.5 mm, u: 0.05 mm}
  frequency: 4 MHz
  gradient-shape: linear
  temperature: {u: 0.02 K}           # what both thermometers share: their reference, and the scanner
  pressure: {u: 0.025 MPa}
  repeatability: 0.036 %
certificate:
  item: Liquid methane
