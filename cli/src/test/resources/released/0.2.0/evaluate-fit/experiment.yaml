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
  times: 1
  start: stationary
  parameter_draws:
    file: ../fit/draws.csv
    columns: {}
training:
  length: 100
  parameters: shared
anomalies:
  type: none
detector:
  type: none
cleaner:
  type: kriging
scoring: reading
utility:
  type: dual
  weight: 1
  detection: specificity
optimiser:
  type: random-search
  designs: 2
  draws: 20
draws: 200
block_draws: 100
