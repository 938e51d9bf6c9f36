# Does knn do better with five neighbours than with two, when anomalies are rare and when they are common?
base: spatial.yaml
vary:
  anomalies.probability: [0.01, 0.1]
  detector:
    two-neighbours: {type: knn, k: 2}
    five-neighbours: {type: knn, k: 5}
replicates: 5
compare: detector
metrics: [utility, mcc]
