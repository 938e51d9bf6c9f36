seed: 1
sensors: 2
model:
  type: records
  stations:
    file: ../inputs/stations.csv
  history:
    file: ../inputs/history.csv
  transform: log
  times: 6
candidates:
  file: ../inputs/stations.csv
strata:
  column: zone
  min: 1
training:
  length: 100
  parameters: shared
anomalies:
  type: spike
  probability: 0.05
  size: 1
  direction: either
detector:
  type: residual
  threshold: 3.5
cleaner:
  type: kriging
scoring: reading
utility:
  type: rmse
optimiser:
  type: greedy
  starts: 2
draws: 200
block_draws: 416
