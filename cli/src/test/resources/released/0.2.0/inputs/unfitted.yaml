sensors: 3
model: {type: gaussian-process, region: {box: [0, 0, 1, 1]}, targets: {grid: [2, 2]}, kernel: exponential}
optimiser: {type: random-search, designs: 2, draws: 20}
draws: 200
