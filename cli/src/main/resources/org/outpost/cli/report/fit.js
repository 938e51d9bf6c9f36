// The report of fit.

function render(main, {result, details, settings}) {
  const {data, loo_rmse: rmse, loo_coverage: coverage} = result;
  heading(main, "Fitted model", result.formula, [`${plural(data.readings, "reading")} at ${plural(data.sites, "site")}`,
    data.step && `${plural(data.times, "time")}, with a step of ${data.step}`, result.approximation]);
  const box = main.append("div").attr("class", "answer");
  if (rmse == null) {
    paragraph(box, `${capital(plural(data.censored, "reading"))} ${data.censored === 1 ? "is" : "are"} beyond a detection limit, so the errors at the others are no fair sample, and none is quoted.`);
  } else {
    const saved = 1 - rmse / details.rmse_of_mean;
    paragraph(box, `Each reading is predicted from the others with a typical error (RMSE) of ${significant(rmse)}.` + (Number.isFinite(saved)
      ? ` The fitted mean alone has ${significant(details.rmse_of_mean)}, so the covariance ${saved > 0.01 ? `removes ${percent(saved, 2)} of the error` : "does not help"}.` : ""));
    const doubt = 2 * Math.sqrt(0.95 * 0.05 / data.readings);
    paragraph(box, `${percent(coverage)} of the readings lie in their 95 % intervals, `
      + (coverage < 0.95 - doubt ? "so the model is surer than it should be." : coverage > 0.95 + doubt ? "so the model is cautious." : "about as many as should."));
  }
  paragraph(box, "The file experiment.yaml has these estimates with their uncertainty, ready for outpost design.");
  warnings(main, result.warnings);
  if (!details.variogram) notice(main, "This folder has no details.json. Fit again to see the variogram and the cross-validation.");
  if (details.variogram?.length) variogramFigure(section(main, "The variogram"), details);
  if (details.predictions?.length) validationFigure(section(main, "Cross-validation"), details.predictions, data.readings - data.censored);

  const rows = (values, intervals) => Object.entries(intervals ?? {}).filter(([, ends]) => Array.isArray(ends)).map(([name, ends]) => ({name, value: values[name], ends}));
  table(section(main, "The estimates"), [...rows(result.coefficients, result.intervals.coefficients), ...rows(result, result.intervals)], [
    {title: "Parameter", cell: row => row.name}, {title: "Estimate", number: true, cell: row => significant(row.value, 4)},
    {title: "95 % interval", number: true, cell: row => row.ends.map(end => significant(end)).join(" to ")}]);
  settingsSection(main, settings, result, "This is the experiment.yaml that the fit wrote.");
}

function variogramFigure(parent, {variogram: bins, along_streams: streams, in_metres: metres}) {
  const {svg} = figure(parent, "variogram", 370, "Half the squared difference between two readings at one time, once the fitted mean is taken out."
    + ` The line is what the model expects of the same pairs${streams ? ", so it wavers with the share of them that the flow connects" : ""}.`
    + " A larger dot has more pairs. The farthest fifth are left out.");
  keyRow(svg, 70, 12, [[symbolSwatch(d3.symbolCircle, 90, INK), "Measured"], [lineSwatch(BLUE), "Fitted model"]]);
  const {area, x, y} = chart(svg, {left: 70, top: 32, width: WIDTH - 96, height: 290},
    {domain: [0, 1.05 * bins.at(-1).distance || 1], title: `Distance${streams ? " along streams" : ""}${metres ? " (m)" : ""}`},
    {domain: [0, 1.1 * d3.max(bins, bin => Math.max(bin.seen, bin.expected))], title: "Semivariance"});
  stroke(area, d3.line(bin => x(bin.distance), bin => y(bin.expected))(bins), BLUE, 2);
  const radius = d3.scaleSqrt([0, d3.max(bins, bin => bin.pairs)], [2, 7]);
  area.selectAll("circle").data(bins).join("circle").attr("fill", INK).attr("r", bin => radius(bin.pairs))
    .attr("cx", bin => x(bin.distance)).attr("cy", bin => y(bin.seen))
    .call(hover, bin => [plural(bin.pairs, "pair"), `Measured ${significant(bin.seen)}`, `Fitted ${significant(bin.expected)}`]);
}

function validationFigure(parent, points, readings) {
  const isOutside = ([measured, predicted, sd]) => Math.abs(measured - predicted) > 1.96 * sd;
  scatterFigure(parent, d3.sort(points, isOutside), readings, "Each is predicted from all the others. A red one lies outside its 95 % interval.",
    point => `Standard deviation ${significant(point[2])}`).filter(isOutside).attr("fill", VERMILION).attr("fill-opacity", 0.9);
}
