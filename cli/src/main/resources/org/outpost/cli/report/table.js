// Tables, on the page and as files for a paper.

/** A column has a title, a function `cell` of the row, and maybe `aside` for small print and `number`. `pick` is told of a click on a row. */
function table(parent, rows, columns, {size = 200, pick} = {}) {
  paged(parent, "Rows", rows.length, size, (place, from, to) => tablePage(place, rows.slice(from, to), columns, pick));
  const tools = parent.append("div").attr("class", "tools exports");
  const name = () => {
    const title = parent.node().closest("details, section")?.querySelector("summary, h2").textContent ?? "table";
    return title.toLowerCase().replace(/[^a-z0-9]+/g, "-").replace(/^-|-$/g, "");
  };
  tools.append("button").attr("class", "csv").text("Save CSV").on("click", () => download(`${name()}.csv`, "text/csv", csvTable(rows, columns)));
  tools.append("button").attr("class", "latex").text("Save LaTeX").on("click", () => download(`${name()}.tex`, "text/x-tex", latexTable(rows, columns)));
}

function tablePage(parent, rows, columns, pick) {
  const grid = parent.append("div").attr("class", "table").append("table");
  grid.append("thead").append("tr").selectAll("th").data(columns).join("th")
    .attr("scope", "col").classed("number", column => column.number).text(column => column.title);
  const body = grid.append("tbody");
  rows.forEach(row => {
    const line = body.append("tr").datum(row);
    if (pick) line.attr("class", "pickable").attr("tabindex", 0).on("click", () => pick(row)).on("keydown", event => event.key === "Enter" && pick(row));
    for (const column of columns) {
      const cell = line.append("td").classed("number", column.number).text(column.cell(row));
      const aside = column.aside?.(row);
      if (aside) cell.classed("noted", !column.number).append("small").text(` ${aside}`);
    }
  });
}

function cellText(column, row) {
  return [column.cell(row), column.aside?.(row)].filter(part => part != null && part !== "").join(" ");
}

/** Numbers are bare, and each margin has a column of its own. Text cannot run as a formula. */
function csvTable(rows, columns) {
  const bare = value => String(value ?? "").replace(/^–$|^± |,(?=\d{3})/g, "").replace(/−/g, "-");
  const guarded = value => String(value).replace(/^(?='*(\s*[=+@-]|[\t\r]))/, isNaN(value) ? "'" : "");
  const fields = columns.flatMap(column => (!column.number ? [[column.title, row => guarded(cellText(column, row))]]
    : [[column.title, row => guarded(bare(column.cell(row)))], ...(column.aside ? [[`${column.title}, 95 % margin`, row => bare(column.aside(row))]] : [])]));
  return `${d3.csvFormatRows([fields.map(([title]) => guarded(title)), ...rows.map(row => fields.map(([, cell]) => cell(row)))])}\n`;
}

const LATEX = {
  "\\": "\\textbackslash{}", "~": "\\textasciitilde{}", "^": "\\textasciicircum{}", "<": "\\textless{}", ">": "\\textgreater{}",
  "|": "\\textbar{}", "[": "{[}", "*": "{*}", "±": "$\\pm$", "−": "$-$", "–": "--", "’": "'", "“": "``", "”": "''", "\n": " ",
};

/** A tabular for the package booktabs. */
function latexTable(rows, columns) {
  const escaped = text => String(text).replace(/[\\~^<>|[*±−–’“”\n&%$#_{}]/g, mark => LATEX[mark] ?? `\\${mark}`).replace(/(\d) \\%/g, "$1\\,\\%");
  const line = cells => `${cells.map(escaped).join(" & ")} \\\\`;
  return ["% Needs \\usepackage{booktabs}", `\\begin{tabular}{${columns.map(column => (column.number ? "r" : "l")).join("")}}`, "\\toprule",
    line(columns.map(column => column.title)), "\\midrule", ...rows.map(row => line(columns.map(column => cellText(column, row)))),
    "\\bottomrule", "\\end{tabular}", ""].join("\n");
}
