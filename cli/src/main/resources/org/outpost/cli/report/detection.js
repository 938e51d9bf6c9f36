// The report of detect.

function render(main, {result, series, settings}) {
  const {data, training, metrics} = result;
  const fileName = path => path.split(/[/\\]/).pop();
  heading(main, "Detection", `${count(result.flagged)} of ${plural(result.readings, "reading")} flagged`,
    [fileName(data.path), `${data.first} to ${data.last}`, `detector: ${result.detector.type}`,
      `trained on ${plural(training.times, "time")} of ${fileName(training.path)}`]);
  tiles(main, [
    [percent(flaggedShare(result)), "of the readings are flagged"],
    [`${count(result.sensors.filter(sensor => sensor.flagged).length)} of ${count(result.sensors.length)}`, "sensors have flags"],
    !metrics && [count(result.missing), "readings are missing"],
    isDefined(metrics?.sensitivity) && [percent(metrics.sensitivity.value), "of labelled faults are found"],
    isDefined(metrics?.specificity) && [percent(1 - metrics.specificity.value), "false-alarm rate"]]);
  warnings(main, result.warnings);
  paged(section(main, "The readings and their flags"), "Sensors", series.sensors.length, 12,
    (place, from, to) => seriesFigure(place, series, series.sensors.slice(from, to)));
  if (result.curves) curvesSection(main, result);
  countsSection(main, result);
  settingsSection(main, settings, result.provenance, "This is experiment.yaml, with every default filled in.");
}

function flaggedShare({flagged, readings}) {
  return readings ? flagged / readings : null;
}

function curvesSection(parent, {curves, metrics}) {
  const {svg} = figure(section(parent, "At any threshold"), "curves", 450, "What the detector’s scores would give at each threshold, reading by"
    + " reading. The dot is its own threshold, and the dashed line is chance.");
  const chance = metrics.anomaly_share.value;
  const panels = [
    {title: `Precision and recall: area ${significant(metrics.pr_auc.value)}`, across: "Recall", up: "Precision", curve: d3.curveStepBefore,
      points: [[0, curves[0].precision], ...curves.map(point => [point.recall, point.precision])],
      own: [metrics.sensitivity.value, metrics.precision.value], chance: [[0, chance], [1, chance]]},
    {title: `ROC: area ${significant(metrics.roc_auc.value)}`, across: "False-alarm rate", up: "Recall", curve: d3.curveLinear,
      points: [[0, 0], ...curves.map(point => [point.false_alarm_rate, point.recall])],
      own: [1 - metrics.specificity.value, metrics.sensitivity.value], chance: [[0, 0], [1, 1]]}];
  panels.forEach((panel, i) => {
    const {area, x, y} = chart(svg, {left: 70 + 520 * i, top: 34, width: 420, height: 370},
      {domain: [0, 1], title: panel.across}, {domain: [0, 1], title: panel.up});
    const line = d3.line(point => x(point[0]), point => y(point[1]));
    label(area, 0, -18, panel.title).attr("font-weight", "bold");
    stroke(area, line(panel.chance), GREY, 1).attr("stroke-dasharray", "5 4");
    stroke(area, line.curve(panel.curve)(panel.points), BLUE, 2);
    if (panel.own[1] != null) shifted(area, x(panel.own[0]), y(panel.own[1])).call(symbolSwatch(d3.symbolCircle, 90, VERMILION));
  });
}

function countsSection(parent, result) {
  const part = section(parent, "Each sensor");
  const counted = (title, number) => ({title, number: true, cell: row => (number(row) == null ? UNDEFINED : count(number(row)))});
  const score = key => ({title: metric(key).title, number: true,
    cell: row => (isDefined(row.metrics?.[key]) ? d3.format(".3f")(row.metrics[key].value) : UNDEFINED)});
  if (result.metrics) paragraph(part, "Flags are scored against the labels, reading by reading. A dash marks a score that is undefined.", "soft");
  const rows = [...result.sensors, {...result, name: "All sensors"}];
  const name = {title: "Sensor", cell: row => row.name};
  table(part, rows, [name, counted("Readings", row => row.readings), counted("Missing", row => row.missing),
    counted("Flagged", row => row.flagged), {title: "Share", number: true, cell: row => percent(flaggedShare(row))},
    ...(result.metrics ? [counted("Faults found", row => row.confusion?.true_positives),
      counted("Faults missed", row => row.confusion?.false_negatives), counted("False alarms", row => row.confusion?.false_positives),
      ...["sensitivity", "specificity", "mcc"].map(score)] : [])]);
  if (result.metrics?.f1) {
    table(part, rows, [name, ...["precision", "f1", "event_recall", "delay", "false_alarms_per_month", "pr_auc", "roc_auc"].map(score)]);
  }
}
