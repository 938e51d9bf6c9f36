// How a design compares with the baselines, and the user's designs with each other.

const BASELINES = {
  greedy: {label: "Against greedy", phrase: "the greedy design", meaning: "Greedy has the least error when no reading is faulty."},
  coverage: {label: "Against coverage", phrase: "the coverage design", meaning: "Coverage is k-means over the targets."},
  "space-filling": {label: "Against space-filling", phrase: "a space-filling design",
    meaning: "Space-filling only spreads the sensors as far apart as it can."},
  random: {label: "Against random designs", phrase: "the average random design",
    meaning: "The random figure is the mean over a new design in each block of draws."},
};

/** Differences in per cent of what they are measured from, unless one of those may be zero. */
function relative(differences, bases) {
  if (!bases.every(direction)) return {figures: differences, unit: ""};
  return {figures: differences.map((figure, i) => rescale(figure, value => 100 * value / Math.abs(bases[i].value))), unit: " %"};
}

/** One plain sentence on a gain in utility. */
function gainSentence(subject, other, gain, unit) {
  const sign = direction(gain);
  if (sign === 0) {
    const interval = margin(gain) > 0 ? `, 95 % interval ${intervalText(gain, "+")}${unit}` : "";
    return `There is no clear difference between ${subject} and ${other} (${valueText(gain, "+")}${unit} in utility${interval}).`;
  }
  const size = rescale(gain, value => sign * value);
  return `${subject === "this design" ? capital(subject) : subject} has ${valueText(size)}${unit} ${sign > 0 ? "more" : "less"}`
    + ` utility than ${other} (95 % interval ${intervalText(size)}${unit}).`;
}

/** A row is {label, subject, other, differences, base}, the last two by metric. */
function gainsFigure(parent, name, rows, caption) {
  const of = key => relative(rows.map(row => row.differences[key]), rows.map(row => row.base[key]));
  const points = (key, sign) => rows.map(row => rescale(row.differences[key], share => sign * 100 * share));
  const utility = of("utility");
  rows.forEach((row, i) => paragraph(parent, gainSentence(row.subject, row.other, utility.figures[i], utility.unit), "verdict"));
  const panels = [
    {title: "Utility", better: 1, ...utility},
    {title: "Prediction RMSE", better: -1, ...of("rmse")},
    {title: "False alarms (% points)", better: -1, figures: points("specificity", -1)},
  ];
  intervalFigure(parent, name, rows.map(row => row.label),
    panels.filter((panel, i) => i === 0 || panel.figures.some(figure => figure?.value)), caption);
}

function baselineSection(parent, result, details, subject) {
  const baselines = [...result.baselines ?? [], ...details.baselines ?? []];
  if (!baselines.length) return;
  const rows = baselines.map(baseline => ({
    subject, label: BASELINES[baseline.name].label, other: BASELINES[baseline.name].phrase,
    differences: baseline.gains, base: baseline.metrics,
  }));
  const draws = d3.groups(baselines, baseline => baseline.draws ?? details.draws)
    .map(([number, group]) => `${count(number)} for ${group.map(baseline => baseline.name).join(" and ")}`);
  const part = section(parent, "Is it better than a simple design?");
  const reason = utilitySentence(baselines.filter(baseline => isDefined(baseline.gains.rmse)));
  if (reason) paragraph(part, `The errors of some are about the same as this design’s. ${reason}`, "soft");
  gainsFigure(part, "baselines", rows,
    `Differences with 95 % intervals, on paired fresh draws: ${draws.join(", and ")}. `
    + baselines.map(baseline => BASELINES[baseline.name].meaning).join(" "));
}

function comparisonSection(parent, result, names) {
  const rows = result.comparisons.map((comparison, i) => ({
    subject: names[i + 1], label: names[i + 1], other: names[0], differences: comparison.differences, base: result.metrics,
  }));
  gainsFigure(section(parent, "Which design is better?"), "comparison", rows,
    `Each design minus ${names[0]}, with 95 % intervals, on the same ${count(result.draws)} draws.`);
}
