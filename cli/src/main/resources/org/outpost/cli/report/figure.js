// A figure's frame. All styles are attributes and each key lies within the SVG, so a saved one stands alone.

const FULL_WIDTH = 1040;
// The width of every figure. It follows the window, so that text keeps its size on a phone.
let WIDTH = FULL_WIDTH;
const LINE_HEIGHT = 16;
const INK = "#1b2733";
const SOFT = "#566573";
const RULE = "#e3e8ec";

// Okabe and Ito's colours, which stay apart under the common kinds of colour blindness.
const BLUE = "#0072b2";
const VERMILION = "#d55e00";
const ORANGE = "#e69f00";
const GREEN = "#009e73";
const GREY = "#7d8a96";
const PALETTE = [BLUE, ORANGE, GREEN, "#cc79a7", "#56b4e9", VERMILION, INK];

function isNarrow() {
  return WIDTH < 720;
}

/** Gives the SVG, and the toolbar below it. */
function figure(parent, name, height, caption) {
  const frame = parent.append("figure").attr("data-name", name);
  const svg = frame.append("svg").attr("viewBox", [0, 0, WIDTH, height]).attr("role", "img").attr("aria-label", caption)
    .attr("font-family", "Helvetica Neue, Helvetica, Arial, sans-serif").attr("font-size", 13).attr("fill", INK);
  svg.append("rect").attr("width", WIDTH).attr("height", height).attr("fill", "#fff");
  const footer = frame.append("figcaption");
  footer.append("span").text(unbroken(caption));
  const tools = footer.append("span").attr("class", "tools");
  tools.append("button").attr("class", "save").text("Save SVG").on("click", () => save(svg.node(), name));
  return {svg, tools};
}

function save(svg, name) {
  const copy = svg.cloneNode(true);
  d3.select(copy).attr("width", WIDTH).attr("height", svg.viewBox.baseVal.height);
  // XML cannot hold control characters, not even escaped.
  const text = new XMLSerializer().serializeToString(copy).replace(/[^\t\n\r\x20-\ufffd]/g, " ");
  download(`${name}.svg`, "image/svg+xml", text);
}

function label(parent, x, y, text, anchor = "start") {
  return parent.append("text").attr("x", x).attr("y", y).attr("dy", "0.35em").attr("text-anchor", anchor).text(text);
}

/** A white edge that keeps text readable over marks. */
function halo(text) {
  text.attr("stroke", "#fff").attr("stroke-width", 3).attr("stroke-linejoin", "round").attr("paint-order", "stroke");
}

function shifted(parent, x, y) {
  return parent.append("g").attr("transform", `translate(${x},${y})`);
}

/** Confines a group to a box. */
function clip(group, width, height) {
  const id = `clip-${d3.selectAll("clipPath").size()}-${Math.round(width)}-${Math.round(height)}`;
  group.append("clipPath").attr("id", id).append("rect").attr("width", width).attr("height", height);
  return group.append("g").attr("clip-path", `url(#${id})`);
}

// A swatch draws one entry of a key around the origin of a group. The marks in a chart use the same ones.

function lineSwatch(colour, width = 2, dashes = null) {
  return group => group.append("path").attr("d", "M-9,0H9").attr("stroke", colour).attr("stroke-width", width)
    .attr("stroke-dasharray", dashes);
}

function boxSwatch(colour) {
  return group => group.append("path").attr("d", "M-8,-7h16v14h-16z").attr("fill", colour);
}

function symbolSwatch(type, size, fill, stroke = "#fff", width = 1) {
  return group => group.append("path").attr("d", d3.symbol(type, size)()).attr("fill", fill).attr("stroke", stroke)
    .attr("stroke-width", width);
}

/** Makes a figure taller: below, or by a negative number above. */
function extend(svg, pixels) {
  const {y, height} = svg.node().viewBox.baseVal;
  const box = {y: y + Math.min(0, pixels), height: height + Math.abs(pixels)};
  svg.attr("viewBox", [0, box.y, WIDTH, box.height]).select("rect").attr("y", box.y).attr("height", box.height);
}

/**
 * A key in a row, from pairs of a swatch and its text. Empty entries are skipped. One that is too long breaks into several rows,
 * for which the figure grows at its nearer edge.
 */
function keyRow(svg, left, y, entries) {
  const key = svg.append("g");
  const start = isNarrow() && entries.length > 1 ? 2 : left;
  let [x, down] = [start, 0];
  for (const [swatch, text] of entries.filter(Boolean)) {
    const entry = key.append("g");
    shifted(entry, 9, 0).call(swatch);
    const width = 24 + within(label(entry, 24, 0, text), WIDTH - start - 26).node().getComputedTextLength();
    if (x > start && x + width > WIDTH) [x, down] = [start, down + 22];
    entry.attr("transform", `translate(${x},${down})`);
    x += width + 22;
  }
  const above = y < svg.node().viewBox.baseVal.height / 2;
  key.attr("transform", `translate(0,${y - (above ? down : 0)})`);
  extend(svg, above ? -down : down);
}

/** Cuts a label short until it is no wider than this. */
function within(text, width) {
  const whole = text.text();
  for (let length = [...whole].length - 1; length > 1 && text.node().getComputedTextLength() > width; length--) text.text(shorten(whole, length));
  return text;
}

/** Breaks a label at its spaces into lines that are no wider than this, and gives their number. */
function wrap(text, width) {
  const words = text.text().split(/(?<= )/);
  let line = text.text("").append("tspan");
  for (const word of words) {
    const before = line.text();
    if (line.text(before + word).node().getComputedTextLength() > width && before) {
      line.text(before);
      line = text.append("tspan").attr("x", text.attr("x")).attr("dy", LINE_HEIGHT).text(word);
    }
  }
  return text.selectAll("tspan").size();
}
