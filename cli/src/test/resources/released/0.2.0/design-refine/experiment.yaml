seed: 3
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
  range:
    uniform:
      - 1
      - 2
  variance:
    inverse_gamma:
      shape: 3
      scale: 2
  nugget: 0.05
  times: 1
training:
  length: 100
  parameters: shared
anomalies:
  type: additive
  probability: 0.1
  persistence: 0
  cascade: false
  mean: 3
  sd: 2
detector:
  type: knn
  k: 2
  threshold: 3
  weights: uniform
  min_distance: 1.0E-9
  shrink: 1
  centre: true
  distance: straight
cleaner:
  type: kriging
scoring: reading
utility:
  type: dual
  weight: 1
  detection: specificity
optimiser:
  type: refine
  effort: 1
  sweeps: 20
draws: 200
block_draws: 100
