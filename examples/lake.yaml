# Eight temperature buoys on an imaginary lake with an island and a lagoon. The outline is in longitude and latitude,
# so distances are in metres.
seed: 1
sensors: 8
model:
  type: gaussian-process
  region: {file: lake.geojson}
  targets: {spacing: 450}
  mean: 16
  kernel: spherical
  range: {uniform: [3000, 6000]}
  variance: {log_normal: {median: 1, sigma: 0.3}}
  nugget: 0.02
anomalies: {type: additive, probability: 0.05, mean: 4, sd: 3}
detector: {type: knn, k: 2}
cleaner: kriging
utility: dual
optimiser: refine
