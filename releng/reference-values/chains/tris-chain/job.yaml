# The simulated voltmeter of docs/tris-buffer.md. The other inputs are those of the four examples that it uses.
inputs:
  voltmeter-offset: {value: 0 µV, U: 20 µV, k: 2}
  voltmeter-gain: {value: 0 ppm, U: 40 ppm, k: 2}
