# The experiment of docs/tutorial.md. It has no priors: `outpost fit` supplies them. All data here are simulated.
title: Five new buoys for the lake
response: water temperature
units: °C
seed: 1
sensors: 8                            # three that stand, and five new ones
fixed: buoys.csv
candidates: moorings.csv
budget: 6000
exclude: ferry.geojson
min_spacing: 700
target_weights: intake-bay.geojson
model:
  type: gaussian-process
  region: {file: ../lake.geojson}
  targets: {spacing: 600}
  covariates: depth.csv
  kernel: exponential
  times: 10                           # daily readings, as in the pilot
  start: stationary
anomalies:
  type: mixture
  faults:
    - {type: spike, probability: 0.01, size: 4}
    - {type: level-shift, probability: 0.005, duration: 5, size: 2.5}
    - {type: dropout, probability: 0.01, duration: 3}
detector: residual
optimiser: refine
