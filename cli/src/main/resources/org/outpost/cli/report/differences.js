// A study's paired differences: between the values of a key, and between designs made for different conditions.

const VERDICTS = {higher: 1, lower: -1};
const MOST_SENTENCES = 4;

function comparisonsSection(parent, study, rows) {
  const others = study.keys.filter(key => key !== study.compare);
  const pairs = pairsOf(rows, [...study.keys, "baseline"], row => ({
    subject: labelText(row, [study.compare]), other: labelText({[study.compare]: row.baseline}, [study.compare]),
    conditions: labelText(row, others)}));
  differences(section(parent, `What difference does “${study.compare}” make?`), "differences", pairs, rows,
    [...keyColumns(study.keys), {title: "Minus", cell: row => row.baseline}]);
}

function crossSection(parent, study, rows) {
  const guessed = study.cross.map(key => `designed_for.${key}`);
  const pairs = pairsOf(rows, [...study.keys, ...guessed], row => ({
    subject: `the design for ${labelText(row, guessed)}`, other: "its own",
    label: `designed for ${labelText(row, guessed)}`, conditions: labelText(row, study.keys)}));
  const part = section(parent, "What does a wrong guess cost?");
  paragraph(part, "Under each cell’s conditions, a design that was made for other conditions is compared with the cell’s own.", "soft");
  differences(part, "cross", pairs, rows, keyColumns([...study.keys, ...guessed]));
}

/** Each pair has its words, and its rows by metric. */
function pairsOf(rows, columns, words) {
  return d3.groups(rows, row => identity(row, columns))
    .map(([, own]) => ({...words(own[0]), rows: d3.index(own, row => row.metric)}));
}

function differences(parent, name, pairs, rows, labelColumns) {
  const moved = mainFirst(rows.filter(row => row.difference || row.se));
  const metrics = moved.length ? moved : mainFirst(rows);
  differenceSentences(parent, pairs, metrics[0]);
  const also = metrics.slice(1).filter(key => rows.some(row => row.metric === key && row.verdict in VERDICTS));
  if (also.length) paragraph(parent, `Other metrics with a clear difference: ${also.map(key => metric(key).title).join("; ")}.`);
  const labels = pairs.map(({conditions, subject, other, label = `${subject} vs ${other}`}) => (conditions ? `${conditions}: ${label}` : label));
  const shown = pairs.length <= 6 ? MAIN_METRICS.length : panelsAcross(labels);
  const sets = d3.range(0, metrics.length, shown).map(first => metrics.slice(first, first + shown));
  const basis = rows.some(row => row.basis === "replicates") ? "replicates" : "draws";
  choice(parent, "Metrics", sets.map(set => set.map(key => metric(key).title).join(" · ")), (place, i) =>
    intervalFigure(place, name, labels, sets[i].map(key => ({
      title: metric(key).title, better: metric(key).better ?? 0,
      figures: pairs.map(pair => pair.rows.get(key)).map(row => row && {...rowFigure(row, "difference"), sign: VERDICTS[row.verdict] ?? 0}),
    })), `Paired differences, with 95 % intervals from the spread between ${basis}. “Clearly” allows for all the comparisons`
      + " made (Holm’s correction at 5 %), so an interval may miss zero and still be no clear difference."));
  table(folded(parent, `All ${plural(rows.length, "difference")} as a table`), rows, [...labelColumns,
    {title: "Metric", cell: row => metric(row.metric).title},
    figureColumn("Difference", row => rowFigure(row, "difference"), {sign: "+"}),
    pColumn(),
    {title: "Verdict", cell: row => row.verdict}]);
}

/** How many pairs differ clearly in one metric, and the largest of those differences. */
function differenceSentences(parent, pairs, key) {
  const tested = pairs.filter(pair => pair.rows.get(key)?.difference != null);
  const clear = tested.filter(pair => pair.rows.get(key).verdict in VERDICTS);
  const title = metric(key).title;
  paragraph(parent, !tested.length ? "No pair has a result to compare."
    : !clear.length ? `${title} shows no clear difference in ${plural(tested.length, "comparison")}.`
    : `${title} differs clearly in ${count(clear.length)} of ${plural(tested.length, "comparison")}.`
      + (clear.length > MOST_SENTENCES ? " The largest differences:" : ""), "verdict");
  const list = parent.append("ul");
  for (const {conditions, subject, other, rows} of d3.sort(clear, pair => -Math.abs(pair.rows.get(key).difference)).slice(0, MOST_SENTENCES)) {
    const row = rows.get(key);
    const size = rescale(rowFigure(row, "difference"), value => VERDICTS[row.verdict] * value);
    list.append("li").text(`${conditions ? `With ${conditions}, it` : "It"} is ${valueText(size)} ${row.verdict} for ${subject} than for ${other}`
      + `${margin(size) > 0 ? ` (95 % interval ${intervalText(size)})` : ""}.`);
  }
}
