# The river tables of arXiv:2403.10791: four scenarios by three utilities.
base: river.yaml
vary:
  anomalies:
    scenario-0: none
    scenario-1: {type: additive, probability: 0.001, persistence: 1.25, cascade: true, mean: 5, sd: 10}
    scenario-2: {type: additive, probability: 0.01, persistence: 1.25, cascade: true, mean: 5, sd: 10}
    scenario-3: {type: additive, probability: 0.01, persistence: 1.75, cascade: true, mean: 5, sd: 10}
  utility: [irmse, dual, specificity]
replicates: 3
compare: utility
baseline: irmse
metrics: [irmse, mcc]
