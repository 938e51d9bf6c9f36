// The report of detect.

function render(main, {result, series, settings}) {
  const {data, training, metrics} = result;
  const fileName = path => path.split(/[/\\]/).pop();
  heading(main, "Detection", result.title ?? `${count(result.flagged)} of ${plural(result.readings, "reading")} flagged`,
    [fileName(data.path), `${data.first} to ${data.last}`, `detector: ${result.detector.type}`,
      `trained on ${plural(training.times, "time")} of ${fileName(training.path)}`]);
  paragraph(main.append("div").attr("class", "answer"), findingSentence(result));
  tiles(main, [
    [percent(flaggedShare(result)), "of the readings are flagged"],
    [`${count(result.sensors.filter(sensor => sensor.flagged).length)} of ${count(result.sensors.length)}`, "sensors have flags"],
    result.unjudged > 0 && [count(result.unjudged), "readings were not judged"],
    !metrics && [count(result.missing), "readings are missing"],
    isDefined(metrics?.sensitivity) && [percent(metrics.sensitivity.value), "of readings labelled faulty are flagged"],
    isDefined(metrics?.specificity) && [percent(1 - metrics.specificity.value), "of readings labelled sound are flagged"]]);
  warnings(main, result.warnings);
  if (series.episodes?.length) episodesSection(main, series);
  const needy = byNeed(result.sensors).map(sensor => series.sensors[result.sensors.indexOf(sensor)]);
  paged(section(main, "The readings and their flags"), "Sensors", needy.length, 12, (place, from, to) => seriesFigure(place, series, needy.slice(from, to)));
  if (result.curves) curvesSection(main, result);
  countsSection(main, result);
  settingsSection(main, settings, result, "This is experiment.yaml, with every default filled in.");
}

/** Silent sensors first, and then by the share of readings that have failed, or are flagged. */
function byNeed(sensors) {
  return d3.sort(sensors, sensor => !sensor.silent, sensor => -(sensor.failed / sensor.readings || 0), sensor => -(flaggedShare(sensor) ?? 0));
}

function findingSentence({flagged, readings, unjudged, sensors}) {
  const worst = byNeed(sensors.filter(sensor => sensor.flagged)).slice(0, 3);
  const silent = sensors.filter(sensor => sensor.silent).map(sensor => shorten(sensor.name, 40));
  const rest = (silent.length ? ` ${listed(silent.length > 4 ? [...silent.slice(0, 3), `${count(silent.length - 3)} more`] : silent)} ${silent.length === 1 ? "has" : "have"} fallen silent.` : "")
    + (unjudged ? ` ${plural(unjudged, "reading")} could not be judged, and ${unjudged === 1 ? "has" : "have"} not passed.` : "");
  if (!flagged) return `None of the ${plural(readings - (unjudged ?? 0), "reading")} that were judged looks faulty.${rest}`;
  return `${count(flagged)} of ${plural(readings, "reading")} ${flagged === 1 ? "looks" : "look"} faulty. Look first at `
    + `${listed(worst.map(sensor => `${shorten(sensor.name, 40)} (${percent(flaggedShare(sensor), 2)} of its readings)`))}.`
    + ` episodes.csv says when and why.${rest}`;
}

function flaggedShare({flagged, readings}) {
  return readings ? flagged / readings : null;
}

function curvesSection(parent, {curves, metrics}) {
  const columns = isNarrow() ? 1 : 2;
  const width = WIDTH / columns - (isNarrow() ? 84 : 100);
  const pitch = 0.88 * width + 80;
  const {svg} = figure(section(parent, "At any threshold"), "curves", 2 / columns * pitch, "What the detector’s scores would give at each threshold, reading by"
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
    const {area, x, y} = chart(svg, {left: 70 + WIDTH / 2 * (i % columns), top: 34 + pitch * Math.floor(i / columns), width, height: pitch - 80},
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
  const rows = [...byNeed(result.sensors), {...result, name: "All sensors"}];
  const name = {title: "Sensor", cell: row => row.name, aside: row => (row.silent ? "silent" : null)};
  table(part, rows, [name, counted("Readings", row => row.readings), counted("Missing", row => row.missing),
    ...(result.unjudged ? [counted("Not judged", row => row.unjudged)] : []), counted("Flagged", row => row.flagged),
    {title: "Share", number: true, cell: row => percent(flaggedShare(row))},
    ...(result.metrics ? [counted("Faulty readings flagged", row => row.confusion?.true_positives),
      counted("Faulty readings missed", row => row.confusion?.false_negatives), counted("Sound readings flagged", row => row.confusion?.false_positives),
      ...["sensitivity", "specificity", "mcc"].map(score)] : [])]);
  if (result.metrics?.f1) {
    table(part, rows, [name, ...["precision", "f1", "event_recall", "delay", "false_alarms_per_month", "pr_auc", "roc_auc"].map(score)]);
    const measures = Object.keys(result.metrics).filter(key => !result.sensors.some(sensor => sensor.metrics?.[key]));
    if (measures.length) table(part, rows.slice(-1), [name, ...measures.map(score)]);
  }
}
