sensors: 3
model: {type: gaussian-process, region: {box: [0, 0, 100, 100]}, targets: {grid: [2, 2]}, kernel: exponential, times: 2}
optimiser: greedy
draws: 200
