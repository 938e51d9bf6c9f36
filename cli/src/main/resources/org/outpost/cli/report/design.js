// The report of design and evaluate.

function render(main, data) {
  const {result, details, settings} = data;
  const designs = result.designs ?? [result];
  const names = result.designs ? shortNames(designs.map(design => design.name)) : ["this design"];
  const uses = kind => pluginId(result.provenance, kind) && `${kind}: ${pluginId(result.provenance, kind)}`;

  heading(main, result.command === "design" ? "Sensor design" : "Evaluation",
    details.title ?? (result.designs ? `${plural(designs.length, "design")} compared`
      : `Sites for ${plural(result.sites.length, "sensor")}${details.response ? ` of ${details.response}` : ""}`),
    [details.name, ...["model", "detector", "utility"].map(uses), result.crs && `coordinates: ${result.crs}`]);
  if (result.finished === false) notice(main, "Unfinished: the search was stopped, and this is its best design so far.");
  if (!details.format_version) {
    notice(main, "This folder has no details.json, so the map has only the sensors. For a full report, run outpost evaluate on"
      + " its experiment.yaml and sites.csv.");
  }
  details.notes?.forEach(note => notice(main, note));

  if (result.comparisons) comparisonSection(main, result, names);
  choice(main, "Design", names, (page, i) => designSections(page, data, designs, names, i), "ruling");
  settingsSection(main, settings, result, "This is experiment.yaml, with every default filled in. That file repeats the run exactly.");
}

/** All that is said of one design. Only the first has baselines and reserves. */
function designSections(page, data, designs, names, i) {
  const {result, details, trace, conclusions} = data;
  const [design, closeUp] = [designs[i], details.designs?.[i]];
  const {units} = wording(details);
  const cases = (result.scoring ?? details.scoring) === "window" ? "windows" : "readings";
  answer(page, data, design, closeUp, i === 0);
  frontAndMap(page, result, {units, reserves: i === 0 ? result.reserves : undefined, map: details.map, sites: withFacts(design, closeUp, cases),
    errors: closeUp?.target_errors, errorRange: d3.extent(details.designs?.flatMap(one => one.target_errors) ?? []),
    rivals: i === 0 ? details.baselines?.find(baseline => baseline.sites)?.sites : undefined});
  headline(page, design, units, cases);
  warnings(page, result.warnings);

  if (result.curve) howManySection(page, result, units);
  const sites = section(page, "The sites");
  sitesTable(sites, design.sites);
  const left = design.constraints?.not_chosen ?? [];
  if (left.length) paragraph(folded(sites, `${plural(left.length, "candidate")} not chosen`), left.join(", "));
  if (design.constraints?.strata) strataTable(sites, design.constraints.strata);
  if (i === 0 && result.reserves) reservesTable(sites, result, units);
  if (design.checks) checksTable(section(page, "Who checks whom"), design, conclusions.checks[i], details);
  if (i === 0) quantitiesSection(page, result, one => one);
  if (i === 0) completenessSection(page, result);
  if (i === 0) baselineSection(page, result, details, names[0]);
  metricsSection(page, result, designs, names, units, cases);
  if (result.sums) sumsTable(section(page, "The utility’s own sums"), design);
  if (result.kinds) kindsTable(section(page, "By kind of fault"), design, cases);
  if (closeUp) sensorFigure(section(page, "False alarms at each sensor"), design.sites, closeUp, details);
  const steps = readTrace(trace);
  if (steps.length) traceFigure(section(page, "How the search went"), steps, details);
  if (closeUp) exampleFigure(section(page, "One simulated draw"), design.sites, closeUp.example, units);
}

function howManySection(parent, {curve, target_rmse: target, least_sensors: least}, units) {
  const part = section(parent, "How many sensors are needed?");
  if (target != null) {
    paragraph(part, least == null ? `No number up to ${curve.at(-1).sensors} brings the RMSE down to ${target}${units}.`
      : `${capital(plural(least, "sensor"))} bring the RMSE down to ${target}${units} or less. The map shows that design.`, "verdict");
  }
  const cells = curve.map(point => ({values: {Sensors: point.sensors}, metrics: point.metrics}));
  curveFigure(part, [{name: "", cells}], "Sensors", "rmse", target);
}

/** The files' own names, unless only their folders tell them apart. */
function shortNames(paths) {
  const names = paths.map(path => path.split(/[/\\]/).pop());
  return new Set(names).size === new Set(paths).size ? names : paths;
}

function headline(parent, {metrics: {utility, rmse, specificity, sensitivity}, constraints: {cost, budget} = {}}, units, cases) {
  tiles(parent, [
    isDefined(rmse) && [significant(rmse.value) + units, "prediction error (RMSE)"],
    isDefined(sensitivity) && [percent(sensitivity.value), `of faulty ${cases} are flagged`],
    isDefined(specificity) && [percent(1 - specificity.value, 2), `of sound ${cases} are flagged`],
    [significant(utility.value), "utility; higher is better"],
    cost != null && [significant(cost, 6), budget == null ? "cost" : `cost, of a budget of ${significant(budget, 6)}`]]);
}

function metricsSection(parent, result, designs, names, units, cases) {
  const part = section(parent, "Metrics");
  const several = designs.length > 1;
  const meaning = key => metric(key).meaning.replace("cases", cases);
  const keys = Object.keys(result.metrics).filter(key => key !== "missing_share" || result.metrics[key].value);
  paragraph(part, `From ${plural(result.draws, "simulated draw")}${result.command === "design" ? " that the search never saw" : ""}.`
    + `${several ? " The margins are 95 % intervals." : ""} A dash marks a metric that is undefined here.`
    + (cases === "windows" ? " Detection is counted in windows: a window is one sensor’s readings in one draw." : ""), "soft");
  table(part, keys, [
    {title: "Metric", cell: key => metric(key).title + (key === "rmse" && units ? ` (${units.trim()})` : "")},
    ...(several ? designs.map((design, i) => figureColumn(names[i], key => design.metrics[key])) : [
      {title: "Value", number: true, cell: key => valueText(result.metrics[key])},
      {title: "95 % interval", number: true, cell: key => intervalText({...result.metrics[key], limits: metric(key).limits})}]),
    ...(isNarrow() ? [] : [{title: "Meaning", cell: () => "", aside: meaning}])]);
  if (isNarrow()) table(folded(part, "What the metrics mean"), keys, [{title: "Metric", cell: key => metric(key).title}, {title: "Meaning", cell: meaning}]);
}

function sumsTable(parent, {sums = {}}) {
  const rows = Object.entries(sums).flatMap(([name, sum]) =>
    (Array.isArray(sum) ? sum.map((figure, i) => ({name: `${name} ${i + 1}`, figure})) : [{name, figure: sum}]));
  table(parent, rows, [{title: "Sum", cell: row => row.name}, figureColumn("Mean for one draw", row => row.figure)]);
}

function kindsTable(parent, {kinds = {}}, cases) {
  table(parent, Object.keys(kinds), [
    {title: "Kind", cell: kind => kind},
    figureColumn("Readings made faulty (%)", kind => toPercent(kinds[kind].anomaly_share)),
    figureColumn("Readings lost (%)", kind => toPercent(kinds[kind].missing_share)),
    figureColumn(`Faulty ${cases} flagged (%)`, kind => toPercent(kinds[kind].sensitivity)),
    figureColumn("Inverse RMSE with this kind alone, uncleaned", kind => kinds[kind].irmse_uncleaned)]);
}
