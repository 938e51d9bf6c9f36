// The report of a study.

const MAIN_METRICS = ["utility", "irmse", "mcc", "specificity", "sensitivity", "rmse"];

function render(main, {findings, verdicts, settings, provenance}) {
  const study = {...readStudy(findings), cases: /^scoring: "?window/m.test(settings) ? "windows" : "readings"};
  if (study.keys.includes("scoring")) study.cases = "readings or windows";
  const {failures, runs, tables} = findings;
  heading(main, "Study", findings.name, [plural(study.cells.length, "cell"), plural(findings.replicates, "replicate"),
    study.keys.length && `varied: ${study.keys.join(", ")}`]);
  if (verdicts.length) rankingSection(main, verdicts);
  if (failures.length) {
    notice(main, `${count(failures.length)} of ${plural(runs.total, "run")} failed. The figures come from the others.`);
    table(folded(main, "Why they failed"), failures, [...keyColumns(study.keys),
      {title: "Replicate", number: true, cell: row => row.replicate}, {title: "Cause", cell: row => row.cause}]);
  }
  if (findings.replicates === 1 && study.cells.some(cell => cell.optimised)) {
    notice(main, "With one replicate, a difference is between the designs that were found, and may be the search’s luck.");
  }
  if (tables.comparisons?.length) comparisonsSection(main, study, tables.comparisons);
  if (study.metrics.length) {
    curveSection(main, study);
    tradeOffSection(main, study);
    summarySection(main, study);
  }
  if (tables.cross?.length) crossSection(main, study, tables.cross);
  settingsSection(main, settings, {provenance}, "This is the experiment of the first finished run. The other cells differ from it"
    + " in the varied keys, and each run’s folder under cells/ has its own experiment.yaml and sites.");
}

/** Who wins, and each cell's place, under each set of conditions. */
function rankingSection(parent, verdicts) {
  const box = parent.append("div").attr("class", "answer");
  verdicts.slice(0, MOST_SENTENCES).forEach(verdict => paragraph(box, verdict.sentence));
  if (verdicts.length > MOST_SENTENCES) paragraph(box, `The ranking has ${plural(verdicts.length - MOST_SENTENCES, "more set")} of conditions.`);
  const places = verdicts.flatMap(verdict => verdict.places.map(place => ({...place, conditions: verdict.conditions})));
  table(section(parent, "The ranking"), places, [
    ...(verdicts[0].conditions ? [{title: "With", cell: place => place.conditions}] : []),
    {title: "Rank", number: true, cell: place => place.rank}, {title: "Cell", cell: place => place.name},
    figureColumn(metric(verdicts[0].metric).title, place => rowFigure(place.row, "value"), {alike: places})], {size: 24});
}

/** The plan, with each cell's mean `metrics`, and the metrics that some cell has, the main ones first. */
function readStudy(findings) {
  const keys = Object.keys(findings.vary);
  const rows = d3.group(findings.tables.summary, row => identity(row, keys));
  const cells = findings.cells.map(cell => {
    const own = rows.get(identity(cell.values, keys)) ?? [];
    const figures = own.map(row => [row.metric, {...rowFigure(row, "value"), limits: metric(row.metric).limits}]);
    return {...cell, replicates: own[0]?.replicates ?? 0, metrics: Object.fromEntries(figures)};
  });
  const informative = row => row.value != null && (row.metric !== "missing_share" || row.value > 0);
  return {...findings, keys, cells, metrics: mainFirst(findings.tables.summary.filter(informative))};
}

function mainFirst(rows) {
  const names = new Set(rows.map(row => row.metric));
  return [...new Set([...MAIN_METRICS.filter(name => names.has(name)), ...names])];
}

function identity(labels, keys) {
  return JSON.stringify(keys.map(key => labels[key]));
}

function rowFigure(row, column) {
  return row && {value: row[column], interval: row.lower == null ? null : [row.lower, row.upper]};
}

/** A number says nothing without its key, while a name does. */
function labelText(labels, keys) {
  return keys.map(key => (isNumeric(labels[key]) || /^(true|false|null|none)$/.test(labels[key])
    ? `${key.split(".").pop()} = ${labels[key]}` : labels[key])).join(", ");
}

function isNumeric(text) {
  return text.trim() !== "" && Number.isFinite(Number(text));
}

function keyColumns(keys, labels = row => row) {
  return keys.map(key => ({title: key, cell: row => labels(row)[key]}));
}

function summarySection(parent, study) {
  const part = section(parent, "Every cell");
  const columns = names => [...keyColumns(study.keys, cell => cell.values),
    ...names.map(name => figureColumn(metric(name).title, cell => cell.metrics[name], {alike: study.cells}))];
  paragraph(part, `Means over ${plural(study.replicates, "replicate")}, with the margins of 95 % intervals. A dash marks a metric that is undefined.`
    + ` Detection is counted in ${study.cases}.`
    + (hasOneUtility(study) ? "" : " The cells have different utilities, so that column does not compare them."), "soft");
  const main = study.metrics.filter(name => MAIN_METRICS.includes(name));
  table(part, study.cells, columns(main));
  table(folded(part, "The other metrics"), study.cells, columns(study.metrics.filter(name => !main.includes(name))));
  table(folded(part, "Each cell’s folder"), study.cells, [...keyColumns(study.keys, cell => cell.values),
    {title: "Finished runs", number: true, cell: cell => cell.replicates}, {title: "Folder", cell: cell => `cells/${cell.name}`}]);
  table(folded(part, "What the metrics mean"), study.metrics, [
    {title: "Metric", cell: name => metric(name).title}, {title: "Meaning", cell: name => metric(name).meaning.replace("cases", study.cases)}]);
}

function hasOneUtility(study) {
  return new Set(study.cells.map(cell => JSON.stringify(cell.utility))).size === 1;
}
