// The page's building blocks. Every string goes in through text(), so none is read as markup.

/** Draws the report to fit the window, and again when its width changes. If the stored data cannot be drawn, the page says so. */
function start(draw) {
  const main = d3.select("main");
  const room = () => Math.min(FULL_WIDTH, Math.max(280, main.node().clientWidth - 2 * parseFloat(getComputedStyle(main.node()).paddingLeft)));
  const fit = () => {
    WIDTH = room();
    try {
      draw(main.text(""), JSON.parse(document.getElementById("data").textContent));
    } catch (error) {
      notice(main, `The rest of this report cannot be drawn from the stored files (${error.message}).`);
      throw error;
    }
  };
  fit();
  ["touchstart", "scroll"].forEach(type => addEventListener(type, () => matchMedia("(hover: none)").matches && hideTip(), true));
  addEventListener("beforeprint", fitTablesToPaper);
  matchMedia("print").addEventListener("change", fitTablesToPaper);
  // A figure stretches by a scroll bar's width unnoticed.
  addEventListener("resize", () => !matchMedia("print").matches && Math.abs(room() - WIDTH) > 24 && fit());
}

function heading(parent, kind, title, facts) {
  document.title = `${title} · Outpost`;
  const header = parent.append("header");
  header.append("div").attr("class", "kicker").text(`Outpost · ${kind}`);
  header.append("h1").text(title);
  paragraph(header, facts.filter(Boolean).join(" · "), "soft");
}

function section(parent, title) {
  const part = parent.append("section");
  part.append("h2").text(title);
  return part;
}

function paragraph(parent, text, style) {
  return parent.append("p").attr("class", style).text(unbroken(text));
}

/** Keeps each per cent sign on the line of its number. */
function unbroken(text) {
  return text.replace(/(\d) %/g, "$1\u00a0%");
}

function notice(parent, text) {
  paragraph(parent, capital(text), "notice");
}

/** A few warnings stand in the open; many are folded. */
function warnings(parent, texts = []) {
  const place = texts.length > 2 ? folded(parent, `${texts.length} warnings about the inputs`) : parent;
  texts.forEach(text => paragraph(place, `Warning: ${text}`, "notice"));
}

function folded(parent, summary) {
  const details = parent.append("details");
  details.append("summary").text(summary);
  return details;
}

/** Headline figures, each a pair of a value and what it is. Empty entries are skipped. */
function tiles(parent, entries) {
  const tile = parent.append("div").attr("class", "tiles")
    .selectAll("div").data(entries.filter(Boolean)).join("div").attr("class", "tile");
  tile.append("b").text(([value]) => value);
  tile.append("span").text(([, label]) => label);
}

/** Hands the reader a file. */
function download(name, type, text) {
  const url = URL.createObjectURL(new Blob([text], {type}));
  d3.create("a").attr("href", url).attr("download", name).node().click();
  setTimeout(() => URL.revokeObjectURL(url), 60000);
}

// What the reader has picked from each list. It outlasts a change of width, and of another list.
const PICKS = new Map();

/** A list to pick from, and below it whatever `draw` makes of the pick. One option needs no list. */
function choice(parent, label, names, draw, style = "") {
  const key = JSON.stringify([parent.node().closest("section")?.querySelector("h2").textContent, label, names]);
  const picker = names.length > 1 && parent.append("div").attr("class", `tools choice ${style}`).append("label").text(`${label} `);
  const place = parent.append("div");
  const show = index => {
    PICKS.set(key, index);
    draw(place.text(""), index);
  };
  if (picker) {
    picker.append("select").on("change", event => {
      // Emptying a long page would lose the reader's place.
      const top = scrollY;
      show(event.target.selectedIndex);
      scrollTo(0, top);
    }).selectAll("option").data(names).join("option").text(name => name).property("selected", (name, i) => i === PICKS.get(key));
  }
  show(PICKS.get(key) ?? 0);
}

/** Draws `size` of many things at a time. */
function paged(parent, label, total, size, draw) {
  const pages = d3.range(0, Math.max(1, total), size).map(from => [from, Math.min(total, from + size)]);
  choice(parent, label, pages.map(([from, to]) => `${count(from + 1)} to ${count(to)} of ${count(total)}`), (place, i) => draw(place, ...pages[i]));
}

function showTip(event, lines) {
  const tip = d3.select("#tip").attr("hidden", null).text(lines.filter(Boolean).join("\n"));
  const {width, height} = tip.node().getBoundingClientRect();
  const beside = (at, size, limit) => `${at + size + 24 > limit ? at - size - 12 : at + 12}px`;
  tip.style("left", beside(event.clientX, width, innerWidth)).style("top", beside(event.clientY, height, innerHeight));
}

function hideTip() {
  d3.select("#tip").attr("hidden", "");
}

/** Gives each mark a tooltip, whose lines come from its datum. */
function hover(marks, lines) {
  // A finger leaves as soon as it has tapped, so its tip stays until the next touch.
  marks.on("pointermove click", (event, datum) => showTip(event, lines(datum, event)))
    .on("pointerleave", event => event.pointerType !== "touch" && hideTip());
}
