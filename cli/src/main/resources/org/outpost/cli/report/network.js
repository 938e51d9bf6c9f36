// What a network's history adds to a report: its quantities, and how complete each station is.

/** `figures` picks a design's figures from a quantity's entry, or from that of its own list. */
function quantitiesSection(parent, {quantities}, figures) {
  if (!quantities) return;
  const part = section(parent, "Each quantity");
  paragraph(part, "Errors are in each quantity’s own units, or on the scale of its transform. Its own list is the greedy choice for it alone.", "soft");
  table(part, quantities, [{title: "Quantity", cell: one => one.name}, figureColumn("RMSE", one => figures(one).rmse),
    {title: "Promised", number: true, cell: one => one.promised.rmse.interval.map(end => significant(end)).join(" to ")},
    figureColumn("With its own list", one => one.own_list && figures(one.own_list).rmse),
    {title: "That list", cell: one => shorten(one.own_list?.ids.join(", ") ?? "", 200)}]);
}

function completenessSection(parent, {stations = []}) {
  const gappy = d3.sort(stations.filter(station => station.completeness < 1), station => station.completeness);
  if (stations[0]?.completeness == null) return;
  const part = section(parent, "How complete the stations are");
  const silent = gappy.filter(station => station.completeness === 0).length;
  paragraph(part, !gappy.length ? "No station is expected to miss a reading." : `${count(gappy.length)} of ${plural(stations.length, "station")}`
    + ` are expected to miss readings${silent ? `, and ${count(silent)} of those to give none` : ""}. The others are complete.`);
  if (!gappy.length) return;
  table(part, gappy, [{title: "Station", cell: station => station.id}, {title: "Is", cell: station => (station.kept ? "kept" : "dropped")},
    {title: "Readings delivered (%)", number: true, cell: station => d3.format(".1f")(100 * station.completeness)}], {size: 25});
}
