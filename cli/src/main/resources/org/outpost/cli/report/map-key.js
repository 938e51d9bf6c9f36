// The map's key and scale bar.

/** Gives the entry of the rival design, which is last so that it can be hidden. */
function drawMapKey(key, map, sites, colour) {
  let y = 0;
  const entry = (swatch, text) => {
    const row = shifted(key, 10, y);
    label(row.call(swatch), 20, 0, text);
    y += 26;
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
  if (colour) {
    drawColourBar(shifted(key, 0, y + 14), colour, map.errorName);
    y += 256;
  }
  return entry(RIVAL, "Space-filling design");
}

function drawColourBar(bar, colour, name) {
  const height = 170;
  const steps = 34;
  const y = d3.scaleLinear(colour.domain(), [height, 0]);
  label(bar, 0, 0, "Prediction error at a target").attr("font-weight", "bold");
  label(bar, 0, 17, `${name}, after cleaning`).attr("fill", SOFT).attr("font-size", 12);
  const ramp = shifted(bar, 0, 40);
  ramp.selectAll("rect").data(d3.range(steps)).join("rect").attr("y", step => step * height / steps)
    .attr("width", 18).attr("height", height / steps + 0.5).attr("fill", step => colour(y.invert((step + 0.5) * height / steps)));
  shifted(ramp, 18, 0).call(d3.axisRight(y).ticks(5).tickSize(4)).call(styleAxis).selectAll("line").attr("stroke", SOFT);
}

/** A bar of a round length: 1, 2 or 5 times a power of ten. */
function drawScaleBar(bar, pixelsPerUnit, inMetres) {
  const longest = 150 / pixelsPerUnit;
  const power = 10 ** Math.floor(Math.log10(longest));
  const length = [5, 2, 1].map(digit => digit * power).find(round => round <= longest) ?? power;
  const text = !inMetres ? `${significant(length)} map ${length === 1 ? "unit" : "units"}`
    : length >= 1000 ? `${significant(length / 1000)} km` : `${significant(length)} m`;
  bar.text("").attr("class", "scale-bar");
  stroke(bar, `M0,-5V0H${length * pixelsPerUnit}V-5`, INK, 1.5);
  label(bar, length * pixelsPerUnit + 8, -3, text).attr("font-size", 12).call(halo);
}
