# Sensors in a region. 'outpost check' describes this file, and 'outpost plugins ID' lists a step's keys.
seed: 1
sensors: 8
model:
  type: gaussian-process
  region: {box: [0, 0, 4000, 3000]}   # or your outline: {file: area.geojson}
  targets: {count: 100}               # or {spacing: 250}, or {file: points.csv}
  mean: 10
  kernel: exponential
  range: {uniform: [2000, 4000]}      # where correlation falls to 0.05; metres if the CRS is known
  variance: {uniform: [0.5, 1.5]}
  nugget: 0.05
  start: stationary                   # with times and an autocorrelation, every reading has the variance above
anomalies: {type: additive, probability: 0.05, mean: 5, sd: 3}
detector: knn
cleaner: kriging
utility: dual
optimiser: refine
