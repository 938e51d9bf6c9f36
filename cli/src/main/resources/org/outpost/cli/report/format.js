// Numbers and words, the same in every locale.

const count = d3.format(",d");
const UNDEFINED = "–";

function plural(number, noun) {
  return `${count(number)} ${noun}${number === 1 ? "" : "s"}`;
}

function ordinal(number) {
  return number + (number % 100 > 10 && number % 100 < 14 ? "th" : ["th", "st", "nd", "rd"][number % 10] ?? "th");
}

/** Some words as a list in a sentence. */
function listed(words, last = "and") {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} ${last} ${words.at(-1)}` : words.join("");
}

/**
 * How to speak of what is measured, from the experiment's `response`, `units` and `transform`. `units` follows a number, and
 * is empty where errors are on another scale.
 */
function wording({response, units, transform}) {
  const scale = transform && transform !== "none" ? transform : /^log\(/.test(response) && "log";
  const name = response ?? "the measured quantity";
  return {name, units: units && !scale ? `\u00a0${units}` : "",
    scale: scale ? ` Errors are on the ${scale} scale${units ? ` of ${units}` : ""}.` : ""};
}

function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function shorten(text, length) {
  const letters = [...String(text)];
  return letters.length > length ? `${letters.slice(0, length - 1).join("")}…` : String(text);
}

/** So many significant digits, but all those before the point. */
function significant(value, digits = 3) {
  if (value == null) return UNDEFINED;
  if (value !== 0 && Math.abs(value) < 1e-5) return d3.format(`.${digits - 1}~e`)(value);
  return d3.format(Math.abs(value) >= 10 ** digits ? ".0f" : `.${digits}~r`)(value);
}

/** Writes numbers to the decimals that show two digits of a margin of error. */
function toMargin(margin, sign = "") {
  const decimals = 1 - Math.floor(Math.log10(margin));
  if (decimals <= 9) return value => d3.format(`${sign}.${Math.max(0, decimals)}f`)(value).replace(/^[+−](?=[0.]+$)/, "");
  return value => (sign && value > 0 ? sign : "") + significant(value, 4);
}

function percent(share, digits = 3) {
  if (share == null) return UNDEFINED;
  // Rounding must not turn "nearly all" into "all".
  if (share > 0.999 && share < 1) return `${d3.format(".3f")(Math.min(99.999, 100 * share))} %`;
  return `${share === 0 || share === 1 ? 100 * share : d3.format(`.${share < 0.99 ? digits : 3}r`)(100 * share)} %`;
}

// A figure is an estimate as results store it: {value, interval}, with nulls where it is undefined.

function isDefined(figure) {
  return figure?.value != null;
}

function margin(figure) {
  return figure.interval ? (figure.interval[1] - figure.interval[0]) / 2 : 0;
}

/** The ends of a figure's interval as drawn: within its `limits`, if it has some. */
function span({value, interval, limits: [low, high] = [-Infinity, Infinity]}) {
  return (interval ?? [value, value]).map(end => Math.max(low, Math.min(high, end)));
}

/** A figure after a linear change, such as to per cent. */
function rescale(figure, change) {
  if (!isDefined(figure)) return figure;
  return {value: change(figure.value), interval: figure.interval && d3.sort(figure.interval.map(change))};
}

function valueText(figure, sign) {
  return isDefined(figure) ? toMargin(margin(figure), sign)(figure.value) : UNDEFINED;
}

function marginText(figure) {
  return isDefined(figure) && margin(figure) > 0 ? `± ${toMargin(margin(figure))(margin(figure))}` : "";
}

function intervalText(figure, sign) {
  return figure?.interval ? span(figure).map(toMargin(margin(figure), sign)).join(" to ") : "";
}

/** 1 if the whole interval lies above zero, -1 if below, and else 0. */
function direction(figure) {
  if (!figure?.interval) return 0;
  return figure.interval[0] > 0 ? 1 : figure.interval[1] < 0 ? -1 : 0;
}

/** Writes figures that stand together to the same decimals, those of the usual margin among them. */
function commonFormat(figures, sign) {
  const format = toMargin(d3.median(figures.filter(isDefined).map(margin).filter(Boolean)) ?? 0, sign);
  return figure => (isDefined(figure) ? format(figure.value) : UNDEFINED);
}

/** A table's column of figures, each with its margin. Figures of one kind, given as `alike`, share their decimals. */
function figureColumn(title, figure, {sign, alike} = {}) {
  const text = alike ? commonFormat(alike.map(figure), sign) : one => valueText(one, sign);
  return {title, number: true, cell: row => text(figure(row)), aside: row => marginText(figure(row))};
}

function pColumn() {
  return {title: "p, corrected", number: true, value: row => row.p_holm,
    cell: row => (row.p_holm != null && row.p_holm < 1e-4 ? "< 0.0001" : significant(row.p_holm, 2))};
}
