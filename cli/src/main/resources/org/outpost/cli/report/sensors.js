// Each sensor's place, and how the detector fares at it.

/** The sites, each with the lines that its tooltip adds. */
function withFacts(sites, closeUp) {
  return sites.map((site, i) => {
    const {specificity, sensitivity} = closeUp?.sensors[i] ?? {};
    return {...site, facts: [
      isDefined(specificity) && `False alarms ${percent(1 - specificity.value, 2)}`,
      isDefined(sensitivity) && `Faults found ${percent(sensitivity.value, 2)}`]};
  });
}

function sitesTable(parent, sites) {
  const keys = [...new Set(sites.flatMap(Object.keys))];
  table(parent, sites, keys.map(key => {
    const number = sites.every(site => typeof site[key] !== "string" && typeof site[key] !== "boolean");
    const format = columnFormat(key, sites.map(site => site[key]).filter(value => typeof value === "number"));
    const text = value => (typeof value === "number" ? format(value) : typeof value === "boolean" ? (value ? "yes" : "no") : value ?? "");
    return {title: key, number, cell: site => text(site[key])};
  }));
}

/** One number of decimals for a whole column. */
function columnFormat(key, values) {
  if (values.every(Number.isInteger)) return String;
  if (key === "lon" || key === "lat") return d3.format(".6f");
  const whole = Math.floor(Math.log10(d3.max(values, Math.abs))) + 1;
  return d3.format(`.${Math.max(1, Math.min(12, (key === "x" || key === "y" ? 7 : 4) - whole))}f`);
}

function sensorFigure(parent, sites, closeUp, details) {
  const panels = [
    {title: "False alarms", figures: closeUp.sensors.map(sensor => falseAlarms(sensor.specificity))},
    {title: "Faults found", figures: closeUp.sensors.map(sensor => toPercent(sensor.sensitivity))},
  ].filter(panel => panel.figures.some(isDefined)).map(panel => ({...panel, unit: " %", limits: [0, 100]}));
  if (!panels.some(panel => panel.figures.some(figure => figure?.value))) {
    paragraph(parent, `The detector flagged nothing in ${plural(details.draws, "draw")}.`);
    return;
  }
  const cases = details.scoring === "window" ? "windows (a sensor’s readings in one draw)" : "readings";
  intervalFigure(parent, "sensors", sites.map(site => `Sensor ${site.id}`), panels,
    `The share of normal ${cases} that are flagged, and of faulty ones, with 95 % intervals from ${plural(details.draws, "draw")}.`
    + " These are not the draws of the metrics, so the two agree only within their intervals.");
}
