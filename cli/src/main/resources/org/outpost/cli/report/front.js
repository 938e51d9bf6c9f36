// Error against detection. A click on a design shows it on the map.

const CHOSEN = symbolSwatch(d3.symbolCircle, 190, BLUE, "#fff", 1.5);
const UNCHOSEN = symbolSwatch(d3.symbolCircle, 110, "#fff", BLUE, 2);

/** The map of `layers`, below the result's front if it has one. */
function frontAndMap(parent, result, layers) {
  if (!result.front) return drawMap(parent, layers);
  const [above, place] = [parent.append("div"), parent.append("div")];
  frontFigure(above, result, point => {
    paragraph(place.text(""), `The map shows design ${point.design}, ${point.chosen ? "which is the chosen one"
      : `with ${frontFacts(result, point).slice(0, 2).join(" and ")}. The rest of this page is about the chosen design`}.`, point.chosen ? "soft" : "notice");
    drawMap(place, point.chosen ? layers : {map: layers.map, sites: withFacts(point)});
    if (!point.chosen) sitesTable(folded(place, `The sites of design ${point.design}`), point.sites);
  });
}

function frontFacts({front_metric: name}, {metrics, rmse_increase: more}) {
  return [`${metric(name).title} ${valueText(metrics[name])} ${marginText(metrics[name])}`.trim(),
    `${valueText(toPercent(more))} % more error`, `RMSE ${valueText(metrics.rmse)} ${marginText(metrics.rmse)}`];
}

function frontFigure(parent, result, show) {
  const {front, front_metric: name, allow_error: allowed} = result;
  const points = front.map(point => ({...point, across: toPercent(point.rmse_increase), up: isDefined(point.metrics[name]) ? point.metrics[name] : {value: 0}}));
  const {svg} = figure(parent, "front", 350, `Each design detects best for its error. The bars are 95 % intervals, from ${plural(result.front_draws, "fresh draw")}`
    + " that all share. Click a design to see it on the map.");
  keyRow(svg, 70, 12, [[CHOSEN, "Chosen"], [UNCHOSEN, "Other designs"], [lineSwatch(VERMILION, 1.5, "6 5"), "Allowed error"]]);
  const {area, x, y} = chart(svg, {left: 70, top: 32, width: WIDTH - 84, height: 270},
    {domain: padded([100 * allowed, ...points.flatMap(point => span(point.across))], 0.04), title: "More error than the least found (%)"},
    {domain: padded(points.flatMap(point => span(point.up)), 0.12), title: `Detection: ${metric(name).title}`});
  const place = point => [x(point.across.value), y(point.up.value)];
  stroke(area, `M${x(100 * allowed)},0V270`, VERMILION, 1.5).attr("stroke-dasharray", "6 5");
  stroke(area, d3.line()(points.map(place)), BLUE, 1.5);
  crossBars(area, points, x, y);
  const dots = marks(area, points, place, group => group.each((point, i, nodes) => d3.select(nodes[i]).call(point.chosen ? CHOSEN : UNCHOSEN)))
    .attr("class", "design").attr("cursor", "pointer").attr("tabindex", 0).attr("role", "button").attr("aria-label", point => `Design ${point.design}`)
    .call(hover, point => [`Design ${point.design}`, ...frontFacts(result, point)]);
  const rings = dots.append("circle").attr("r", 13).attr("fill-opacity", 0).attr("stroke-width", 1.5);
  const pick = picked => {
    rings.attr("stroke", point => (point === picked ? INK : "none"));
    show(picked);
  };
  dots.on("click", (event, point) => pick(point)).on("keydown", (event, point) => event.key === "Enter" && pick(point));
  pick(points.find(point => point.chosen));
}
