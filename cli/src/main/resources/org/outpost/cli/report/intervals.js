// Estimates with their intervals, one to a row, in one panel or several side by side.

const ROW = 26;

/**
 * A panel is {title, figures, unit, better}, with one figure for each label. Where `better` is 1 or -1 the figures are
 * differences, and that is the good direction; where it is 0 they have none. Differences are coloured by their verdict,
 * which is a figure's own `sign` or else follows from its interval.
 */
function intervalFigure(parent, name, labels, panels, caption) {
  paged(parent, "Rows", labels.length, 60, (place, from, to) =>
    intervalPage(place, name, labels.slice(from, to), panels.map(panel => ({...panel, figures: panel.figures.slice(from, to)})), caption));
}

function intervalPage(parent, name, labels, panels, caption) {
  const differences = panels.some(panel => panel.better != null);
  const across = Math.min(panels.length, panelsAcross(labels));
  const pitch = labels.length * rowHeight() + 62;
  const height = pitch * Math.ceil(panels.length / across);
  const {svg} = figure(parent, name, height + (differences ? 24 : 0), caption);
  // On a narrow page each label stands above its row, within the panel.
  const names = d3.range(0, height, pitch).flatMap(top => labels.map((text, row) =>
    within(label(svg, isNarrow() ? 18 : 0, top + 30 + row * rowHeight() + 13, shorten(text, 64)), isNarrow() ? WIDTH - 24 : 0.42 * WIDTH)));
  const left = isNarrow() ? 14 : 26 + d3.max(names, text => text.node().getComputedTextLength());
  const width = (WIDTH + 24 - left) / across;
  panels.forEach((panel, i) => intervalPanel(shifted(svg, left + (i % across) * width, 30 + Math.floor(i / across) * pitch), width, labels, panel));
  if (isNarrow()) names.forEach(name => name.call(halo).attr("font-size", 12).raise());
  if (differences) {
    keyRow(svg, left, height + 10, [[verdictSwatch(1), "clearly better"], [verdictSwatch(0), "no clear difference"],
      [verdictSwatch(-1), "clearly worse"], panels.some(panel => panel.better === 0) && [verdictSwatch(2), "clearly different"]]);
  }
}

function panelsAcross(labels) {
  if (isNarrow()) return 1;
  return d3.max(labels, text => text.length) > 40 || WIDTH < 960 ? 2 : 3;
}

function rowHeight() {
  return isNarrow() ? ROW + 16 : ROW;
}

function verdictColour(verdict) {
  return [VERMILION, GREY, BLUE, INK][verdict + 1];
}

function verdictSwatch(verdict) {
  const colour = verdictColour(verdict);
  return symbolSwatch(verdict < 0 ? d3.symbolSquare : d3.symbolCircle, 64, verdict ? colour : "#fff", colour, 1.5);
}

function intervalPanel(area, room, labels, {title, figures, unit = "", better, limits}) {
  const sign = better == null ? "" : "+";
  const text = commonFormat(figures, sign);
  const width = room - 106;
  const height = labels.length * rowHeight();
  const limited = value => (limits ? Math.max(limits[0], Math.min(limits[1], value)) : value);
  const ends = figure => span(figure).map(limited);
  const [low, high] = padded([0, ...figures.filter(isDefined).flatMap(ends)]);
  const x = d3.scaleLinear([limited(low), limited(high)], [0, width]);
  area.append("rect").attr("width", room - 26).attr("height", height).attr("fill", "#f7f9fa");
  label(area, 0, -14, title + (unit && ` (${unit.trim()})`)).attr("font-weight", "bold");
  bottomAxis(area.append("g"), x, height, Math.max(3, width / 70));
  stroke(area, `M${x(0)},0V${height}`, sign ? INK : GREY, 1);
  figures.forEach((figure, index) => {
    const row = shifted(area, 0, (index + 1) * rowHeight() - ROW / 2);
    label(row, width + 8, 0, text(figure) + (isDefined(figure) ? unit : ""));
    if (!isDefined(figure)) return;
    const side = figure.sign ?? direction(figure);
    const verdict = better == null ? 1 : better ? better * side : 2 * Math.abs(side);
    stroke(row, `M${ends(figure).map(x).join(",0H")}`, verdictColour(verdict), 2.5);
    shifted(row, x(figure.value), 0).call(verdictSwatch(verdict));
    row.append("rect").attr("y", -ROW / 2).attr("width", width).attr("height", ROW).attr("fill-opacity", 0)
      .call(hover, () => [labels[index], `${title}: ${valueText(figure, sign)}${unit}`,
        figure.interval && `95 % interval: ${intervalText(figure, sign)}${unit}`]);
  });
}
