source: The delay that the trace was made with; u from the Cramér-Rao bound for its noise, and the other terms by hand. Redone by releng/reference-values/echo.py
results:
  - {name: delay, value: 20.23094 µs, tolerance: 0.5 ns, u: 0.361 ns, u-tolerance: 0.04 ns}
