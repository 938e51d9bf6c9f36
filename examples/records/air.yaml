# Which six of 24 air-quality stations to keep. The stations and their weekly readings are made up.
seed: 1
sensors: 6
model:
  type: records
  stations: stations.csv
  history: history.csv
utility: rmse
