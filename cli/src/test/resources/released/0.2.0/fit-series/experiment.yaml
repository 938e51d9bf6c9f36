# Fitted by REML: value ~ 1
# draws.csv holds joint draws around these estimates (95 % intervals):
#   mean.intercept: 20.1 (18.66 to 21.53)
#   variance: 8.257 (3.966 to 17.04)
#   range: 1746 (658.1 to 3707)
#   nugget: 0.08774 (0.006369 to 0.2367)
#   autocorrelation: -0.09977 (-0.3105 to 0.1604)
# One time step is 1d.
# Readings, anomalies and errors are on the scale of value.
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
  kernel: exponential
  times: 2
  start: stationary
  parameter_draws: draws.csv
training:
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
