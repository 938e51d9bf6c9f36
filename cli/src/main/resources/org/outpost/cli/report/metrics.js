// What each metric means. `better` is 1 where more is better, and -1 where less is.

const SIZE = [0, Infinity];
const SHARE = [0, 1];

const METRICS = {
  utility: {title: "Utility", better: 1, meaning: "What the design is chosen to maximise"},
  irmse: {title: "Inverse RMSE", better: 1, limits: SIZE, meaning: "Mean of 1 / RMSE at the targets, from cleaned readings"},
  irmse_uncleaned: {title: "Inverse RMSE, uncleaned", better: 1, limits: SIZE, meaning: "The same, with the faults left in"},
  irmse_perfect: {title: "Inverse RMSE, no faults", better: 1, limits: SIZE, meaning: "The same, if every reading were true"},
  rmse: {title: "RMSE", better: -1, limits: SIZE, meaning: "Root mean squared error at the targets, from cleaned readings"},
  rmse_with_gaps: {title: "RMSE with gaps", better: -1, limits: SIZE, meaning: "The same, with the gaps of the kept stations as targets too"},
  kriging_variance: {title: "Kriging variance", better: -1, limits: SIZE, meaning: "Mean variance of prediction from true readings"},
  specificity: {title: "Specificity", better: 1, limits: SHARE, meaning: "Share of normal cases that are not flagged"},
  sensitivity: {title: "Sensitivity", better: 1, limits: SHARE, meaning: "Share of faulty cases that are flagged"},
  accuracy: {title: "Accuracy", better: 1, limits: SHARE, meaning: "Share of cases whose flag is right"},
  mcc: {title: "MCC", better: 1, limits: [-1, 1], meaning: "Matthews’ correlation between flags and faults"},
  precision: {title: "Precision", better: 1, limits: SHARE, meaning: "Share of flagged readings that are faulty"},
  f1: {title: "F1", better: 1, limits: SHARE, meaning: "Harmonic mean of precision and sensitivity"},
  event_recall: {title: "Events found", better: 1, limits: SHARE, meaning: "Share of runs of faulty readings that have a flag"},
  delay: {title: "Delay (steps)", better: -1, limits: SIZE, meaning: "Mean steps from the start of a found event to its first flag"},
  false_alarms_per_month: {title: "False episodes a month", better: -1, limits: SIZE, meaning: "Runs of flags with no fault, for each sensor"},
  pr_auc: {title: "PR area", better: 1, limits: SHARE, meaning: "Average precision over all thresholds"},
  roc_auc: {title: "ROC area", better: 1, limits: SHARE, meaning: "Chance that a faulty reading scores above a sound one"},
  vus_pr: {title: "VUS-PR", better: 1, limits: SHARE, meaning: "PR area where a flag beside an event counts in part"},
  vus_roc: {title: "VUS-ROC", better: 1, limits: SHARE, meaning: "ROC area where a flag beside an event counts in part"},
  range_precision: {title: "Range precision", better: 1, limits: SHARE, meaning: "Mean share of a run of flags that is faulty"},
  range_recall: {title: "Range recall", better: 1, limits: SHARE, meaning: "Mean reward of an event, for a flag and for its share of flags"},
  range_f1: {title: "Range F1", better: 1, limits: SHARE, meaning: "Harmonic mean of range precision and range recall"},
  event_f1: {title: "Event F1", better: 1, limits: SHARE, meaning: "Harmonic mean of precision and the share of events found"},
  anomaly_share: {title: "Faulty readings", limits: SHARE, meaning: "Share of readings that are anomalous"},
  missing_share: {title: "Missing readings", limits: SHARE, meaning: "Share of readings that are lost"},
};

function metric(name) {
  return Object.hasOwn(METRICS, name) ? METRICS[name] : {title: name, meaning: ""};
}

const toPercent = figure => rescale(figure, share => 100 * share);
const falseAlarms = specificity => rescale(specificity, share => 100 * (1 - share));
