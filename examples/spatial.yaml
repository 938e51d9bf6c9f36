# Six sensors on the unit square: the spatial case of arXiv:2403.10791, with the settings that give its tables.
seed: 1
sensors: 6
model:
  type: gaussian-process
  region: {box: [0, 0, 1, 1]}      # xmin, ymin, xmax, ymax
  targets: {grid: [10, 10]}        # edges included
  kernel: gaussian
  decay: {uniform: [2, 3]}
  variance: {inverse_gamma: {shape: 1.5, scale: 0.5}}
  nugget_ratio: 1.0e-5
training: {length: 100, parameters: redrawn}
anomalies: {type: additive, probability: 0.1, mean: 5, sd: 10}
detector: {type: knn, k: 2, weights: inverse-distance, min_distance: 0.01, shrink: 0.5, centre: false}
cleaner: prior-mean
utility: dual
# The paper's effort is {type: ace, sweeps: 30, emulator_points: 20, emulator_draws: 1000, test_draws: 1500}.
optimiser: refine
