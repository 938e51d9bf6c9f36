# The river case of arXiv:2403.10791, scenario 2, on a generated network of the same size.
seed: 1
sensors: 14
model:
  type: river
  network: {generate: {segments: 300}}
  targets: {count: 56}
  candidates: {count: 600}
  mean: {intercept: 1, coefficients: {X1: 2}}
  tail_up: {kernel: exponential, variance: {uniform: [1, 1.5]}, range: {uniform: [2, 2.5]}}
  nugget: {uniform: [1.0e-5, 1.0e-4]}
  times: 50
  autocorrelation: {uniform: [0, 1]}
  start: fresh
training: {length: 50}
anomalies: {type: additive, probability: 0.01, persistence: 1.25, cascade: true, mean: 5, sd: 10}
detector: {type: oddstream, window: 50, trials: 10, false_alarm_rate: 0.001}
cleaner: kriging
scoring: window
utility: dual
optimiser: ace
