// The map: the region or river, targets coloured by their error, and the sensors.

const WATER = "#6fa3c7";
const SENSOR = symbolSwatch(d3.symbolTriangle, 130, "#0b3c64", "#fff", 1.5);
const FIXED_SENSOR = symbolSwatch(d3.symbolSquare, 160, "#0b3c64", "#fff", 1.5);
const RIVAL = symbolSwatch(d3.symbolDiamond, 95, "#fff", BLUE, 2);
const RESERVE = symbolSwatch(d3.symbolTriangle, 60, "#fff", "#0b3c64", 1.3);
const MOST_LABELS = 80;

/** The key stands beside the map, or on a narrow page below it. */
function mapWidth() {
  return isNarrow() ? WIDTH : WIDTH - 220;
}

/** `layers` has the stored `map` and the `sites`, and maybe the targets' `errors`, their `errorRange`, their `errorTitle`, `errorName` and `units`,
 * `rivals`, `reserves`, and the `names` of a sensor and a target. */
function drawMap(parent, layers) {
  const map = {rings: [], streams: [], targets: [], excluded: [], strata: [], ...layers.map};
  const view = fitMap(map, layers.sites);
  const {svg, tools} = figure(parent, "map", view.height, "Drag to pan; double-click, pinch or Ctrl-scroll to zoom."
    + (map.lines_left_out ? ` The ${count(map.lines_left_out)} smallest lines are not drawn.` : "")
    + (map.targets_left_out ? ` The targets shown are an even sample of ${count(map.targets.length + map.targets_left_out)}.` : ""));
  const frame = clip(svg.append("g"), mapWidth(), view.height).attr("cursor", "grab");
  frame.append("rect").attr("width", mapWidth()).attr("height", view.height).attr("fill", map.rings.length ? "#eef2f5" : "#f7f9fa");
  const ground = drawGround(frame.append("g"), map, view);
  map.errorName = layers.errorName ?? "Mean absolute error";
  map.errorTitle = layers.errorTitle ?? "Prediction error at a target";
  map.units = layers.units ?? "";
  [view.sensorName, view.targetName] = map.names = layers.names ?? ["Sensor", "Target"];
  const colour = layers.errors && errorColours(layers.errorRange);
  const moveTargets = drawTargets(frame.append("g"), map, layers.errors, colour, view);
  const extras = [
    {name: "reserves", title: "Reserve", sites: layers.reserves, swatch: RESERVE, lines: reserveLines},
    {name: "space-filling", title: "Space-filling design", sites: layers.rivals, swatch: RIVAL, lines: site => ["Space-filling", placeText(site)]},
  ].filter(extra => extra.sites?.length);
  extras.forEach(extra => (extra.marks = marks(frame, extra.sites, view.place, extra.swatch).attr("class", extra.name).call(hover, extra.lines)));
  const moveSensors = drawSensors(frame.append("g"), layers.sites, view);
  const bar = shifted(frame, 18, view.height - 20);
  if (map.north != null) drawNorthArrow(shifted(frame, mapWidth() - 24, 38), map.north);
  drawMapKey(svg, view.height, map, layers.sites, colour, extras);

  const zoom = d3.zoom().scaleExtent([1, 200]).extent([[0, 0], [mapWidth(), view.height]])
    .translateExtent([[0, 0], [mapWidth(), view.height]])
    .filter(event => (event.type === "wheel" ? event.ctrlKey || event.metaKey
      // One finger scrolls the page, until the map is zoomed.
      : event.type === "touchstart" ? event.touches.length > 1 || d3.zoomTransform(frame.node()).k > 1 : !event.button))
    .wheelDelta(event => Math.max(-0.5, Math.min(0.5, -event.deltaY * (event.deltaMode ? 0.1 : 0.01))))
    .on("zoom", ({transform}) => {
      ground.attr("transform", transform);
      moveTargets(transform);
      moveSensors(transform);
      extras.forEach(extra => extra.marks.attr("transform", site => `translate(${transform.apply(view.place(site))})`));
      drawScaleBar(bar, view.pixelsPerUnit * transform.k, map.metres_per_unit);
    });
  frame.call(zoom).call(zoom.transform, d3.zoomIdentity);

  for (const extra of extras) {
    const show = shown => [extra.marks, extra.key].forEach(part => part.attr("display", shown ? null : "none"));
    const toggle = tools.insert("label", ".save");
    toggle.append("input").attr("type", "checkbox").on("change", ({target}) => show(target.checked));
    toggle.append("span").text(` Show ${extra.name} `);
    show(false);
  }
  const button = (text, name, action) => tools.insert("button", ".save").attr("aria-label", name).text(text).on("click", action);
  button("+", "Zoom in", () => frame.call(zoom.scaleBy, 2));
  button("−", "Zoom out", () => frame.call(zoom.scaleBy, 0.5));
  button("Reset", "Show all", () => frame.call(zoom.transform, d3.zoomIdentity));
}

/** Fits everything in the frame, with a metre as long across as it is up. */
function fitMap(map, sites) {
  const [across, up] = map.metres_per_unit ?? [1, 1];
  const flat = [...map.rings, ...map.streams.flatMap(group => group.lines),
    ...[...map.targets, ...sites].map(site => [site.x, site.y])].flat();
  const [west, east] = d3.extent(flat, (value, i) => (i % 2 ? undefined : value));
  const [south, north] = d3.extent(flat, (value, i) => (i % 2 ? value : undefined));
  const edge = isNarrow() ? 30 : 44;
  const fit = Math.min((mapWidth() - 2 * edge) / ((east - west) * across), 612 / ((north - south) * up));
  const pixelsPerUnit = Number.isFinite(fit) ? fit : 1;
  const height = Math.max(isNarrow() ? 260 : 500, Math.round((north - south) * up * pixelsPerUnit) + 88);
  const place = ({x, y}) => [
    mapWidth() / 2 + (x - (west + east) / 2) * across * pixelsPerUnit,
    height / 2 - (y - (south + north) / 2) * up * pixelsPerUnit];
  return {height, pixelsPerUnit, place};
}

function streamWidth(flow) {
  return 0.6 + (isNarrow() ? 3.6 : 6.4) * Math.sqrt(flow);
}

function drawGround(ground, map, view) {
  const line = d3.line().digits(2);
  const path = (lines, end = "") => lines.map(xy =>
    line(d3.range(0, xy.length, 2).map(i => view.place({x: xy[i], y: xy[i + 1]}))) + end).join("");
  stroke(ground, path(map.rings, "Z"), GREY, 1.2).attr("class", "region").attr("fill", "#fff").attr("fill-rule", "evenodd");
  for (const {flow, lines} of map.streams) {
    stroke(ground, path(lines), WATER, streamWidth(flow)).attr("class", "stream");
  }
  if (map.strata.length) ground.append("path").attr("class", "strata").attr("d", path(map.strata, "Z")).call(stratumStyle);
  if (map.excluded.length) {
    ground.append("path").attr("class", "excluded").attr("d", path(map.excluded, "Z")).attr("fill-rule", "evenodd").call(excludedStyle);
  }
  ground.selectAll("path").attr("vector-effect", "non-scaling-stroke");
  return ground;
}

function stratumStyle(area) {
  area.attr("fill", "none").attr("stroke", GREEN).attr("stroke-width", 1.4);
}

function reserveLines(site) {
  return [`Reserve ${site.id}`, `${ordinal(site.rank)} choice for sensor ${site.replaces}`, placeText(site)];
}

function excludedStyle(area) {
  area.attr("fill", "#4a5560").attr("fill-opacity", 0.22).attr("stroke", "#4a5560").attr("stroke-dasharray", "4 3");
}

/** Light to dark, so the order survives any colour blindness and a grey print. */
function errorColours(range) {
  return d3.scaleSequential(range[0] < range[1] ? range : padded(range), t => d3.interpolateYlOrBr(0.04 + 0.78 * t ** 1.3));
}

/** Gives the function that moves the targets with the zoom. */
function drawTargets(layer, map, errors, colour, view) {
  const targets = map.targets.map((target, index) => ({...target, index, at: view.place(target)}));
  const radius = targetRadius(targets.map(target => target.at), map.streams.length ? 4.8 : 12);
  const heaviest = d3.max(targets, target => target.weight);
  const size = target => (heaviest ? Math.max(0.25, Math.sqrt(target.weight / heaviest)) : 1);
  const dots = layer.attr("stroke", "#6b4a22").attr("stroke-opacity", 0.45).attr("stroke-width", 0.6)
    .selectAll("circle").data(targets).join("circle").attr("class", "target")
    .attr("fill", target => (errors ? colour(errors[target.index]) : "#e6d3ae"))
    .call(hover, target => [`${view.targetName} ${target.id ?? target.index + 1}`,
      errors && `${map.errorName} ${significant(errors[target.index])}${map.units}`,
      heaviest && `Weight ${significant(target.weight)}`, placeText(target)]);
  return transform => dots.attr("r", target => size(target) * Math.min(16, radius * Math.sqrt(transform.k)))
    .attr("cx", target => transform.applyX(target.at[0])).attr("cy", target => transform.applyY(target.at[1]));
}

/** As large as leaves most targets clear of their nearest neighbour. */
function targetRadius(points, largest) {
  const mesh = d3.Delaunay.from(points);
  const gap = d3.median(points, ([x, y], i) =>
    d3.min(mesh.neighbors(i), j => points[j] && Math.hypot(points[j][0] - x, points[j][1] - y)));
  return Math.max((points.length > 2000 ? 1.5 : 3.5) * (isNarrow() ? 0.6 : 1), Math.min(largest, 0.37 * (gap ?? Infinity)));
}

function placeText({x, y}) {
  return `x ${significant(x, 7)}, y ${significant(y, 7)}`;
}

/** Gives the function that moves the sensors with the zoom. */
function drawSensors(layer, sites, view) {
  const sensors = layer.selectAll("g").data(sites).join("g").attr("class", "sensor")
    .each((site, i, nodes) => d3.select(nodes[i]).call(isFixed(site) ? FIXED_SENSOR : SENSOR))
    .call(hover, site => [`${view.sensorName} ${site.id}${isFixed(site) ? " (fixed)" : ""}`, placeText(site), ...site.facts]);
  const names = sensors.filter(() => sites.length <= MOST_LABELS / (isNarrow() ? 4 : 1)).append("text").attr("dy", "0.35em")
    .attr("text-anchor", "middle").attr("font-weight", "bold").attr("fill", "#0b3c64").call(halo).attr("stroke-width", 4).text(site => shorten(site.id, 16));
  const widths = names.nodes().map(node => node.getComputedTextLength());
  return transform => {
    const points = sites.map(site => transform.apply(view.place(site)));
    if (widths.length) fanOut(points);
    sensors.attr("display", (site, i) => (points[i][0] < 0 || points[i][0] > mapWidth() || points[i][1] < 0 || points[i][1] > view.height ? "none" : null));
    const offsets = labelOffsets(points, widths, mapWidth());
    sensors.attr("transform", (site, i) => `translate(${points[i]})`);
    names.attr("x", (site, i) => offsets[i][0]).attr("y", (site, i) => offsets[i][1]);
  };
}

/** Sets side by side the marks that would hide each other. */
function fanOut(points) {
  const leaders = points.map(([x, y]) => points.findIndex(other => Math.hypot(other[0] - x, other[1] - y) < 4));
  for (const group of d3.group(points, (point, i) => leaders[i]).values()) {
    d3.sort(group, point => point[0]).forEach((point, i) => (point[0] += 9 * (i - (group.length - 1) / 2)));
  }
}

function isFixed(site) {
  return site.fixed === true;
}
