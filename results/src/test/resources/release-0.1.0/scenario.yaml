# A feederbench scenario; docs/files.md explains every key. Paths are relative to this file.
format: 1
feeder: small12

step_minutes: 30
duration_hours: 24
horizon_hours: 5      # how far the controller plans
reference_hours: 24   # the period of stage 1; load and PV must repeat with it
terminal: extended    # or paper, which needs a battery wherever a load outlasts the horizon
# A price on losses helps to keep the relaxation exact. The paper has both loss weights at 0.
weights: {control: 1, reference_voltage: 1, reference_loss: 100, voltage: 10, loss: 100}

# start: 2024-06-03   # hour 0 of the run
# time_zone: Europe/Berlin   # for times that don't say
# What isn't under series comes from a bundled summer day, or from a table under profiles.
# series: {price: {file: prices.csv, column: price}}
# Charging records can be the requests; see docs/time-series.md.
# charging: {file: sessions.csv, start: 2024-06-03, power_kw: 11}

# The most load, up to the feeder's own, that stays 0.01 p.u. above the lower limit without control.
load_scale: 0.85
# In per unit. The sources are at the voltages in the feeder's file, unless substation is given.
voltage: {nominal: 1, min: 0.95, max: 1.05}

# Made up: at each of the greatest loads, a quarter of its power for four hours.
batteries:
  - {bus: a, kw: 140, kwh: 570, min_soc: 0.1}
  - {bus: c, kw: 140, kwh: 570, min_soc: 0.1}
  - {bus: d, kw: 140, kwh: 570, min_soc: 0.1}
# capacitors: [{bus: a, kvar: 140}]
# pv: [{bus: a, kw: 280}]

# Made-up requests, sized to their buses: replace them with your own.
requests: scenario-requests.csv
