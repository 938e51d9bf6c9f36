// Tables as files for a paper.

function cellText(column, row) {
  return [column.cell(row), column.aside?.(row)].filter(part => part != null && part !== "").join(" ");
}

/** A column of numbers holds nothing else: its unit goes to its title, and a margin or an interval's end to a column of its own. */
function csvTable(rows, columns, about) {
  const guarded = value => String(value).replace(/^(?='*(\s*[=+@-]|[\t\r]))/, isNaN(value) ? "'" : "");
  const fields = [...(about ? [["Metric", () => guarded(about)]] : []),
    ...columns.flatMap(column => (column.number ? numberFields(rows, column) : [[column.title, row => guarded(cellText(column, row))]]))];
  return `${d3.csvFormatRows([fields.map(([title]) => guarded(title)), ...rows.map(row => fields.map(([, cell]) => cell(row)))])}\n`;
}

function numberFields(rows, {title, cell, aside, value = cell}) {
  const text = row => String(value(row) ?? "");
  const bare = words => {
    const digits = String(words ?? "").replace(/^± |^\+|,(?=\d{3})|\s%$/g, "").replace(/−/g, "-");
    return Number.isFinite(Number(digits)) ? digits : "";
  };
  const name = rows.some(row => text(row).endsWith("%")) ? `${title} (%)` : title;
  const fields = rows.some(row => text(row).includes(" to "))
    ? ["lower", "upper"].map((end, i) => [`${name}, ${end}`, row => bare(text(row).split(" to ")[i])]) : [[name, row => bare(text(row))]];
  return aside ? [...fields, [`${name}, 95 % margin`, row => bare(aside(row))]] : fields;
}

const LATEX = {
  "\\": "\\textbackslash{}", "~": "\\textasciitilde{}", "^": "\\textasciicircum{}", "<": "\\textless{}", ">": "\\textgreater{}",
  "|": "\\textbar{}", "[": "{[}", "*": "{*}", "–": "--", "—": "---", "‘": "`", "’": "'", "“": "``", "”": "''", '"': "''", "…": "\\ldots{}", "\u00a0": "~",
  "ð": "d", "Ð": "D", "þ": "th", "Þ": "Th", "«": "``", "»": "''", "đ": "d", "Đ": "D",
  ...Object.fromEntries([..."&%$#_{}"].map(mark => [mark, `\\${mark}`])),
  ...Object.fromEntries(`α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ϵ\\epsilon ζ\\zeta η\\eta θ\\theta ϑ\\vartheta ι\\iota κ\\kappa λ\\lambda μ\\mu µ\\mu ν\\nu
    ξ\\xi οo π\\pi ρ\\rho σ\\sigma ς\\varsigma τ\\tau υ\\upsilon φ\\varphi ϕ\\phi χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta ∆\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi
    Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega ±\\pm −- ×\\times ·\\cdot ≤\\leq ≥\\geq ≠\\neq ≈\\approx ∞\\infty →\\rightarrow ←\\leftarrow √\\surd ℓ\\ell °^\\circ ′'`
    .split(/\s+/).map(pair => [pair[0], `$${pair.slice(1)}$`])),
  ...Object.fromEntries([..."ΑΒΕΖΗΙΚΜΝΟΡΤΧ"].map((letter, i) => [letter, "ABEZHIKMNOPTX"[i]])),
  ...Object.fromEntries([..."⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉"].map((mark, i) => [mark, `$${i < 12 ? "^" : "_"}{${"0123456789+-0123456789"[i]}}$`])),
};

/** Text that pdfLaTeX sets with no package. A letter that its fonts lack stands as its number. */
function latexText(text) {
  const known = letter => LATEX[letter] ?? (/[ -~À-ÿŁłŒœıĆćČčĎďĚěĞğİŃńŇňŐőŘřŚśŞşŠšŤťŮůŰűŹ-žĀāĒēĪīŌōŪūĂă€£©]/.test(letter) ? letter : undefined);
  return [...String(text).normalize()].map(letter => known(letter) ?? (/\s|\p{C}/u.test(letter) ? " "
    : known(letter.normalize("NFKD")[0]) ?? `{\\tiny U+${letter.codePointAt(0).toString(16).toUpperCase()}}`)).join("").replace(/(\d)[ ~]\\%/g, "$1\\,\\%");
}

// What an article's page holds, in rows, and in letters at a size that can still be read.
const PAGE_ROWS = 36;
const PAGE_LETTERS = 100;
const CELL_LETTERS = 30;

/** Tabulars for the package booktabs. A long or a wide table is cut into several, which repeat the heading and the first column. */
function latexTable(rows, columns, about) {
  // A title takes as many lines as it needs to be no wider than its column.
  const lines = (text, letters) => text.match(new RegExp(`\\S(.{0,${letters - 1}}(?=\\s|$)|\\S{0,${Math.max(letters, CELL_LETTERS) - 1}})`, "gsu")) ?? [""];
  const parts = columns.map(column => {
    const cells = rows.map(row => lines(cellText(column, row), CELL_LETTERS));
    const title = lines(column.title, Math.max(10, d3.max(cells.flat(), line => line.length) ?? 0));
    return {align: column.number ? "r" : "l", title, cells, width: 2 + d3.max([...title, ...cells.flat()], line => line.length)};
  });
  const across = pack(parts.slice(1), part => part.width, PAGE_LETTERS - parts[0].width).map(some => [parts[0], ...some]);
  const stacked = (part, texts, side) => (texts.length === 1 ? latexText(texts[0])
    : `\\begin{tabular}[${side}]{@{}${part.align}@{}}${texts.map(latexText).join("\\\\")}\\end{tabular}`);
  const tabular = (some, indices) => ["\\noindent\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%",
    `\\begin{tabular}{${some.map(part => part.align).join("")}}`, "\\toprule",
    ...(about ? [`\\multicolumn{${some.length}}{c}{${latexText(about)}} \\\\`] : []),
    `${some.map(part => stacked(part, part.title, "b")).join(" & ")} \\\\`, "\\midrule",
    ...indices.map(i => `${some.map(part => stacked(part, part.cells[i], "t")).join(" & ")} \\\\`), "\\bottomrule", "\\end{tabular}}\n"].join("\n");
  return `% Needs \\usepackage{booktabs,graphicx}\n${across.flatMap(some =>
    pack(d3.range(rows.length), i => d3.max(some, part => part.cells[i].length), PAGE_ROWS).map(indices => tabular(some, indices))).join("\n\\bigskip\n")}`;
}

/** Some things in order, in as few groups as keep within a size. */
function pack(things, size, most) {
  const groups = [[]];
  for (const thing of things) {
    if (groups.at(-1).length && d3.sum(groups.at(-1), size) + size(thing) > most) groups.push([]);
    groups.at(-1).push(thing);
  }
  return groups;
}
