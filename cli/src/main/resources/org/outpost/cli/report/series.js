// Real readings with their flags, from the buckets of series.json.

const STRIP = 11;

function seriesFigure(parent, series, sensors) {
  const labelled = sensors.some(sensor => sensor.anomalous);
  const strips = [["flagged", "flagged", VERMILION], labelled && ["anomalous", "labelled", INK]].filter(Boolean);
  const box = {left: 66, width: WIDTH - 70, height: sensors.length > 4 ? 84 : 140};
  const pitch = box.height + strips.length * (STRIP + 3) + 56;
  const thinned = series.steps_per_bucket > 1;
  const {svg} = figure(parent, "series", 24 + pitch * sensors.length, "The sensors in most need come first. Each has its own scale, and a triangle marks a reading beyond it."
    + (thinned ? ` Readings are drawn ${count(series.steps_per_bucket)} at a time, from the lowest to the highest, and a bar’s`
      + " height is the share of them that it marks. flags.csv has every flag." : ""));
  keyRow(svg, box.left, 10, [[lineSwatch(BLUE), "Readings"], [boxSwatch(VERMILION), "Flagged"], labelled && [boxSwatch(INK), "Labelled as faulty"]]);
  sensors.forEach((sensor, i) => seriesChart(shifted(svg, box.left, 48 + i * pitch).attr("class", "series"), box, series, sensor, strips));
}

function seriesChart(area, {width, height}, {times, steps_per_bucket: steps}, sensor, strips) {
  const buckets = d3.range(times.length);
  const x = d3.scaleLinear([-0.5, times.length - 0.5], [0, width]);
  const y = d3.scaleLinear(readableRange(sensor), [height, 0]).clamp(true);
  const bottom = height + strips.length * (STRIP + 3);
  const extent = i => `M${x(i).toFixed(1)},${y(sensor.min[i]).toFixed(1)}V${y(sensor.max[i]).toFixed(1)}`;
  const share = (key, i) => sensor[key][i] / sensor.readings[i];
  within(label(area, 0, -12, shorten(sensor.name, 90)).attr("font-weight", "bold"), width - 130);
  label(area, width, -12, `${plural(d3.sum(sensor.flagged), "reading")} flagged`, "end").attr("fill", SOFT).attr("font-size", 12);
  timeAxis(area, x, times, bottom);
  leftAxis(area.append("g"), y, width, height / 28);
  stroke(area, d3.area(x, i => y(sensor.min[i]), i => y(sensor.max[i])).defined(i => sensor.readings[i] > 0).digits(1)(buckets), BLUE, 1.1)
    .attr("fill", BLUE);
  const lone = buckets.filter(i => sensor.readings[i] && !sensor.readings[i - 1] && !sensor.readings[i + 1]);
  stroke(area, lone.map(extent).join(""), BLUE, 3);
  // A few flags among many readings are drawn faintly, or a long record would seem flagged throughout.
  for (const [level, own] of d3.groups(buckets.filter(i => sensor.flagged[i]), i => Math.ceil(8 * Math.sqrt(share("flagged", i))))) {
    stroke(area, own.map(extent).join(""), VERMILION, times.length > 300 ? 2.4 : 5).attr("stroke-opacity", level / 8);
  }
  if (sensor.expected) {
    stroke(area, d3.line(x, i => y(sensor.expected[i])).defined(i => sensor.expected[i] != null).digits(1)(buckets), GREEN, 2.4).attr("class", "expected");
    marks(area, buckets.filter(i => sensor.expected[i] != null && sensor.expected[i - 1] == null && sensor.expected[i + 1] == null),
      i => [x(i), y(sensor.expected[i])], symbolSwatch(d3.symbolCircle, 50, GREEN));
  }
  const [low, high] = y.domain();
  marks(area, buckets.filter(i => sensor.readings[i] && sensor.max[i] > high), i => [x(i), 0], symbolSwatch(d3.symbolTriangle, 40, VERMILION))
    .attr("class", "beyond");
  marks(area, buckets.filter(i => sensor.readings[i] && sensor.min[i] < low), i => [x(i), height],
    group => symbolSwatch(d3.symbolTriangle, 40, VERMILION)(group).attr("transform", "rotate(180)")).attr("class", "beyond");
  if (!d3.sum(sensor.readings)) label(area, width / 2, height / 2, "No readings", "middle").attr("fill", SOFT);
  strips.forEach(([key, text, colour], row) => {
    const strip = shifted(area, 0, height + (row + 1) * (STRIP + 3));
    strip.append("rect").attr("y", -STRIP).attr("width", width).attr("height", STRIP).attr("fill", "#f1f4f6");
    label(strip, -7, -STRIP / 2, text, "end").attr("fill", SOFT).attr("font-size", 11);
    strip.append("path").attr("class", key).attr("fill", colour).attr("d", buckets.filter(i => sensor[key]?.[i])
      .map(i => `M${x(i - 0.5).toFixed(2)},0v${-Math.max(2, STRIP * share(key, i)).toFixed(1)}H${x(i + 0.5).toFixed(2)}V0z`).join(""));
  });
  area.append("rect").attr("width", width).attr("height", bottom).attr("fill-opacity", 0).on("pointerleave", hideTip)
    .on("pointermove", event => showTip(event,
      bucketLines(sensor, Math.max(0, Math.min(times.length - 1, Math.round(x.invert(d3.pointer(event)[0])))), times, steps)));
}

/** The range of the readings, less flagged ones so far out that they would flatten the rest. */
function readableRange({min, max, flagged, expected = []}) {
  const sound = [...min, ...max].filter((value, i) => value != null && !flagged[i % min.length]);
  const [low, high] = d3.extent([...sound, ...expected]);
  const reach = (expected.length ? 20 : 2) * (high - low);
  const shown = value => !(reach > 0) || (value >= low - reach && value <= high + reach);
  return padded([...min, ...max, ...expected].filter(value => value != null && shown(value)));
}

/** Times keep the file's spelling, so the ticks stand at even steps and not at round dates. */
function timeAxis(area, x, times, bottom) {
  const days = new Set(times.filter(time => time != null).map(day));
  const text = i => shorten(days.size >= 12 ? day(times[i]) : times[i], 25);
  const room = 60 + 7 * d3.max(times, (time, i) => (time == null ? 0 : text(i).length));
  let free = 0;
  times.forEach((time, i) => {
    if (time == null || x(i) < free || x(i) + room - 60 > x.range()[1]) return;
    // Where only days are named, a tick marks the start of one.
    if (days.size >= 12 && i > 0 && times[i - 1] != null && day(times[i - 1]) === day(time)) return;
    stroke(area, `M${x(i)},0V${bottom + 14}`, RULE, 1);
    label(area, x(i) + 4, bottom + 11, text(i)).attr("fill", SOFT).attr("font-size", 12);
    free = x(i) + room;
  });
}

function day(time) {
  return String(time).replace(/[ T]\d{1,2}:\d\d.*$/, "");
}

function bucketLines(sensor, i, times, steps) {
  if (!sensor.readings[i]) return [sensor.name, times[i], "No readings"];
  const [low, high] = [sensor.min[i], sensor.max[i]].map(value => significant(value, 5));
  const some = number => (steps > 1 ? `${count(number)} ` : "");
  return [sensor.name, steps > 1 ? `${plural(sensor.readings[i], "reading")} from ${times[i]}` : times[i], low === high ? low : `${low} to ${high}`,
    sensor.expected?.[i] != null && `expected ${significant(sensor.expected[i], 5)}`,
    sensor.flagged[i] && `${some(sensor.flagged[i])}flagged`, sensor.anomalous?.[i] && `${some(sensor.anomalous[i])}labelled as faulty`];
}
