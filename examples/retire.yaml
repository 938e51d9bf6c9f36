# Which four of fourteen loggers to retire: the network is the list of candidates, and ten stay.
# The output names the others as "not chosen".
seed: 1
sensors: 10
candidates: tutorial/loggers.csv
model:
  type: gaussian-process
  region: {file: lake.geojson}
  targets: {spacing: 450}
  mean: 17
  range: {uniform: [4000, 8000]}
  variance: {log_normal: {median: 0.5, sigma: 0.3}}
  nugget: 0.03
anomalies: {type: additive, probability: 0.05, mean: 3, sd: 2}
detector: residual
optimiser: refine
