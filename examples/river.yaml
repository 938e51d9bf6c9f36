# Twelve loggers on a generated river, each taking 50 readings in a draw. An edge is about 1 long.
# For your own river, write network: {file: streams.gpkg}, and give the range in metres.
seed: 1
sensors: 12
model:
  type: river
  network: {generate: {segments: 300}}
  targets: {count: 60}
  candidates: {count: 600}
  mean: {intercept: 12, coefficients: {X1: 0.5}}
  tail_up: {kernel: exponential, variance: {uniform: [1, 1.5]}, range: {uniform: [15, 25]}}
  tail_down: {kernel: exponential, variance: 0.3, range: 20}
  nugget: 0.05
  times: 50
  autocorrelation: {uniform: [0.3, 0.8]}
  start: stationary
anomalies: {type: additive, probability: 0.005, persistence: 2, mean: 5, sd: 10}
detector: oddstream
cleaner: kriging
scoring: window
utility: dual
optimiser: refine
