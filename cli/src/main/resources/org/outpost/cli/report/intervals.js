// Estimates with their intervals, one to a row, in one panel or several side by side.

const ROW = 26;

/**
 * A panel is {title, figures, unit, better}, with one figure for each label. Where `better` is 1 or -1 the figures are
 * differences, and that is the good direction; they are then coloured by their verdict.
 */
function intervalFigure(parent, name, labels, panels, caption) {
  const differences = panels.some(panel => panel.better);
  const height = labels.length * ROW;
  const {svg} = figure(parent, name, height + (differences ? 86 : 58), caption);
  const names = labels.map((text, row) => label(svg, 0, 30 + (row + 0.5) * ROW, shorten(text, 64)));
  const left = 26 + d3.max(names, text => text.node().getComputedTextLength());
  const width = (WIDTH - left) / panels.length;
  panels.forEach((panel, i) => intervalPanel(shifted(svg, left + i * width, 30), width, labels, panel));
  if (differences) {
    keyRow(svg, left, height + 72, [[verdictSwatch(1), "clearly better"], [verdictSwatch(0), "no clear difference"],
      [verdictSwatch(-1), "clearly worse"]]);
  }
}

function verdictColour(verdict) {
  return [VERMILION, GREY, BLUE][verdict + 1];
}

function verdictSwatch(verdict) {
  const colour = verdictColour(verdict);
  return symbolSwatch(verdict < 0 ? d3.symbolSquare : d3.symbolCircle, 64, verdict ? colour : "#fff", colour, 1.5);
}

function intervalPanel(area, room, labels, {title, figures, unit = "", better, limits}) {
  const sign = better ? "+" : "";
  const width = room - 100;
  const height = labels.length * ROW;
  const within = value => (limits ? Math.max(limits[0], Math.min(limits[1], value)) : value);
  const ends = figure => (figure.interval ?? [figure.value, figure.value]).map(within);
  const [low, high] = padded([0, ...figures.filter(isDefined).flatMap(ends)]);
  const x = d3.scaleLinear([within(low), within(high)], [0, width]);
  label(area, 0, -18, title + (unit && ` (${unit.trim()})`)).attr("font-weight", "bold");
  bottomAxis(area.append("g"), x, height, Math.max(2, width / 80));
  stroke(area, `M${x(0)},0V${height}`, better ? INK : GREY, 1);
  figures.forEach((figure, index) => {
    const row = shifted(area, 0, (index + 0.5) * ROW);
    label(row, room - 28, 0, valueText(figure, sign) + (isDefined(figure) ? unit : ""), "end");
    if (!isDefined(figure)) return;
    const verdict = better ? better * direction(figure) : 1;
    stroke(row, `M${ends(figure).map(x).join(",0H")}`, verdictColour(verdict), 2.5);
    shifted(row, x(figure.value), 0).call(verdictSwatch(verdict));
    row.append("rect").attr("y", -ROW / 2).attr("width", width).attr("height", ROW).attr("fill-opacity", 0)
      .call(hover, () => [labels[index], `${title}: ${valueText(figure, sign)}${unit}`,
        figure.interval && `95 % interval: ${intervalText(figure, sign)}${unit}`]);
  });
}
