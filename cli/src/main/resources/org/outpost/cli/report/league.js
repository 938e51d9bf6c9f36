// The report of a study of labelled records.

function render(main, {findings, sentences, clear_gap: gap}) {
  const {ranking, results, comparisons, friedman: [test]} = findings.tables;
  const keys = Object.keys(findings.vary).filter(key => key !== "records");
  const name = row => keys.map(key => row[key]).join(", ") || "the detector";
  const decimals = value => (value == null ? UNDEFINED : d3.format(".3f")(value));
  const title = metric(test.metric).title;
  heading(main, "Study of labelled records", findings.name, [plural(test.detectors, "detector"), plural(test.records, "record"), `ranked by ${title}`]);
  const box = main.append("div").attr("class", "answer");
  sentences.forEach(sentence => paragraph(box, sentence));
  const failed = findings.failures.length > 2 ? folded(main, `${plural(findings.failures.length, "run")} failed`) : main;
  findings.failures.forEach(failure => notice(failed, `The run of ${name(failure)} failed on ${failure.records}: ${failure.cause}`));
  if (test.critical_difference != null) differenceDiagram(main, ranking, test, gap, name);

  const ranks = section(main, "The ranking");
  paragraph(ranks, "Means over the records. A failure ranks last on its record, and leaves its detector without means.", "soft");
  table(ranks, ranking, [
    {title: "Detector", cell: name},
    {title: `Mean rank in ${title}`, number: true, cell: row => d3.format(".2f")(row.mean_rank)},
    {title: "Failures", number: true, cell: row => count(row.failures)},
    ...findings.metrics.map(key => ({title: metric(key).title, number: true, cell: row => decimals(row[key])})),
    {title: "Seconds", number: true, cell: row => significant(row.seconds, 2)}]);

  if (comparisons) {
    const part = section(main, "Pair by pair");
    paragraph(part, "Wilcoxon’s signed-rank test over the records, with Holm’s correction at 5 % within each metric. It weighs the sizes of the"
      + " differences, so it may find one that the ranks alone do not. A failure loses by more than any figure.", "soft");
    choice(part, "Metric", findings.metrics.map(key => metric(key).title), (place, i) =>
      table(place, comparisons.filter(row => row.metric === findings.metrics[i]), [
        {title: "Detector", cell: name}, {title: "Minus", cell: row => row.baseline},
        {title: `Difference in ${metric(findings.metrics[i]).title}`, number: true, cell: row => decimals(row.difference)},
        ...["wins", "ties", "losses"].map(key => ({title: capital(key), number: true, cell: row => count(row[key])})),
        pColumn(), {title: "Verdict", cell: row => row.verdict}]));
  }

  const columns = [...findings.metrics, "seconds"];
  const runs = d3.group(results, run => run.records, name);
  choice(section(main, "Each record"), "Metric", columns.map(key => metric(key).title), (place, i) =>
    table(place, findings.vary.records, [{title: "Record", cell: record => record}, ...ranking.map(row => ({title: name(row), number: true,
      cell: record => {
        const own = runs.get(record).get(name(row));
        return own.some(run => run.failed) ? "failed" : decimals(d3.mean(own, run => run[columns[i]]));
      }}))], {size: 50, about: metric(columns[i]).title}));
}

/** Mean ranks that are no more than `gap` apart do not differ clearly. */
function differenceDiagram(parent, ranking, {detectors, critical_difference: critical}, gap, name) {
  const reach = ranking.map(row => d3.max(ranking, (other, i) => (other.mean_rank - row.mean_rank <= gap ? i : undefined)));
  const groups = d3.range(ranking.length).filter(i => reach[i] > i && reach[i] !== reach[i - 1]);
  const half = Math.ceil(ranking.length / 2);
  const top = 84 + 9 * groups.length;
  const {svg} = figure(parent, "critical-difference", top + 24 * half, "Mean ranks, with the best on the left. A bar joins detectors"
    + " that do not differ clearly: " + (gap > critical ? "all of them, as Friedman’s test finds no difference."
      : `they are within the critical difference, ${significant(critical)} (Nemenyi’s test, 5 %).`));
  const side = Math.min(270, 0.33 * WIDTH);
  const x = d3.scaleLinear([1, detectors], [side, WIDTH - side]);
  if (gap === critical) {
    stroke(svg, `M${x(1)},8v8v-4H${Math.min(WIDTH - 2, x(1 + critical))}v-4v8`, INK, 1.2);
    within(label(svg, x(1) - 10, 12, "Critical difference", "end").attr("fill", SOFT), side - 10);
  }
  shifted(svg, 0, 56).call(d3.axisTop(x).ticks(Math.min(WIDTH / 90, detectors - 1)).tickFormat(wholeNumbers)).attr("font-size", 12).attr("font-family", null);
  ranking.forEach((row, i) => {
    const left = i < half;
    const y = top + 24 * (left ? i : ranking.length - 1 - i);
    stroke(svg, `M${x(row.mean_rank)},56V${y}H${left ? side - 14 : WIDTH - side + 14}`, GREY, 1.2);
    const text = isNarrow() ? name(row) : `${shorten(name(row), 30)} (${d3.format(".2f")(row.mean_rank)})`;
    within(label(svg, left ? side - 20 : WIDTH - side + 20, y, text, left ? "end" : "start"), side - 22);
  });
  groups.forEach((i, level) => stroke(svg, `M${x(ranking[i].mean_rank) - 3},${68 + 9 * level}H${x(ranking[reach[i]].mean_rank) + 3}`, BLUE, 4)
    .attr("class", "alike"));
}
