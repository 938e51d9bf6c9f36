// The optimiser's progress, from trace.csv.

function readTrace(text) {
  // d3.csvParse compiles code, which the page's security policy forbids.
  const [header = [], ...rows] = d3.csvParseRows(text);
  return rows.map(row => Object.fromEntries(header.map((name, i) => [name, Number(row[i])])));
}

function traceFigure(parent, rows) {
  const starts = d3.groups(rows, row => row.start);
  const banded = starts.length <= 3;
  const keyed = starts.length > 1 && starts.length <= PALETTE.length;
  const reach = row => (banded ? row.se : 0);
  const {svg} = figure(parent, "trace", 320, "The utility of each start’s best design so far"
    + `${banded ? ", with one standard error either side" : ""}. These are the search’s own rough estimates, so they may fall`
    + " as well as rise; the figures above come from fresh draws.");
  const {area, x, y} = chart(svg, {left: 66, top: keyed ? 34 : 10, width: WIDTH - 80, height: keyed ? 238 : 262},
    {domain: padded(rows.map(row => row.step), 0.02), title: "Step of the search", format: wholeNumbers,
      ticks: Math.min(10, d3.max(rows, row => row.step) || 1)},
    {domain: padded(rows.flatMap(row => [row.utility - reach(row), row.utility + reach(row)])), title: "Utility"});
  starts.forEach(([, steps], i) => {
    const colour = keyed ? PALETTE[i] : BLUE;
    area.append("path").attr("fill", colour).attr("fill-opacity", 0.12)
      .attr("d", d3.area(row => x(row.step), row => y(row.utility - reach(row)), row => y(row.utility + reach(row)))(steps));
    stroke(area, d3.line(row => x(row.step), row => y(row.utility))(steps), colour, banded ? 2 : 1.4).attr("class", "start");
    marks(area, steps, row => [x(row.step), y(row.utility)], symbolSwatch(d3.symbolsFill[keyed ? i : 0], 42, colour))
      .call(hover, row => [`Start ${row.start}, step ${row.step}`, `Utility ${significant(row.utility, 4)}`,
        `Standard error ${significant(row.se, 2)}`]);
  });
  if (keyed) keyRow(svg, 66, 12, starts.map(([start], i) => [symbolSwatch(d3.symbolsFill[i], 70, PALETTE[i]), `Start ${start}`]));
}
