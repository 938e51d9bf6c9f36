sensors: 3
model: {type: records, stations: stations.csv, history: history.csv, transform: log, times: 6}
candidates: stations.csv
strata: {column: zone, min: 1}
anomalies: {type: spike, probability: 0.05, size: 1}
detector: residual
utility: rmse
optimiser: greedy
draws: 200
