// The report of backtest.

const RIVALS = {greedy: "Greedy", coverage: "Coverage", random: "Random"};

function render(main, {result, details, settings, conclusions}) {
  const {real, promised, baselines, stations, data} = result;
  const scored = d3.sort(stations.filter(station => station.rmse != null), station => -station.rmse);
  const {name, units, scale} = result.quantities ? {name: "each quantity", units: "", scale: ""} : wording(details);
  const amount = value => significant(value) + units;
  heading(main, "Backtest", details.title ?? `Keeping ${count(result.sites.length)} of ${plural(stations.length, "station")}`,
    [`${data.first} to ${data.last}`, `model: ${pluginId(result.provenance, "model")}`, `detector: ${pluginId(result.provenance, "detector")}`]);
  const excess = real.rmse.value / promised.rmse.value - 1;
  const box = main.append("div").attr("class", "answer");
  const ids = result.sites.map(site => shorten(site.id, 30));
  paragraph(box, `${capital(plural(ids.length, "kept station"))}: ${listed(ids.length > 60 ? [...ids.slice(0, 60), `${ids.length - 60} more`] : ids)}.`);
  paragraph(box, `At the dropped stations, ${name} was predicted with a typical error (RMSE) of ${amount(real.rmse.value)}`
    + `${result.fault_repeats ? ", after faults were added and cleaned" : ""}. Its 95 % interval is ${significant(real.rmse.interval[0])} to`
    + ` ${amount(real.rmse.interval[1])}. The worst station is ${shorten(scored[0].id, 30)}, with ${amount(scored[0].rmse)}.${scale}`);
  paragraph(box, `${conclusions.promise} The real error is ${percent(Math.abs(excess), 2)} ${excess > 0 ? "larger" : "smaller"} than promised.`);
  if (baselines.length) paragraph(box, baselines.map(rivalSentence).join(" "));
  if (conclusions.front) paragraph(box, `In simulation: ${conclusions.front}`);
  frontAndMap(main, result, {map: {...details.map, targets: scored, targets_left_out: 0}, sites: withFacts(result), errorName: "Real RMSE", units,
    names: ["Kept station", "Dropped station"], errorTitle: "Real error at a dropped station", errors: scored.map(station => station.rmse), errorRange: d3.extent(scored, station => station.rmse)});
  tiles(main, [[amount(real.rmse.value), "real error (RMSE)"], [amount(promised.rmse.value), "promised error"],
    real.coverage != null && [percent(real.coverage), "lie in their 95 % intervals"], [count(real.readings), "readings scored"],
    [count(real.flagged), "kept readings flagged"]]);
  warnings(main, result.warnings);
  sitesTable(section(main, "The kept stations"), result.sites);
  quantitiesSection(main, result, one => one.real);

  const compared = section(main, "Beside the promise and the simple designs");
  intervalFigure(compared, "errors", ["Real", "Promised", ...baselines.map(baseline => RIVALS[baseline.name])],
    [{title: "RMSE", figures: [real.rmse, promised.rmse, ...baselines.map(baseline => baseline.real.rmse)]}],
    `Real errors have 95 % intervals from ${real.batches} batches of successive times. The promise’s interval is for`
    + " one period. The simple designs share this design’s predictor; random is the mean of many.");
  if (result.fault_repeats) faultsFigure(section(main, "With faults added"), result);
  if (details.pairs) {
    scatterFigure(section(main, "Predicted against measured"), details.pairs.map(([station, ...both]) => [...both, station]), real.readings,
      "On the line a prediction is exact.", point => `Station ${stations[point[2]].id}`);
  }
  if (details.steps) stepsFigure(section(main, "The error through time"), details.steps, promised.rmse.value);
  table(section(main, "The dropped stations"), scored, [
    {title: "Station", cell: station => station.id},
    {title: "Readings", number: true, cell: station => count(station.scored)},
    {title: "RMSE", number: true, cell: station => significant(station.rmse)},
    ...(result.quantities?.map(one => ({title: `RMSE of ${one.name}`, number: true, cell: station => significant(station[`rmse_${one.name}`])}))
      ?? [{title: "Predicted less measured", number: true, cell: station => significant(station.bias, 2)}])], {size: 50});
  completenessSection(main, result);
  settingsSection(main, settings, result, "This is experiment.yaml, with every default filled in.");
}

function rivalSentence({name, real, gains}) {
  const other = name === "random" ? "random designs" : `the ${name} design`;
  if (gains.rmse.value === 0) return `This is ${other}.`;
  const share = percent(Math.abs(gains.rmse.value) / real.rmse.value, 2);
  return `Its error is ${share} ${gains.rmse.value < 0 ? "below" : "above"} that of ${other}`
    + `${direction(gains.rmse) ? "" : ", which is no clear difference"}.`;
}

function faultsFigure(parent, result) {
  const rows = [result, ...result.baselines].map(one => one.real);
  intervalFigure(parent, "faults", ["This design", ...result.baselines.map(baseline => RIVALS[baseline.name])],
    [["mcc", "Detection: MCC"], ["rmse", "RMSE after cleaning"], ["rmse_uncleaned", "RMSE uncleaned"]]
      .map(([key, title]) => ({title, figures: rows.map(row => row[key])})),
    `The experiment’s faults were added to these readings ${count(result.fault_repeats)} times. The bars are 95 % intervals.`);
}

function stepsFigure(parent, steps, promised) {
  const {svg} = figure(parent, "steps", 290, "The RMSE over the dropped stations. The dashed line is the promise.");
  const {area, x, y} = chart(svg, {left: 66, top: 10, width: WIDTH - 120, height: 250},
    {domain: [0, steps.length - 1], ticks: WIDTH / 180, format: index => shorten(steps[index]?.time ?? "", 20)},
    {domain: [0, 1.05 * Math.max(promised, d3.max(steps, step => step.rmse))], title: "RMSE"});
  stroke(area, `M0,${y(promised)}H${x.range()[1]}`, VERMILION, 1.5).attr("stroke-dasharray", "6 5");
  stroke(area, d3.line((step, i) => x(i), step => y(step.rmse)).defined(step => step.rmse != null)(steps), BLUE, 1.8);
}
