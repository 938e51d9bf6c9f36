// The optimiser's progress, from trace.csv.

function readTrace(text) {
  // d3.csvParse compiles code, which the page's security policy forbids.
  const [header = [], ...rows] = d3.csvParseRows(text);
  return rows.map(row => Object.fromEntries(header.map((name, i) => [name, Number(row[i])])));
}

/** The gains on common draws, which `details` has. A folder from before they were stored shows the search's own estimates. */
function traceFigure(parent, all, details) {
  const paired = Boolean(details.trace);
  const {figures, unit} = paired ? relative(details.trace.map(row => row.gain), details.trace.map(() => details.trace[0].utility))
    : {figures: all.map(row => ({value: row.utility})), unit: ""};
  const rows = (details.trace ?? all).map((row, i) => ({...row, figure: figures[i]}));
  if (paired && rows.every(row => !row.gain.value)) {
    paragraph(parent, "The search kept the design that it began with.");
    return;
  }
  const starts = d3.groups(rows, row => row.start);
  const keyed = starts.length > 1 && starts.length <= PALETTE.length;
  const title = paired ? `Gain in utility${unit && " (%)"}` : "Utility";
  const begun = new Set(all.map(row => row.start)).size;
  const {svg} = figure(parent, "trace", 320, paired
    ? `The gain of the best design so far over the first one shown, with 95 % intervals, on the same ${plural(details.draws, "fresh draw")}.`
      + (starts.length < begun ? ` These are the ${starts.length === 1 ? "best" : `${starts.length} best`} of ${begun} starts.` : "")
    : "The search’s own rough estimates for each start’s best design so far. They may fall as well as rise.");
  const {area, x, y} = chart(svg, {left: 66, top: keyed ? 34 : 10, width: WIDTH - 80, height: keyed ? 238 : 262},
    {domain: padded(rows.map(row => row.step), 0.02), title: "Step of the search", format: wholeNumbers,
      ticks: Math.min(WIDTH / 100, d3.max(rows, row => row.step) || 1)},
    {domain: padded(rows.flatMap(row => span(row.figure))), title});
  if (paired) stroke(area, `M0,${y(0)}H${x.range()[1]}`, INK, 1);
  starts.forEach(([, steps], i) => {
    const colour = keyed ? PALETTE[i] : BLUE;
    area.append("path").attr("fill", colour).attr("fill-opacity", 0.12)
      .attr("d", d3.area(row => x(row.step), row => y(span(row.figure)[0]), row => y(span(row.figure)[1]))(steps));
    stroke(area, d3.line(row => x(row.step), row => y(row.figure.value))(steps), colour, 2).attr("class", "start");
    marks(area, steps, row => [x(row.step), y(row.figure.value)], symbolSwatch(d3.symbolsFill[keyed ? i : 0], 42, colour))
      .call(hover, row => [`Start ${row.start}, step ${row.step}`, `${title}: ${valueText(row.figure)} ${marginText(row.figure)}`]);
  });
  if (keyed) keyRow(svg, 66, 12, starts.map(([start], i) => [symbolSwatch(d3.symbolsFill[i], 70, PALETTE[i]), `Start ${start}`]));
}
