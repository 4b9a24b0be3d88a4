# The campaign behind results/published. The parts that matter most come first.
format: 1
seed: 1
solvers: [ipm, ecos, qoco]
horizon_hours: 5
request_rate_per_h: 4
duration_hours: 2
time_limit_s: 40
heap_gb: 2
effort: {forks: 3, warmup_s: 2, measure_s: 1}
parts:
  - name: size
    problems: [stage2]
    feeders: [sce56, {buses: 200}, {buses: 600}, {buses: 2000}]
    instances: 2
  - name: size
    problems: [pnp]
    feeders: [sce56, {buses: 200}, {buses: 2000}]
    instances: 2
    time_limit_s: 45
  - name: size
    problems: [stage1]
    feeders: [sce56, {buses: 200}, {buses: 600}, {buses: 2000}]
    heap_gb: 4

  # ECOS and QOCO have no warm start.
  - name: loop
    problems: [loop]
    scenarios: [paper, congested]
  - name: loop
    problems: [loop]
    scenarios: [paper, congested]
    solvers: [ipm]
    start: [warm]

  - name: horizon
    problems: [stage2]
    feeders: [{buses: 200}]
    horizon_hours: [2, 5, 10, 20]
    instances: 2

  - name: large
    problems: [stage2]
    feeders: [{buses: 10000}]
    request_rate_per_h: 0
    duration_hours: 0.5
    fleet: 200

  - name: paper
    scenarios: [paper]

  - name: rate
    problems: [stage2, pnp]
    feeders: [sce56]
    request_rate_per_h: [1, 3, 8]
    duration_hours: 6
    instances: 4
    time_limit_s: 10
  - name: rate
    problems: [loop]
    feeders: [sce56]
    request_rate_per_h: [1, 3, 8]
    duration_hours: 6
    instances: 4
    solvers: [ipm]

  - name: variants
    problems: [stage2]
    feeders: [{buses: 200}, {buses: 2000}]
    instances: 2
    solvers: [ipm, {name: ipm, threads: 2}, ipm-general]

  - name: backends
    problems: [stage2]
    scenarios: [small, paper]
    instances: 3
    time_limit_s: 10
    solvers: [ipm, ecos, qoco, scs, ortools, ojalgo, gurobi]

  - name: warm
    problems: [stage2]
    scenarios: [paper]
    instances: 5
    start: [cold, warm]
    solvers: [ipm, scs]

  # At 1e-8, ECOS and QOCO stop just short on some generated problems, and then have no time.
  - name: size at 1e-7
    problems: [stage2]
    feeders: [sce56, {buses: 200}, {buses: 600}]
    instances: 2
    tolerance: 1e-7
