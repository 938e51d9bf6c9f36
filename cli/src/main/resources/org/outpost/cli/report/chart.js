// Axes and frames for charts.

/** The range of some numbers with a little room around it, even if they are all the same. */
function padded(values, share = 0.06) {
  const [low = 0, high = 0] = d3.extent(values);
  const room = share * (high - low) || 0.05 * Math.abs(high) || 1;
  return [low - room, high + room];
}

function styleAxis(group) {
  group.attr("font-family", null).attr("font-size", 12).attr("color", SOFT);
  group.select(".domain").remove();
  group.selectAll(".tick line").attr("stroke", RULE);
}

/** Labels below a box of this height, with grid lines up through it. */
function bottomAxis(group, scale, height, ticks, format) {
  group.attr("transform", `translate(0,${height})`)
    .call(d3.axisBottom(scale).ticks(ticks).tickFormat(format).tickSize(-height).tickPadding(7)).call(styleAxis);
}

function leftAxis(group, scale, width, ticks) {
  group.call(d3.axisLeft(scale).ticks(ticks).tickSize(-width).tickPadding(7)).call(styleAxis);
}

/** Leaves unlabelled the ticks between whole numbers. */
function wholeNumbers(value) {
  return Number.isInteger(value) ? count(value) : "";
}

/** A box with two linear axes. Each axis is {domain, title, ticks, format}, of which only the domain is needed. */
function chart(svg, {left, top, width, height}, across, up) {
  const area = shifted(svg, left, top);
  const x = d3.scaleLinear(across.domain, [0, width]);
  const y = d3.scaleLinear(up.domain, [height, 0]);
  bottomAxis(area.append("g"), x, height, across.ticks ?? width / 90, across.format);
  leftAxis(area.append("g"), y, width, up.ticks ?? Math.max(3, height / 55));
  if (across.title) label(area, width / 2, height + 36, across.title, "middle").attr("fill", SOFT);
  if (up.title) label(area, -height / 2, -54, up.title, "middle").attr("transform", "rotate(-90)").attr("fill", SOFT);
  return {area, x, y};
}

function stroke(parent, path, colour, width) {
  return parent.append("path").attr("d", path).attr("fill", "none").attr("stroke", colour).attr("stroke-width", width)
    .attr("stroke-linejoin", "round").attr("stroke-linecap", "round");
}

/** One group for each datum, at its place, holding a swatch. */
function marks(parent, data, place, swatch) {
  return parent.append("g").selectAll("g").data(data).join("g")
    .attr("transform", (...datum) => `translate(${place(...datum)})`).call(swatch);
}

/** Puts each label on the first side of its point where it covers the fewest points and labels, within a box so wide. */
function labelOffsets(points, widths, boxWidth, lift = 4) {
  const taken = points.map(([x, y]) => ({x, y, reach: 8}));
  return widths.map((width, i) => {
    const [x, y] = points[i];
    const reach = width / 2;
    const clashes = ([dx, dy]) => 10 * (Math.abs(x + dx - boxWidth / 2) + reach > boxWidth / 2 + 1)
      + d3.sum(taken, box => Math.abs(box.x - x - dx) < box.reach + reach && Math.abs(box.y - y - dy) < 14);
    const side = reach + 10;
    const inward = Math.max(reach - x, Math.min(0, boxWidth - reach - x));
    const best = d3.least([[side, -lift], [-side, -lift], [side, 12], [-side, 12], [inward, -19], [inward, 16]], clashes);
    taken.push({x: x + best[0], y: y + best[1], reach});
    return best;
  });
}

/** The intervals of points that have a figure `across` and one `up`. */
function crossBars(area, points, x, y) {
  stroke(area, points.map(({across, up}) => `M${span(across).map(x).join(`,${y(up.value)}H`)}M${x(across.value)},${span(up).map(y).join("V")}`)
    .join(""), "#b4bec7", 1.2);
}

/** Predictions against what was measured. Each point begins with those two. Gives the dots. */
function scatterFigure(parent, points, readings, caption, title) {
  const side = Math.min(500, WIDTH - 84);
  const {svg} = figure(parent, "predicted", side + 60, `${points.length < readings ? `A random ${count(points.length)} of the` : "All"}`
    + ` ${plural(readings, "reading")}, on the model’s scale. ${caption}`);
  const domain = padded(points.flatMap(point => point.slice(0, 2)), 0.03);
  const {area, x, y} = chart(svg, {left: Math.max(66, (WIDTH - side) / 2), top: 10, width: side, height: side}, {domain, title: "Measured"}, {domain, title: "Predicted"});
  const few = points.length < 300;
  const dots = area.selectAll("circle").data(points).join("circle").attr("r", few ? 3.4 : 2.4).attr("fill", BLUE).attr("fill-opacity", few ? 0.6 : 0.3)
    .attr("cx", point => x(point[0])).attr("cy", point => y(point[1]))
    .call(hover, point => [title(point), `Measured ${significant(point[0], 4)}`, `Predicted ${significant(point[1], 4)}`]);
  stroke(area, `M0,${side}L${side},0`, INK, 1.2);
  return dots;
}
