// Tables on the page.

/**
 * A column has a title, a function `cell` of the row, and maybe `aside` for small print, `number`, and the `value` that a file gets.
 * `pick` is told of a click on a row. `about` names the metric, where no title does. Gives the row of buttons.
 */
function table(parent, rows, columns, {size = 200, pick, about} = {}) {
  paged(parent, "Rows", rows.length, size, (place, from, to) => tablePage(place, rows.slice(from, to), columns, pick));
  const tools = parent.append("div").attr("class", "tools exports");
  const name = () => {
    const title = parent.node().closest("details, section")?.querySelector("summary, h2").textContent ?? "table";
    return `${title} ${about ?? ""}`.toLowerCase().replace(/[^a-z0-9]+/g, "-").replace(/^-|-$/g, "");
  };
  tools.append("button").attr("class", "csv").text("Save CSV").on("click", () => download(`${name()}.csv`, "text/csv", csvTable(rows, columns, about)));
  tools.append("button").attr("class", "latex").text("Save LaTeX").on("click", () => download(`${name()}.tex`, "text/x-tex", latexTable(rows, columns, about)));
  return tools;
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
      cell.classed("long", !column.number && cell.text().length > 40);
      const aside = column.aside?.(row);
      if (aside) cell.classed("noted", !column.number).append("small").text(` ${aside}`);
    }
  });
}

// The width of a sheet of A4 or letter paper within its margins, in pixels.
const PAPER_WIDTH = 640;

/** Paper does not scroll, so each table is told how far it must shrink there. */
function fitTablesToPaper() {
  d3.selectAll("table").style("--fit", 1).style("width", "min-content")
    .style("--fit", (datum, i, nodes) => Math.min(1, PAPER_WIDTH / nodes[i].offsetWidth)).style("width", null);
}
