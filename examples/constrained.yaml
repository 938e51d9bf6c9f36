# Five new buoys beside three that already stand on the imaginary lake, under every kind of constraint.
seed: 1
sensors: 8                                    # the fixed ones included
fixed: tutorial/buoys.csv
exclude: tutorial/ferry.geojson
candidates: tutorial/moorings.csv             # with a column 'cost'
budget: 6000
min_spacing: 700                              # metres
target_weights: tutorial/intake-bay.geojson   # with a column 'weight'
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
