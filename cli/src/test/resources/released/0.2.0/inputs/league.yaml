records: labelled
vary:
  detector: [residual, {type: hampel, window: 5}]
metrics: [mcc, event_recall]
