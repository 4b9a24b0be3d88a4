# Every axis on small feeders. Copy it as the start of your own.
format: 1
solvers: [ipm, ecos]
feeders: [baran33]
horizon_hours: [2.5]
request_rate_per_h: [2]
duration_hours: 4
effort: {forks: 3, warmup_s: 2, measure_s: 1}
parts:
  - name: size
    problems: [stage2]
    feeders: [{buses: 10}, baran33, {buses: 100}]
  - name: horizon
    problems: [stage2]
    horizon_hours: [2.5, 5, 10]
  - name: rate
    problems: [pnp, loop]
    request_rate_per_h: [2, 6]
