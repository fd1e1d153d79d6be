# Its steps use a standard that is overdue, and its closing job takes two correlated results.
procedure: Corrected bath temperature
instruments:
  bath: {driver: frozen-bath}
steps:
  - set: {bath.set-point: 20 °C}
  - read: {t: bath.temperature}
    points: 3
  - calculate: model
    model: corrected = t + offset
    inputs: {t: $t, offset: {standard: OFFSET}}
    units: {corrected: K}
    results: {corrected: corrected}
  - calculate: model
    model: half = corrected / 2
    inputs: {corrected: $corrected}
    units: {half: K}
    results: {half: half}
calculator: model
model: y = corrected - half
inputs: {corrected: $corrected, half: $half}
units: {y: K}
