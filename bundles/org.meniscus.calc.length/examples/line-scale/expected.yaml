source: The deviations that the counts were made from, with Ciddor's index from the Python module ref_index. Redone by releng/reference-values/length.py
results:
  - {name: refractive-index, row: 1, value: 1.000271373, tolerance: 0.000000001}
  - {name: deviation, row: 1, value: 0.080 µm}
  - {name: deviation, row: 4, value: 0.340 µm}
