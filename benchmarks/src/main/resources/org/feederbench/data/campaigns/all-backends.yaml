# The campaign behind results/published: every open backend on the library.
format: 1
problems: [stage2]
solvers: [ipm, ipm-general, clarabel, ecos, qoco, scs, ojalgo, ortools]
time_limit_s: 10
heap_gb: 2
effort: {forks: 3, warmup_s: 1, most_warmup_s: 10, measure_s: 1.5}
parts:
  # The paper's scenario. The first-order and cutting-plane methods show here where they stop.
  - name: paper
    library: [paper]
    instances: 10
    solvers: [ipm, ipm-general, clarabel, clarabel-defaults, ecos, qoco, qoco-defaults, scs, ojalgo, ortools]
    effort: {forks: 5, warmup_s: 1, most_warmup_s: 10, measure_s: 1.5}
  - name: paper
    problems: [stage1, pnp]
    library: [paper]
    instances: 10
    solvers: [ipm, ipm-general, clarabel, ecos, qoco]

  # Larger feeders, and many devices. Only the interior-point solvers are quick enough.
  - name: size
    library: [{set: size, buses: [200, 600, 2000]}]
    solvers: [ipm, clarabel, ecos, qoco]
  - name: batteries
    library: [{set: batteries, buses: [300, 600]}]
    solvers: [ipm, clarabel, qoco]
    tolerance: [1e-8, 1e-6]

  # Every backend on the paper's relaxation. Some gain much from a loose tolerance.
  - name: accuracy
    library: [{set: small-size, buses: [12]}]
    tolerance: [1e-8, 1e-4]

  # Every backend on the linear network. It has no cones, so the LP solvers need no cuts for it.
  - name: linear size
    library: [{set: linear-size, buses: [12, 24, 33]}]
  - name: linear horizon
    library: [{set: linear-horizon, horizon_hours: [2, 4, 6]}]
  - name: linear rate
    problems: [pnp]
    library: [{set: linear-rate, request_rate_per_h: [1, 4, 8]}]
  - name: linear stage 1
    problems: [stage1]
    library: [{set: linear-stage1, buses: [24]}]
