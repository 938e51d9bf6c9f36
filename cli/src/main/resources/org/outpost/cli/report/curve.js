// A metric against a varied number, such as utility against the number of sensors.

function curveSection(parent, study) {
  const metrics = study.metrics.filter(name => name !== "utility" || hasOneUtility(study));
  for (const key of study.keys.filter(one => study.vary[one].length > 2 && study.vary[one].every(isNumeric))) {
    const others = study.keys.filter(other => other !== key);
    const lines = d3.groups(study.cells, cell => identity(cell.values, others)).map(([, cells]) => ({
      name: labelText(cells[0].values, others), cells: d3.sort(cells, cell => Number(cell.values[key]))}));
    choice(section(parent, `As “${key}” changes`), "Metric", metrics.map(name => metric(name).title), (place, i) =>
      paged(place, "Lines", lines.length, PALETTE.length, (page, from, to) => curveFigure(page, lines.slice(from, to), key, metrics[i])));
  }
}

function curveFigure(parent, lines, key, name, target) {
  const title = metric(name).title;
  const points = lines.map(line => line.cells.map(cell => ({at: Number(cell.values[key]), figure: cell.metrics[name]}))
    .filter(point => isDefined(point.figure)));
  const keyed = lines[0].name !== "";
  const steps = points.flat().map(point => point.at);
  const {svg} = figure(parent, "curve", 340, `${title} with 95 % intervals.${target == null ? "" : " The dashed line is the target."}`);
  const {area, x, y} = chart(svg, {left: 70, top: 10, width: WIDTH - (keyed && !isNarrow() ? 330 : 84), height: 282},
    {domain: padded(steps, 0.03), title: key, format: steps.every(Number.isInteger) ? wholeNumbers : undefined,
      ticks: Math.min(WIDTH / 60, new Set(steps).size + 2)},
    {domain: padded([...points.flat().flatMap(point => span(point.figure)), target]), title});
  if (target != null) stroke(area, `M0,${y(target)}H${x.range()[1]}`, VERMILION, 1.5).attr("stroke-dasharray", "6 5");
  points.forEach((own, i) => {
    const place = point => [x(point.at), y(point.figure.value)];
    const swatch = symbolSwatch(d3.symbolsFill[i], 70, PALETTE[i]);
    stroke(area, own.map(point => `M${x(point.at)},${span(point.figure).map(y).join("V")}`).join(""), PALETTE[i], 1.2);
    stroke(area, d3.line()(own.map(place)), PALETTE[i], 2);
    marks(area, own, place, swatch)
      .call(hover, point => [lines[i].name, `${key} ${point.at}`, `${title} ${valueText(point.figure)} ${marginText(point.figure)}`]);
    if (keyed && isNarrow()) extend(svg, 24);
    if (keyed) keyRow(svg, isNarrow() ? 2 : WIDTH - 240, (isNarrow() ? 350 : 22) + 24 * i, [[swatch, shorten(lines[i].name, 32)]]);
  });
}
