// The list of episodes, and the close-up of the one that is picked.

function episodesSection(parent, {episodes, episode_count: total}) {
  const part = section(parent, "Episodes");
  paragraph(part, `${total > episodes.length ? `The ${count(episodes.length)} longest of ${count(total)}; episodes.csv has all` : "The longest come first"}.`
    + " Pick one to see it. A size says how much too high the readings are, with its 95 % interval.", "soft");
  const view = part.append("div");
  const size = value => (value == null ? UNDEFINED : significant(value, 3));
  const show = episode => {
    closeUp(view.text(""), episode);
    part.selectAll("tbody tr").classed("picked", row => row === episode);
  };
  table(part, episodes, [
    {title: "Sensor", cell: row => row.sensor}, {title: "Kind", cell: row => row.kind}, {title: "Start", cell: row => row.start},
    {title: "End", cell: row => row.end}, {title: "Readings", number: true, cell: row => count(row.readings)},
    {title: "Size", number: true, cell: row => size(row.size)}, {title: "From", number: true, cell: row => size(row.lower)},
    {title: "To", number: true, cell: row => size(row.upper)}, {title: "Reason", cell: row => row.reason},
    {title: "Verdict", cell: row => (row.qartod === 3 ? "suspect" : "failed")}],
  {size: 12, pick: episode => {
    show(episode);
    view.node().scrollIntoView({block: "nearest"});
  }});
  show(episodes[0]);
}

function closeUp(parent, {sensor, kind, start, end, series}) {
  const {svg} = figure(parent, "episode", 290, `${capital(kind)} at ${sensor}, ${start === end ? start : `from ${start} to ${end}`}.`
    + " What was expected comes from the neighbours, the cycles and the readings on either side.");
  keyRow(svg, 66, 10, [[lineSwatch(BLUE), "Readings"], [boxSwatch(VERMILION), "Flagged"], [lineSwatch(GREEN, 2.4), "Expected"]]);
  seriesChart(shifted(svg, 66, 48), {width: WIDTH - 70, height: 200}, series, series.sensors[0], [["flagged", "flagged", VERMILION]]);
}
