sensors: 3
model:
  type: river
  network: {generate: {segments: 9}}
  targets: {count: 4}
  candidates: {count: 10}
  tail_up: {kernel: exponential, variance: {uniform: [1, 1.5]}, range: 4}
  tail_down: {kernel: exponential, variance: 0.3, range: 6}
  nugget: 0.05
  times: 6
  autocorrelation: 0.5
anomalies: {type: mixture, faults: [{type: spike, probability: 0.05}, dropout]}
detector: residual
optimiser: {type: exchange, sweeps: 1, race_draws: 4, test_draws: 20}
draws: 40
