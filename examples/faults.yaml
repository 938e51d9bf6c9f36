# Six loggers in a square kilometre, with every kind of fault. Each takes 100 readings in a draw.
seed: 1
sensors: 6
model:
  type: gaussian-process
  region: {box: [0, 0, 1000, 1000]}
  targets: {grid: [5, 5]}
  mean: 12
  range: 3000
  variance: 0.25
  nugget: 0.01
  times: 100
  autocorrelation: 0.7
  start: stationary
training: {length: 1000}
anomalies:
  type: mixture
  faults:
    - {type: spike, probability: 0.005, size: 4}
    - drift
    - level-shift
    - stuck
    - noise
    - {type: dropout, probability: 0.005, duration: 10}
detector: residual
optimiser: space-filling
draws: 1000
