// The map's key, north arrow and scale bar.

/** Gives each of the `extras`, which come last so that they can be hidden, its entry as `key`. */
function drawMapKey(svg, mapHeight, map, sites, colour, extras) {
  const key = isNarrow() ? shifted(svg, 0, mapHeight + 20) : shifted(svg, mapWidth() + 24, 12);
  // Fonts differ in width, so every text is measured. It takes a second line, or a row of its own, where it needs one.
  const room = isNarrow() ? WIDTH - 4 : WIDTH - mapWidth() - 28;
  let [x, y] = [0, colour ? drawColourBar(key.append("g"), colour, map, room) : 0];
  let rowHeight = 0;
  const entry = (swatch, text) => {
    const row = key.append("g").call(swatch);
    const words = label(row, 20, 0, text);
    const lines = wrap(words, room - 30);
    const width = 30 + words.node().getBBox().width;
    if (x + width > room) [x, y, rowHeight] = [0, y + rowHeight, 0];
    row.attr("transform", `translate(${x + 10},${y})`);
    x += isNarrow() ? Math.max(room / 2, width + 10) : room;
    rowHeight = Math.max(rowHeight, 10 + LINE_HEIGHT * lines);
    return row;
  };
  const weighted = map.targets.some(target => target.weight != null);
  const fixed = sites.filter(isFixed).length;
  if (fixed < sites.length) entry(SENSOR, `${fixed ? "New sensor" : map.names[0]} (${count(sites.length - fixed)})`);
  if (fixed) entry(FIXED_SENSOR, `Fixed sensor (${count(fixed)})`);
  if (map.targets.length) {
    entry(symbolSwatch(d3.symbolCircle, 130, colour ? colour.interpolator()(0.5) : "#e6d3ae", "#a58c66", 0.6),
      weighted ? "Target, area by weight" : `${map.names[1]} (${count(map.targets.length)})`);
  }
  if (map.streams.length) {
    entry(group => group.append("path").attr("d", "M-10,-0.4L10,-3V3L-10,0.4z").attr("fill", WATER), "Stream, width by flow");
  }
  if (map.excluded.length) entry(group => boxSwatch(null)(group).call(excludedStyle), "Excluded area");
  if (map.strata.length) entry(group => boxSwatch(null)(group).call(stratumStyle), "Stratum");
  extras.forEach(extra => (extra.key = entry(extra.swatch, extra.title)));
  extend(svg, isNarrow() ? y + rowHeight + 10 : Math.max(0, 12 + y + rowHeight - mapHeight));
}

/** Gives the height that it takes. */
function drawColourBar(bar, colour, {errorTitle, errorName, units}, room) {
  const width = room - 24;
  const steps = 34;
  const x = d3.scaleLinear(colour.domain(), [0, width]);
  const down = LINE_HEIGHT * wrap(label(bar, 0, 0, errorTitle).attr("font-weight", "bold"), room);
  within(label(bar, 0, down + 1, errorName + (units && ` (${units.trim()})`)).attr("fill", SOFT).attr("font-size", 12), room);
  const ramp = shifted(bar, 8, down + 14);
  ramp.selectAll("rect").data(d3.range(steps)).join("rect").attr("x", step => step * width / steps)
    .attr("height", 14).attr("width", width / steps + 0.5).attr("fill", step => colour(x.invert((step + 0.5) * width / steps)));
  shifted(ramp, 0, 14).call(d3.axisBottom(x).ticks(3).tickSize(4)).call(styleAxis).selectAll("line").attr("stroke", SOFT);
  return down + 68;
}

/** True north lies so many degrees clockwise of up. */
function drawNorthArrow(place, degrees) {
  const arrow = place.append("g").attr("class", "north").attr("transform", `rotate(${degrees})`);
  arrow.append("path").attr("d", "M0,-12L6,12L0,7L-6,12z").attr("fill", INK).call(halo);
  label(arrow, 0, -22, "N", "middle").attr("font-weight", "bold").call(halo);
}

/** A bar of a round length: 1, 2 or 5 times a power of ten. */
function drawScaleBar(bar, pixelsPerUnit, inMetres) {
  const longest = Math.min(150, WIDTH / 3) / pixelsPerUnit;
  const power = 10 ** Math.floor(Math.log10(longest));
  const length = [5, 2, 1].map(digit => digit * power).find(round => round <= longest) ?? power;
  const text = !inMetres ? `${significant(length)} map ${length === 1 ? "unit" : "units"}`
    : length >= 1000 ? `${significant(length / 1000)} km` : `${significant(length)} m`;
  bar.text("").attr("class", "scale-bar");
  stroke(bar, `M0,-5V0H${length * pixelsPerUnit}V-5`, INK, 1.5);
  label(bar, length * pixelsPerUnit + 8, -3, text).attr("font-size", 12).call(halo);
}
