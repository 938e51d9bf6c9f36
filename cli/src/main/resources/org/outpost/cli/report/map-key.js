// The map's key, north arrow and scale bar.

/** Gives each of the `extras`, which come last so that they can be hidden, its entry as `key`. */
function drawMapKey(svg, mapHeight, map, sites, colour, extras) {
  const key = isNarrow() ? shifted(svg, 0, mapHeight + 20) : shifted(svg, mapWidth() + 24, 12);
  const columns = isNarrow() ? 2 : 1;
  let y = 0;
  let entries = 0;
  if (colour) {
    drawColourBar(key.append("g"), colour, map, isNarrow() ? WIDTH - 24 : 180);
    y = 84;
  }
  const entry = (swatch, text) => {
    const row = shifted(key, 10 + (entries % columns) * WIDTH / 2, y + 26 * Math.floor(entries++ / columns));
    label(row.call(swatch), 20, 0, text);
    return row;
  };
  const weighted = map.targets.some(target => target.weight != null);
  const fixed = sites.filter(isFixed).length;
  if (fixed < sites.length) entry(SENSOR, `${fixed ? "New sensor" : "Sensor"} (${count(sites.length - fixed)})`);
  if (fixed) entry(FIXED_SENSOR, `Fixed sensor (${count(fixed)})`);
  if (map.targets.length) {
    entry(symbolSwatch(d3.symbolCircle, 130, colour ? colour.interpolator()(0.5) : "#e6d3ae", "#a58c66", 0.6),
      weighted ? "Target, area by weight" : `Target (${count(map.targets.length)})`);
  }
  if (map.streams.length) {
    entry(group => group.append("path").attr("d", "M-10,-0.4L10,-3V3L-10,0.4z").attr("fill", WATER), "Stream, width by flow");
  }
  if (map.excluded.length) entry(group => boxSwatch(null)(group).call(excludedStyle), "Excluded area");
  if (map.strata.length) entry(group => boxSwatch(null)(group).call(stratumStyle), "Stratum");
  extras.forEach(extra => (extra.key = entry(extra.swatch, extra.title)));
  if (isNarrow()) extend(svg, y + 10 + 26 * Math.ceil(entries / columns));
}

function drawColourBar(bar, colour, {errorName, units}, width) {
  const steps = 34;
  const x = d3.scaleLinear(colour.domain(), [0, width]);
  label(bar, 0, 0, "Prediction error at a target").attr("font-weight", "bold");
  within(label(bar, 0, 17, errorName + (units && ` (${units.trim()})`)).attr("fill", SOFT).attr("font-size", 12), width + 14);
  const ramp = shifted(bar, 8, 30);
  ramp.selectAll("rect").data(d3.range(steps)).join("rect").attr("x", step => step * width / steps)
    .attr("height", 14).attr("width", width / steps + 0.5).attr("fill", step => colour(x.invert((step + 0.5) * width / steps)));
  shifted(ramp, 0, 14).call(d3.axisBottom(x).ticks(3).tickSize(4)).call(styleAxis).selectAll("line").attr("stroke", SOFT);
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
