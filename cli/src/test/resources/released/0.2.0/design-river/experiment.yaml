seed: 1
sensors: 3
model:
  type: river
  network:
    generate:
      segments: 9
      seed: 1
      covariates: 3
  targets:
    count: 4
  candidates:
    count: 10
  mean:
    coefficients: {}
  tail_up:
    kernel: exponential
    variance:
      uniform:
        - 1
        - 1.5
    range: 4
  tail_down:
    kernel: exponential
    variance: 0.3
    range: 6
  nugget: 0.05
  times: 6
  autocorrelation: 0.5
training:
  length: 100
  parameters: shared
anomalies:
  type: mixture
  faults:
    - type: spike
      probability: 0.05
      size: 5
      direction: either
    - type: dropout
      probability: 0.05
      duration: 1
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
  type: exchange
  starts: 1
  sweeps: 1
  candidates: 100
  race_draws: 4
  test_draws: 20
draws: 40
block_draws: 416
