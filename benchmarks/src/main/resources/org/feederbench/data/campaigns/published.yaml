# The campaign of the first release, on recorded runs. results/published is from all-backends.
format: 1
seed: 1
solvers: [ipm, ecos, qoco]
horizon_hours: 5
request_rate_per_h: 4
duration_hours: 2
time_limit_s: 60
heap_gb: 2
effort: {forks: 4, warmup_s: 3, measure_s: 1}
parts:
  - name: size
    problems: [stage2]
    feeders: [sce56, {buses: 200}, {buses: 600}, {buses: 2000}]
    instances: 2
  - name: size
    problems: [pnp]
    feeders: [sce56, {buses: 200}]
    instances: 2
  - name: size
    problems: [pnp]
    feeders: [{buses: 2000}]
    instances: 2
    effort: {forks: 3, warmup_s: 3, measure_s: 1}

  # Equilibration speeds QOCO up on stage 1 alone.
  - name: size
    problems: [stage1]
    feeders: [sce56, {buses: 200}]
    solvers: [ipm, ecos, qoco, {name: qoco, options: [ruiz_iters=5]}]
    heap_gb: 4
  - name: size
    problems: [stage1]
    feeders: [{buses: 600}, {buses: 2000}]
    solvers: [ipm, ecos, qoco, {name: qoco, options: [ruiz_iters=5]}]
    heap_gb: 4
    effort: {forks: 3, warmup_s: 3, measure_s: 1}

  # The warm-up also audits the first run. ECOS and QOCO have no warm start.
  - name: loop
    problems: [loop]
    scenarios: [paper, congested]
    solvers: [ipm]
    start: [cold, warm]
    effort: {forks: 6, warmup_s: 8, measure_s: 2}
  - name: loop
    problems: [loop]
    scenarios: [paper]
    solvers: [ecos, qoco]
    effort: {forks: 6, warmup_s: 8, measure_s: 2}
  - name: loop
    problems: [loop]
    scenarios: [congested]
    solvers: [ecos, qoco]
    effort: {forks: 3, warmup_s: 8, measure_s: 2}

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
    effort: {forks: 3, warmup_s: 3, measure_s: 1}

  # QOCO stops short of 1e-8 there.
  - name: large at 1e-6
    problems: [stage2]
    feeders: [{buses: 10000}]
    request_rate_per_h: 0
    duration_hours: 0.5
    fleet: 200
    solvers: [ipm, qoco]
    tolerance: 1e-6
    effort: {forks: 3, warmup_s: 3, measure_s: 1}

  - name: paper
    scenarios: [paper]
  - name: paper
    problems: [stage1]
    scenarios: [paper]
    solvers: [{name: qoco, options: [ruiz_iters=5]}]
  - name: paper
    problems: [stage2]
    scenarios: [paper]
    solvers: [ipm]
    start: [warm]

  - name: rate
    problems: [stage2, pnp]
    feeders: [sce56]
    request_rate_per_h: [1, 3, 8]
    duration_hours: 6
    instances: 4
    time_limit_s: 10
    effort: {forks: 3, warmup_s: 3, measure_s: 1}
  - name: rate
    problems: [loop]
    feeders: [sce56]
    request_rate_per_h: [1, 3, 8]
    duration_hours: 6
    instances: 4
    solvers: [ipm]

  - name: variants
    problems: [stage2]
    feeders: [{buses: 2000}]
    instances: 2
    solvers: [ipm, {name: ipm, threads: 2}, ipm-general]

  - name: backends
    problems: [stage2]
    scenarios: [small, paper]
    instances: 3
    time_limit_s: 10
    solvers: [ipm, ecos, qoco, scs, ortools, ojalgo, gurobi]
    effort: {forks: 3, warmup_s: 3, measure_s: 1}

  # SCS has a warm start too, but it is a first-order method, and 1e-8 is beyond it.
  - name: warm at 1e-5
    problems: [stage2]
    scenarios: [paper]
    instances: 5
    start: [cold, warm]
    solvers: [ipm, scs]
    tolerance: 1e-5
    effort: {forks: 3, warmup_s: 3, measure_s: 1}
