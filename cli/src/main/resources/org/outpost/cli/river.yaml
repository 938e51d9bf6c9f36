# Sensors on a river. 'outpost check' describes this file, and 'outpost plugins ID' lists a step's keys.
seed: 1
sensors: 10
model:
  type: river
  network: {generate: {segments: 100}}   # or yours: {file: streams.gpkg, weight: catchment_area}
  targets: {count: 50}                   # or {spacing: 2000}, or {file: points.csv}
  candidates: {count: 300}
  mean: 12
  # The range is where correlation falls to 0.05: metres if the CRS is known. A generated edge is about 1 long.
  tail_up: {kernel: exponential, variance: {uniform: [1, 1.5]}, range: {uniform: [10, 20]}}
  nugget: 0.05
  times: 50
  autocorrelation: {uniform: [0.5, 0.9]}
  start: stationary                      # every reading has the variance above
anomalies: {type: additive, probability: 0.005, persistence: 3, mean: 5, sd: 5}
detector: oddstream
cleaner: kriging
scoring: window
utility: dual
optimiser: refine
