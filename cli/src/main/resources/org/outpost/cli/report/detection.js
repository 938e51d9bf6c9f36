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
  countsSection(main, result);
  settingsSection(main, settings, result.provenance, "This is experiment.yaml, with every default filled in.");
}

function flaggedShare({flagged, readings}) {
  return readings ? flagged / readings : null;
}

function countsSection(parent, result) {
  const part = section(parent, "Each sensor");
  const counted = (title, number) => ({title, number: true, cell: row => (number(row) == null ? UNDEFINED : count(number(row)))});
  const score = key => ({title: metric(key).title, number: true,
    cell: row => (isDefined(row.metrics?.[key]) ? d3.format(".3f")(row.metrics[key].value) : UNDEFINED)});
  if (result.metrics) paragraph(part, "Flags are scored against the labels, reading by reading. A dash marks a score that is undefined.", "soft");
  table(part, [...result.sensors, {...result, name: "All sensors"}], [
    {title: "Sensor", cell: row => row.name}, counted("Readings", row => row.readings), counted("Missing", row => row.missing),
    counted("Flagged", row => row.flagged), {title: "Share", number: true, cell: row => percent(flaggedShare(row))},
    ...(result.metrics ? [counted("Faults found", row => row.confusion?.true_positives),
      counted("Faults missed", row => row.confusion?.false_negatives), counted("False alarms", row => row.confusion?.false_positives),
      ...["sensitivity", "specificity", "mcc"].map(score)] : [])]);
}
