// Each sensor's place, and how the detector fares at it.

/** The sites, each with the lines that its tooltip adds. */
function withFacts({sites, checks}, closeUp, cases) {
  return sites.map((site, i) => {
    const {specificity, sensitivity} = closeUp?.sensors[i] ?? {};
    return {...site, facts: [
      checks && (checks[i].checked ? `Checked by ${checks[i].checked_by}` : "No neighbour checks it"),
      isDefined(specificity) && `False alarms on ${percent(1 - specificity.value, 2)} of sound ${cases}`,
      isDefined(sensitivity) && `Flags on ${percent(sensitivity.value, 2)} of faulty ${cases}`]};
  });
}

function sitesTable(parent, sites) {
  const inDegrees = sites.every(site => site.x === site.lon && site.y === site.lat);
  const keys = [...new Set(sites.flatMap(Object.keys))].filter(key => !(inDegrees && (key === "x" || key === "y")));
  const tools = table(parent, sites, keys.map(key => {
    const number = sites.every(site => typeof site[key] !== "string" && typeof site[key] !== "boolean");
    const format = columnFormat(key, sites.map(site => site[key]).filter(value => typeof value === "number"));
    const text = value => (typeof value === "number" ? format(value) : typeof value === "boolean" ? (value ? "yes" : "no") : value ?? "");
    return {title: key, number, cell: site => text(site[key])};
  }));
  const offer = (format, type, text) => tools.append("button").attr("class", format.toLowerCase()).text(`Save ${format}`)
    .on("click", () => download(`sites.${format.toLowerCase()}`, type, text(sites)));
  offer("GeoJSON", "application/geo+json", geoJsonSites);
  if (sites.every(site => site.lon != null)) offer("GPX", "application/gpx+xml", gpxSites);
}

/** In longitude and latitude, where they are known. */
function geoJsonSites(sites) {
  return `${JSON.stringify({type: "FeatureCollection", features: sites.map(site => ({
    type: "Feature", properties: site, geometry: {type: "Point", coordinates: [site.lon ?? site.x, site.lat ?? site.y]}}))})}\n`;
}

/** Waypoints for a GPS receiver, in GPX 1.1. */
function gpxSites(sites) {
  const escaped = text => String(text).replace(/[^\x20-\ufffd]/g, " ").replace(/[<>&]/g, mark => `&#${mark.charCodeAt(0)};`);
  return ['<?xml version="1.0" encoding="UTF-8"?>', '<gpx version="1.1" creator="Outpost" xmlns="http://www.topografix.com/GPX/1/1">',
    ...sites.map(site => `  <wpt lat="${site.lat.toFixed(7)}" lon="${site.lon.toFixed(7)}"><name>${escaped(site.id)}</name></wpt>`), "</gpx>", ""].join("\n");
}

function checksTable(parent, {checks}, conclusion, {units}) {
  const unit = units ? ` (${units})` : "";
  paragraph(parent, conclusion, "verdict");
  paragraph(parent, "An offset is revealed if a test of one reading finds it four times in five, with a false alarm at one reading in a thousand."
    + " A lasting one shows at a smaller size. These figures follow from the model, whatever the detector.", "soft");
  table(parent, checks, [
    {title: "Sensor", cell: check => check.id},
    {title: "Checked by", cell: check => check.checked_by ?? "nobody", aside: check => check.checked && !check.told_apart && "but either could be the faulty one"},
    {title: `Smallest offset${unit}`, number: true, cell: check => significant(check.smallest_offset, 2)},
    {title: `Without neighbours${unit}`, number: true, cell: check => significant(check.smallest_offset_alone, 2)}]);
}

function strataTable(parent, strata) {
  parent.append("h3").text("Strata");
  table(parent, strata, [{title: "Stratum", cell: stratum => stratum.name},
    ...[["Sensors", "sensors"], ["Least", "min"], ["Most", "max"]].map(([title, key]) => ({title, number: true, cell: row => row[key] ?? UNDEFINED}))]);
}

function reservesTable(parent, {sites, reserves, reserve_errors: basis, crs}, units) {
  parent.append("h3").text("If a crew is turned away");
  paragraph(parent, "Each reserve replaces one site while all the others stay, and keeps every constraint. Its cost is what it adds to the"
    + ` error, ${basis === "simulated" ? "on paired simulated draws" : "worked out without faults; where faults decided the site, it may be below zero"}.`, "soft");
  const without = sites.filter(site => !isFixed(site) && !reserves.some(reserve => reserve.replaces === site.id));
  if (without.length) paragraph(parent, `No place nearby can replace ${listed(without.map(site => site.id))}.`);
  const place = ("lon" in reserves[0] ? ["lon", "lat"] : ["x", "y"])
    .map(key => ({title: key, number: true, cell: site => columnFormat(key, reserves.map(one => one[key]))(site[key])}));
  table(folded(parent, plural(reserves.length, "reserve")).attr("open", reserves.length <= 30 ? "" : null), reserves, [
    {title: "For", cell: site => site.replaces}, {title: "Reserve", cell: site => site.id},
    {title: "Added error (%)", number: true, cell: site => d3.format("+.2f")(100 * site.rmse_increase / (site.rmse - site.rmse_increase || 1))},
    {title: `Added RMSE${units && ` (${units.trim()})`}`, number: true, cell: site => significant(site.rmse_increase, 2)},
    {title: crs ? "Distance (m)" : "Distance", number: true, cell: site => significant(site.distance)}, ...place]);
}

/** One number of decimals for a whole column. */
function columnFormat(key, values) {
  if (values.every(Number.isInteger)) return String;
  if (key === "lon" || key === "lat") return d3.format(".6f");
  const whole = Math.floor(Math.log10(d3.max(values, Math.abs))) + 1;
  return d3.format(`.${Math.max(1, Math.min(12, (key === "x" || key === "y" ? 7 : 4) - whole))}f`);
}

function sensorFigure(parent, sites, closeUp, details) {
  const cases = details.scoring === "window" ? "windows" : "readings";
  const panels = [
    {title: `Sound ${cases} flagged`, figures: closeUp.sensors.map(sensor => falseAlarms(sensor.specificity))},
    {title: `Faulty ${cases} flagged`, figures: closeUp.sensors.map(sensor => toPercent(sensor.sensitivity))},
  ].filter(panel => panel.figures.some(isDefined)).map(panel => ({...panel, unit: " %", limits: [0, 100]}));
  if (!panels.some(panel => panel.figures.some(figure => figure?.value))) {
    paragraph(parent, `The detector flagged nothing in ${plural(details.draws, "draw")}.`);
    return;
  }
  intervalFigure(parent, "sensors", sites.map(site => `Sensor ${site.id}`), panels,
    `With 95 % intervals, from ${plural(details.draws, "draw")}.`
    + " These are not the draws of the metrics, so the two agree only within their intervals.");
}
