seed: 1
sensors: 3
model:
  type: gaussian-process
  region:
    box:
      - 0
      - 0
      - 100
      - 100
  targets:
    grid:
      - 2
      - 2
  mean:
    coefficients: {}
  kernel: exponential
  times: 2
  start: stationary
  parameter_draws:
    file: ../fit-series/draws.csv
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
  type: greedy
draws: 200
block_draws: 1250
