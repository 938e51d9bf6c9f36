# Ranks the detectors on labelled records. Give yours with: --set records=FOLDER
records: my-records
vary:
  detector:
    auto: auto
    quality-control: quality-control
    quality-control, past only: {type: quality-control, look_ahead: false}
    hampel: hampel
    residual: residual
    oddstream: oddstream
    ensemble of three: {type: ensemble, detectors: [hampel, residual, oddstream], votes: 2}
    knn: knn    # needs sites.csv, and fails on a record without one
metrics: [mcc, event_recall, specificity, f1, pr_auc, roc_auc]
