source: The Python packages gsw 3.6.16 and ion-functions. Redone by releng/reference-values/seawater.py
results:
  - {name: density, value: 1024.766000 kg/m3}
  - {name: sound-speed, value: 1521.479137 m/s}
  - {name: refractive-index, value: 1.33940592}
