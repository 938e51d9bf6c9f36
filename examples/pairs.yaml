# Eight sensors in a field that varies over short distances, so that only a close neighbour reveals a fault.
# See what detection costs with: outpost design examples/pairs.yaml --allow-error 0.03
title: Eight sensors that check each other
seed: 1
sensors: 8
model:
  type: gaussian-process
  region: {box: [0, 0, 1000, 700]}
  targets: {grid: [10, 7]}
  kernel: exponential
  range: 400
  variance: 1
  nugget: 0.02
training: 200
anomalies: {type: additive, probability: 0.08, mean: 0, sd: 3}
detector: residual
utility: rmse
draws: 5000
