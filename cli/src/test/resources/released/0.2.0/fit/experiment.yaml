# Fitted by REML: value ~ 1
# draws.csv holds joint draws around these estimates (95 % intervals):
#   mean.intercept: 6.609 (4.254 to 8.931)
#   variance: 3.599 (0.653 to 10.88)
#   range: 5.034 (0.756 to 14.7)
#   nugget: 0.00000006329 (0.00000006329 to 0.1159)
# Readings, anomalies and errors are on the scale of value.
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
  kernel: exponential
  times: 1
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
  type: random-search
  designs: 2
  draws: 20
draws: 200
