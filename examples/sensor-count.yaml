# A study of utility against the number of sensors: what does each further buoy add to the three that stand?
base: constrained.yaml
set:
  budget: null
  draws: 10000
vary:
  sensors: [4, 6, 8, 10]
compare: sensors
metrics: [utility]
