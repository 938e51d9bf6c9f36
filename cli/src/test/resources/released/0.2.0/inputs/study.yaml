base: base.yaml
vary:
  sites: {found: null, given: pair.csv}
  anomalies.faults.0.probability: [0.1, 0.3]
replicates: 2
compare: sites
metrics: [utility, mcc]
cross: anomalies.faults.0.probability
