# Sets two detectors of PyOD beside ours, on simulated draws. It needs python3 with pyod.
# For labelled records in place of the simulation, add: --set records=FOLDER --set sites=null
base: spatial.yaml
sites: spatial-sites.csv
set: {draws: 200}
vary:
  detector:
    isolation forest:
      {type: python, class: pyod.models.iforest.IForest, features: [value, step, others], settings: {n_estimators: 30, contamination: 0.01}}
    nearest neighbours:
      {type: python, class: pyod.models.knn.KNN, features: [value, step, others], settings: {contamination: 0.01}}
    auto: auto
    residual: residual
compare: detector
metrics: [mcc, specificity, sensitivity]
