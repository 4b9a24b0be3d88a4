# What docs/ipm.md measures beyond all-backends: warm loops, plug and play, and the largest problems.
format: 1
problems: [stage2]
solvers: [ipm]
time_limit_s: 30
heap_gb: 2
effort: {forks: 3, warmup_s: 1, most_warmup_s: 8, measure_s: 1.5}
parts:
  - name: loop
    problems: [loop]
    scenarios: [paper]
    solvers: [ipm, qoco]
    start: [warm]
  - name: plug and play
    problems: [pnp]
    library: [{set: rate, request_rate_per_h: [8]}]
    solvers: [ipm, clarabel, ecos]
  - name: devices
    library: [{set: devices, batteries: [30, 300, 1000]}]
    instances: 1
  - name: cars
    library: [cars]
    instances: 1
    solvers: [ipm, qoco]
    tolerance: 1e-6
  - name: large
    library: [{set: large, buses: [10000]}]
    instances: 1
    solvers: [ipm, qoco]
    tolerance: 1e-6
