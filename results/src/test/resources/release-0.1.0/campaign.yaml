format: 1
problems: [stage2, pnp]
solvers: [ipm, ipm-general]
feeders: [{buses: 10}]
horizon_hours: [1.5]
request_rate_per_h: [4]
duration_hours: 2
instances: 1
seed: 1
time_limit_s: 60
effort: {forks: 2, warmup_s: 2, measure_s: 1}
