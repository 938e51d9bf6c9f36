sensors: 3
model: {type: levee, level: {uniform: [1, 2]}}
anomalies: {type: surge, chance: 0.2}
detector: {type: gate, width: 2.5}
cleaner: fallback
utility: thrift
optimiser: {type: lottery, tickets: 4}
draws: 300
