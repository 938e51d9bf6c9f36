# The spatial tables of arXiv:2403.10791: four anomaly rates by three utilities.
base: ../spatial.yaml
set:
  optimiser: ace
vary:
  anomalies.probability: [0, 0.01, 0.05, 0.1]
  utility: [irmse, dual, specificity]
replicates: 5
compare: utility
baseline: irmse
metrics: [irmse, mcc]
