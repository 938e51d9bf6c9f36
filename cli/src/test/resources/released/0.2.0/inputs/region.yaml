seed: 3
sensors: 3
model:
  type: gaussian-process
  region: {box: [0, 0, 1, 1]}
  targets: {grid: [2, 2]}
  range: {uniform: [1, 2]}
  variance: {inverse_gamma: {shape: 3, scale: 2}}
  nugget: 0.05
anomalies: {type: additive, probability: 0.1, mean: 3, sd: 2}
detector: {type: knn, k: 2}
optimiser: {type: ace, sweeps: 1, emulator_points: 5, emulator_draws: 40, test_draws: 40}
draws: 200
