id: BATH
kind: instrument
name: Simulated thermostat
serial-number: SIMULATED
certificate: B-1
date: 2019-05-01
due: 2020-05-01
