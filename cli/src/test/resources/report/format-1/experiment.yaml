seed: 1
sensors: 3
model:
  type: gaussian-process
  region:
    box:
      - 0
      - 0
      - 1
      - 1
  targets:
    grid:
      - 2
      - 2
  mean:
    coefficients: {}
  kernel: exponential
  range: 1
  variance: 1
  times: 3
training:
  length: 100
  parameters: shared
anomalies:
  type: additive
  probability: 0.1
  persistence: 0
  cascade: false
  mean: 5
  sd: 1
detector:
  type: residual
  threshold: 3.5
cleaner:
  type: kriging
scoring: reading
utility:
  type: dual
  weight: 1
  detection: specificity
optimiser:
  type: space-filling
  starts: 1
  distance: straight
draws: 200
block_draws: 833
