// Prediction against detection. Only cells under the same conditions compete, so each set of conditions has a chart.

const BEST = symbolSwatch(d3.symbolCircle, 130, BLUE, "#fff", 1.5);
const BEATEN = symbolSwatch(d3.symbolCircle, 70, "#fff", GREY, 1.5);
const MOST_NAMED_POINTS = 16;

function tradeOffSection(parent, study) {
  const gaps = key => study.cells.filter(cell => !isDefined(cell.metrics[key]) && !flagsNothing(cell)).length;
  const measures = d3.sort(["mcc", "specificity", "sensitivity", "accuracy"].filter(key => study.metrics.includes(key)), gaps);
  if (!measures.length || !study.metrics.includes("irmse")) return;
  const rivalKeys = study.compare ? [study.compare] : study.keys;
  const conditionKeys = study.keys.filter(key => !rivalKeys.includes(key));
  const groups = d3.groups(study.cells, cell => identity(cell.values, conditionKeys)).map(([, cells]) => ({
    title: conditionKeys.map(key => `${key}: ${cells[0].values[key]}`).join(", "),
    cells: cells.map(cell => ({...cell, label: labelText(cell.values, rivalKeys)}))}));
  choice(section(parent, "Prediction against detection"), "Detection is measured by", measures.map(key => metric(key).title),
    (place, i) => paged(place, "Charts", groups.length, 6, (page, from, to) => tradeOffFigure(page, groups.slice(from, to), measures[i])));
}

function flagsNothing({metrics}) {
  return metrics.specificity?.value === 1 && !metrics.sensitivity?.value;
}

function tradeOffFigure(parent, groups, measure) {
  const columns = isNarrow() ? 1 : Math.min(2, groups.length);
  const cell = {width: WIDTH / columns, height: columns === 1 && !isNarrow() ? 420 : 320};
  const {svg} = figure(parent, "trade-off", 30 + cell.height * Math.ceil(groups.length / columns),
    "Up is better prediction, and right is better detection. A cell is a best trade-off if no other in its chart beats it on"
    + " both, and it flags something. That goes by the means alone; the bars are 95 % intervals.");
  keyRow(svg, 70, 12, [[BEST, "Best trade-off"], [BEATEN, groups.some(group => group.cells.some(flagsNothing)) ? "Beaten on both, or flags nothing" : "Beaten on both"]]);
  groups.forEach((group, i) => tradeOffChart(svg, {left: (i % columns) * cell.width + 70, top: 58 + Math.floor(i / columns) * cell.height,
    width: cell.width - 96, height: cell.height - 80}, group, measure));
}

/** The points that no other equals or beats on both axes, with one of them better. */
function bestTradeOffs(points) {
  const best = [];
  for (const point of d3.sort(points, one => -one.across.value, one => -one.up.value)) {
    const last = best.at(-1);
    if (!last || point.up.value > last.up.value || (point.up.value === last.up.value && point.across.value === last.across.value)) best.push(point);
  }
  return best;
}

function tradeOffChart(svg, box, {title, cells}, measure) {
  const points = cells.map(cell => ({label: cell.label, up: cell.metrics.irmse, idle: flagsNothing(cell),
    across: measure === "mcc" && flagsNothing(cell) ? {value: 0} : cell.metrics[measure]}))
    .filter(point => isDefined(point.across) && isDefined(point.up));
  within(label(svg, box.left, box.top - 14, shorten(title, 120)).attr("font-weight", "bold"), box.width);
  if (!points.length) {
    label(svg, box.left, box.top + 14, `${metric(measure).title} is undefined here.`).attr("fill", SOFT);
    return;
  }
  const {area, x, y} = chart(svg, box,
    {domain: padded(points.flatMap(point => span(point.across)), 0.1), title: `Detection: ${metric(measure).title}`},
    {domain: padded(points.flatMap(point => span(point.up)), 0.1), title: "Prediction: inverse RMSE"});
  const place = point => [x(point.across.value), y(point.up.value)];
  const best = new Set(bestTradeOffs(points.filter(point => !point.idle)));
  crossBars(area, points, x, y);
  stroke(area, d3.line()([...best].map(place)), BLUE, 1.2).attr("stroke-dasharray", "4 4");
  const tip = point => [point.label, `${metric(measure).title} ${valueText(point.across)} ${marginText(point.across)}`,
    `Inverse RMSE ${valueText(point.up)} ${marginText(point.up)}`];
  marks(area, points.filter(point => !best.has(point)), place, BEATEN).attr("class", "beaten").call(hover, tip);
  marks(area, [...best], place, BEST).attr("class", "best").call(hover, tip);
  const named = points.length <= MOST_NAMED_POINTS ? points : [...best].slice(0, MOST_NAMED_POINTS);
  const names = named.map(point => within(label(area, 0, 0, shorten(point.label, 32), "middle"), 0.8 * box.width).attr("pointer-events", "none")
    .attr("fill", best.has(point) ? INK : SOFT).call(halo));
  labelOffsets(named.map(place), names.map(name => name.node().getComputedTextLength()), box.width, 10)
    .forEach(([dx, dy], i) => names[i].attr("x", place(named[i])[0] + dx).attr("y", place(named[i])[1] + dy));
}
