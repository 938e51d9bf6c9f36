# It has shorthands and nested plugins.
seed: 5
sensors: 2
model:
  type: gaussian-process
  region: {box: [0, 0, 1, 1]}
  targets: {grid: [2, 2]}
  mean: {normal: {mean: 1, sd: 0.1}}
  range: {uniform: [2, 3]}
  variance: 1
  nugget: 0.05
training: 20
anomalies: {type: mixture, faults: [{type: additive, probability: 0.1, sd: 4}, spike]}
detector: {type: knn, k: 1, threshold: 2}
optimiser: {type: ace, sweeps: 1, emulator_points: 5, emulator_draws: 40, test_draws: 40}
draws: 60
block_draws: 1000
