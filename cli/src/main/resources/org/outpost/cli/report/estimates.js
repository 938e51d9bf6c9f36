// The report of predict.

const SOURCES = {m: "measured", c: "cleaned", f: "filled", p: "predicted"};

function render(main, {result, details, settings, conclusion}) {
  const {sites, quantities, times} = details;
  const units = quantities.length === 1 && details.units ? `\u00a0${details.units}` : "";
  heading(main, "Estimates", details.title ?? `Estimates at ${plural(result.places, "place")}`,
    [`model: ${pluginId(result.provenance, "model")}`, `detector: ${pluginId(result.provenance, "detector")}`]);
  paragraph(main.append("div").attr("class", "answer"), `${conclusion} The file estimates.csv has every value.`);
  tiles(main, [[count(result.sources.measured), "values are as measured"], [count(result.sources.cleaned), "faulty ones are cleaned"],
    [count(result.sources.filled), "gaps are filled"], [count(result.sources.predicted), "are at places with no readings"]]);
  warnings(main, result.warnings);
  choice(main, "Quantity", quantities.map(quantity => quantity.name), (page, index) => {
    const {series} = quantities[index];
    const reporting = sites.filter((site, i) => series[i].sources[0] !== "p").map(site => ({...site, facts: []}));
    const views = [["Uncertainty", "Half the 95 % interval", one => one.margin[0] ?? 0], ["Latest estimate", shorten(times.at(-1), 26), one => one.estimate.at(-1)]];
    choice(section(page, "Where the estimates are sure"), "Colours show", views.map(([title]) => title), (place, view) => {
      const [errorTitle, errorName, value] = views[view];
      drawMap(place, {map: {...details.map, targets: sites, targets_left_out: result.places - sites.length}, sites: reporting, units,
        errorTitle, errorName, errors: series.map(value), errorRange: d3.extent(series, value)});
    });
    const order = d3.sort(d3.range(sites.length), i => !/[^m]/.test(series[i].sources));
    choice(section(page, "Each place through time"), "Place", order.map(i => shorten(sites[i].id, 40)),
      (place, i) => estimateFigure(place, series[order[i]], times, result.data.times, units));
  });
  settingsSection(main, settings, result, "This is experiment.yaml, with every default filled in.");
}

function estimateFigure(parent, {estimate, lower, upper, sources}, times, allTimes, units) {
  const {svg} = figure(parent, "estimates", 330, "The band is the 95 % interval of what a sensor would have read."
    + (times.length < allTimes ? ` Of ${plural(allTimes, "time")}, an even sample of ${count(times.length)} is drawn.` : ""));
  const dots = {m: symbolSwatch(d3.symbolCircle, 14, INK, "none"), c: symbolSwatch(d3.symbolCircle, 50, VERMILION)};
  keyRow(svg, 66, 12, [[lineSwatch(BLUE), "Estimate"], [boxSwatch("#bcd9ec"), "95 % interval"], sources.includes("m") && [dots.m, "Measured"],
    sources.includes("c") && [dots.c, "Cleaned"]]);
  const {area, x, y} = chart(svg, {left: 66, top: 34, width: WIDTH - 120, height: 264},
    {domain: padded([0, times.length - 1], 0.01), ticks: WIDTH / 180, format: index => shorten(times[index] ?? "", 20)},
    {domain: padded([...estimate, ...lower, ...upper]), title: units.trim() || "Value"});
  const all = d3.range(times.length);
  area.append("path").attr("class", "band").attr("fill", "#bcd9ec").attr("stroke", "#bcd9ec")
    .attr("d", d3.area(x, i => y(lower[i]), i => y(upper[i])).defined(i => lower[i] != null)(all));
  stroke(area, d3.line(x, i => y(estimate[i]))(all), BLUE, 1.5);
  Object.entries(dots).forEach(([source, swatch]) => marks(area, all.filter(i => sources[i] === source), i => [x(i), y(estimate[i])], swatch));
  area.append("rect").attr("width", x.range()[1]).attr("height", 264).attr("fill-opacity", 0).call(hover, (datum, event) => {
    const i = Math.max(0, Math.min(times.length - 1, Math.round(x.invert(d3.pointer(event)[0]))));
    return [times[i], `${significant(estimate[i], 4)}${units}, ${SOURCES[sources[i]]}`,
      lower[i] < upper[i] && `${significant(lower[i], 4)} to ${significant(upper[i], 4)}`];
  });
}
