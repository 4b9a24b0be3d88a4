# The speed table of docs/ipm.md: ipm against the interior-point rivals that come nearest.
format: 1
problems: [stage2]
solvers: [ipm]
time_limit_s: 30
heap_gb: 2
effort: {forks: 3, warmup_s: 1, most_warmup_s: 10, measure_s: 1.5}
parts:
  - name: paper
    problems: [stage2, pnp]
    library: [paper]
    instances: 10
    solvers: [ipm, clarabel, qoco]
    effort: {forks: 6, warmup_s: 1, most_warmup_s: 12, measure_s: 3}
  - name: paper
    problems: [stage1]
    library: [paper]
    solvers: [ipm, clarabel, qoco]
  - name: loop
    problems: [loop]
    scenarios: [paper]
    solvers: [ipm, qoco]
    start: [warm]
    effort: {forks: 5, warmup_s: 1, most_warmup_s: 20, measure_s: 4}
  - name: plug and play
    problems: [pnp]
    library: [{set: rate, request_rate_per_h: [8]}]
    solvers: [ipm, clarabel, ecos]

  # At 200 buses QOCO needs more refinement than its usual settings give.
  - name: size
    library: [{set: size, buses: [200]}]
    solvers: [ipm, clarabel, {name: qoco, options: [ir_tol=1e-9, max_ir_iters=2]}]
  - name: size
    library: [{set: size, buses: [600, 2000]}]
    solvers: [ipm, clarabel, qoco]
  - name: large
    library: [{set: large, buses: [10000]}]
    instances: 1
    solvers: [ipm, qoco]
    tolerance: 1e-6

  # At 600 buses neither rival reaches 1e-8.
  - name: batteries
    library: [{set: batteries, buses: [300]}]
    solvers: [ipm, clarabel, qoco]
  - name: batteries
    library: [{set: batteries, buses: [600]}]
    solvers: [ipm, clarabel, qoco]
    tolerance: 1e-6
  - name: batteries
    problems: [stage1]
    feeders: [{buses: 600}]
    batteries_per_bus: [0.5]
  - name: devices
    library: [{set: devices, batteries: [30, 300, 1000]}]
    instances: 1
  - name: cars
    library: [cars]
    instances: 1
    solvers: [ipm, qoco]
    tolerance: 1e-6
