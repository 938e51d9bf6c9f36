// One simulated draw: true, contaminated and cleaned.

const FLAGGED = "#fbe7bd";
const MOST_PANELS = 30;

function exampleFigure(parent, sites, example, units) {
  const all = example.sensors.map((track, i) => ({...track, id: sites[i].id}));
  const eventful = track => track.anomalous.length > 0 || track.readings.includes(null);
  const kept = new Set(d3.sort(all, track => !eventful(track)).slice(0, isNarrow() ? 8 : MOST_PANELS));
  const tracks = all.filter(track => kept.has(track));
  const caught = all.some(track => track.anomalous.some(time => track.flagged.includes(time)));
  const caption = (caught ? "The first draw in which the detector caught a fault; the metrics say how often it does."
    : all.some(eventful) ? "The first draw in which a fault struck." : "The first draw; no fault struck it.")
    + (tracks.length < all.length ? ` It shows ${tracks.length} of the ${count(all.length)} sensors.` : "");
  if (tracks[0].truth.length > 1) exampleSeries(parent, tracks, caption + (units && ` Values are in${units}.`), example.first_time);
  else exampleMoment(parent, tracks, caption, units);
}

function trackValues(track) {
  return [...track.truth, ...track.readings, ...track.cleaned];
}

function trackLines(track, time, title) {
  const reading = track.readings[time];
  return [title, `True ${significant(track.truth[time], 4)}`,
    reading == null ? "Missing" : `Read ${significant(reading, 4)}${track.anomalous.includes(time) ? " (faulty)" : ""}`,
    `Cleaned ${significant(track.cleaned[time], 4)}`, track.flagged.includes(time) && "Flagged"];
}

/** A model without time: one column for each sensor. */
function exampleMoment(parent, tracks, caption, units) {
  const {svg} = figure(parent, "example", 320, caption);
  const [width, height] = [WIDTH - 80, 236];
  const area = shifted(svg, 66, 36);
  const x = d3.scaleBand(d3.range(tracks.length), [0, width]).paddingInner(0.12);
  const y = d3.scaleLinear(padded(tracks.flatMap(trackValues), 0.1), [height, 0]);
  const columns = area.selectAll("rect").data(tracks).join("rect").attr("x", (track, i) => x(i))
    .attr("width", x.bandwidth()).attr("height", height).attr("fill", track => (track.flagged.length ? FLAGGED : "#f7f9fa"));
  columns.call(hover, track => trackLines(track, 0, `Sensor ${track.id}`));
  leftAxis(area.append("g"), y, width, 5);
  const kinds = [
    ["truth", "True", symbolSwatch(d3.symbolCircle, 70, "#fff", INK, 1.5), () => true],
    ["readings", "Contaminated", symbolSwatch(d3.symbolDiamond, 70, VERMILION), track => track.anomalous.length],
    ["cleaned", "Cleaned", symbolSwatch(d3.symbolSquare, 80, BLUE), track => track.flagged.length || track.readings[0] == null]];
  const gap = Math.min(18, x.bandwidth() / 3);
  tracks.forEach((track, i) => {
    const middle = x(i) + x.bandwidth() / 2;
    const points = kinds.filter(([key, , , applies]) => applies(track) && track[key][0] != null)
      .map(([key, , swatch], k, shown) => ({x: middle + (k - (shown.length - 1) / 2) * gap, value: track[key][0], key, swatch}));
    const group = area.append("g").attr("pointer-events", "none");
    stroke(group, d3.line(point => point.x, point => y(point.value))(points), GREY, 1);
    points.forEach(point => shifted(group, point.x, y(point.value)).attr("class", point.key).call(point.swatch));
    label(area, middle, height + 14, shorten(track.id, Math.max(3, Math.floor(x.step() / 7.5))), "middle").attr("font-size", 12);
  });
  label(area, width / 2, height + 36, "Sensor", "middle").attr("fill", SOFT);
  label(area, -height / 2, -54, `Value${units && ` (${units.trim()})`}`, "middle").attr("transform", "rotate(-90)").attr("fill", SOFT);
  keyRow(svg, 66, 12, [...kinds.map(([, text, swatch, applies]) => tracks.some(applies) && [swatch, text]),
    tracks.some(track => track.flagged.length) && [boxSwatch(FLAGGED), "Flagged"]]);
}

/** A model with time: one small chart for each sensor. */
function exampleSeries(parent, tracks, caption, firstTime) {
  const times = tracks[0].truth.length;
  const columns = isNarrow() ? 1 : times > 150 || tracks.length <= 4 ? 2 : tracks.length <= 12 && tracks.length % 4 ? 3 : 4;
  const cell = {width: WIDTH / columns, height: 136};
  const {svg} = figure(parent, "example", 34 + cell.height * Math.ceil(tracks.length / columns),
    `${caption} Time runs along each chart, and each has its own scale of values.`);
  const faulty = symbolSwatch(d3.symbolDiamond, 26, VERMILION, "none");
  tracks.forEach((track, i) => {
    const box = {left: (i % columns) * cell.width + 42, top: 54 + Math.floor(i / columns) * cell.height, width: cell.width - 56, height: 88};
    const {area, x, y} = chart(svg, box, {domain: [firstTime - 0.5, firstTime + times - 0.5], format: wholeNumbers, ticks: 4},
      {domain: padded(trackValues(track))});
    const at = time => x(firstTime + time);
    const line = d3.line((value, time) => at(time), y).defined(value => value != null).digits(1);
    label(area, 0, -10, `Sensor ${shorten(track.id, 24)}`).attr("font-weight", "bold").attr("font-size", 12);
    area.insert("path", ":first-child").attr("fill", FLAGGED)
      .attr("d", track.flagged.map(time => `M${at(time - 0.5)},0H${at(time + 0.5)}V${box.height}H${at(time - 0.5)}z`).join(""));
    stroke(area, line(track.truth), "#b4bec7", 3.5);
    const struck = time => [time - 1, time, time + 1].some(near => track.anomalous.includes(near));
    stroke(area, line(track.readings.map((value, time) => (struck(time) ? value : null))), VERMILION, 1);
    stroke(area, line(track.cleaned), BLUE, 1.4);
    marks(area, track.anomalous, time => [at(time), y(track.readings[time])], faulty);
    area.append("rect").attr("width", box.width).attr("height", box.height).attr("fill-opacity", 0).on("pointerleave", hideTip)
      .on("pointermove", event => {
        const time = Math.max(0, Math.min(times - 1, Math.round(x.invert(d3.pointer(event)[0])) - firstTime));
        showTip(event, trackLines(track, time, `Sensor ${track.id}, time ${firstTime + time}`));
      });
  });
  keyRow(svg, 42, 12, [[lineSwatch("#b4bec7", 3.5), "True"], 
    tracks.some(track => track.anomalous.length) && [group => group.call(lineSwatch(VERMILION, 1)).call(faulty), "Contaminated"],
    [lineSwatch(BLUE, 1.4), "Cleaned"], [boxSwatch(FLAGGED), "Flagged"]]);
}
