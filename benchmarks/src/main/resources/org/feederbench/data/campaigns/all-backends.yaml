# Every backend on the library, along feeder size, horizon and request rate.
format: 1
problems: [stage2]
solvers: [ipm, ipm-general, clarabel, ecos, qoco, scs, ojalgo, ortools]
time_limit_s: 10
heap_gb: 2
effort: {forks: 3, most_forks: 5, warmup_s: 1, most_warmup_s: 15, measure_s: 2}
parts:
  # Every backend, on the linear network. It has no cones, so the LP solvers need no cuts for it.
  - name: linear size
    library: [{set: linear-size, buses: [12, 24, 56]}]
  - name: linear horizon
    library: [{set: linear-horizon, horizon_hours: [2, 4, 6]}]
  - name: linear rate
    problems: [pnp]
    library: [{set: linear-rate, request_rate_per_h: [1, 4, 8]}]
  - name: linear stage 1
    problems: [stage1]
    library: [{set: linear-stage1, buses: [24]}]

  # The paper's own relaxation. First-order and cutting-plane methods gain from a loose tolerance.
  - name: accuracy
    library: [{set: small-size, buses: [12]}]
    tolerance: [1e-8, 1e-4]

  # The paper's scenario, and larger feeders. Only the interior-point solvers are quick enough for all.
  - name: paper
    problems: [stage1, stage2, pnp]
    library: [paper]
    instances: 10
    solvers: [ipm, ipm-general, clarabel, ecos, qoco]
  - name: paper
    library: [paper]
    instances: 10
    solvers: [clarabel-defaults, qoco-defaults]
  - name: where others stop
    library: [paper]
    instances: 10
    solvers: [scs, ojalgo, ortools]
  - name: size
    library: [{set: size, buses: [200, 600, 2000]}]
    solvers: [ipm, clarabel, ecos, qoco]
  - name: batteries
    library: [{set: batteries, buses: [300, 600]}]
    solvers: [ipm, clarabel, qoco]
