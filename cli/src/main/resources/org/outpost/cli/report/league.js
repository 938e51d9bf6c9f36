// The report of a study of labelled records.

function render(main, {findings}) {
  const {ranking, results, friedman: [test]} = findings.tables;
  const keys = Object.keys(findings.vary).filter(key => key !== "records");
  const name = row => keys.map(key => row[key]).join(", ") || "the detector";
  const decimals = value => (value == null ? UNDEFINED : d3.format(".3f")(value));
  const title = metric(test.metric).title;
  heading(main, "Study of labelled records", findings.name, [plural(test.detectors, "detector"), plural(test.records, "record"), `ranked by ${title}`]);
  paragraph(main.append("div").attr("class", "answer"), leagueSentence(ranking, test, name));
  findings.failures.forEach(failure => notice(main, `The run of ${name(failure)} failed on ${failure.records}: ${failure.cause}`));
  if (test.critical_difference != null) differenceDiagram(main, ranking, test, name);

  const ranks = section(main, "The ranking");
  paragraph(ranks, "Means over the records. A failure ranks last on its record, and leaves its detector without means.", "soft");
  table(ranks, ranking, [
    {title: "Detector", cell: name},
    {title: "Mean rank", number: true, cell: row => d3.format(".2f")(row.mean_rank)},
    {title: "Failures", number: true, cell: row => count(row.failures)},
    ...findings.metrics.map(key => ({title: metric(key).title, number: true, cell: row => decimals(row[key])})),
    {title: "Seconds", number: true, cell: row => significant(row.seconds, 2)}]);

  const columns = [...findings.metrics, "seconds"];
  choice(section(main, "Each record"), "Metric", columns.map(key => metric(key).title), (place, i) =>
    table(place, ranking, [{title: "Detector", cell: name}, ...findings.vary.records.map(record => ({title: record, number: true,
      cell: row => {
        const runs = results.filter(run => run.records === record && keys.every(key => run[key] === row[key]));
        return runs.some(run => run.failed) ? "failed" : decimals(d3.mean(runs, run => run[columns[i]]));
      }}))]));
}

function leagueSentence(ranking, test, name) {
  const first = `${name(ranking[0])} has the best mean rank.`;
  if (test.p == null) return `${first} There is too little here for a test.`;
  if (test.p >= 0.05) return `${first} But Friedman’s test shows no clear difference among the detectors (p = ${significant(test.p, 2)}).`;
  const beaten = ranking.filter(row => row.mean_rank - ranking[0].mean_rank > test.critical_difference);
  return `${first} The detectors differ (Friedman’s test, p = ${significant(test.p, 2)}), and it is clearly ahead of `
    + `${beaten.length ? beaten.map(name).join(", ") : "no single one"}.`;
}

function differenceDiagram(parent, ranking, {detectors, critical_difference: critical}, name) {
  const reach = ranking.map(row => d3.max(ranking, (other, i) => (other.mean_rank - row.mean_rank <= critical ? i : undefined)));
  const groups = d3.range(ranking.length).filter(i => reach[i] > i && reach[i] !== reach[i - 1]);
  const half = Math.ceil(ranking.length / 2);
  const top = 84 + 9 * groups.length;
  const {svg} = figure(parent, "critical-difference", top + 24 * half, "Mean ranks, with the best on the left. A bar joins detectors"
    + ` that do not differ clearly: they are within the critical difference, ${significant(critical)} (Nemenyi’s test, 5 %).`);
  const side = Math.min(270, 0.33 * WIDTH);
  const x = d3.scaleLinear([1, detectors], [side, WIDTH - side]);
  stroke(svg, `M${x(1)},8v8v-4H${Math.min(WIDTH - 2, x(1 + critical))}v-4v8`, INK, 1.2);
  within(label(svg, x(1) - 10, 12, "Critical difference", "end").attr("fill", SOFT), side - 10);
  shifted(svg, 0, 56).call(d3.axisTop(x).ticks(Math.min(WIDTH / 90, detectors - 1)).tickFormat(wholeNumbers)).attr("font-size", 12).attr("font-family", null);
  ranking.forEach((row, i) => {
    const left = i < half;
    const y = top + 24 * (left ? i : ranking.length - 1 - i);
    stroke(svg, `M${x(row.mean_rank)},56V${y}H${left ? side - 14 : WIDTH - side + 14}`, GREY, 1.2);
    const text = isNarrow() ? name(row) : `${shorten(name(row), 30)} (${d3.format(".2f")(row.mean_rank)})`;
    within(label(svg, left ? side - 20 : WIDTH - side + 20, y, text, left ? "end" : "start"), side - 22);
  });
  groups.forEach((i, level) => stroke(svg, `M${x(ranking[i].mean_rank) - 3},${68 + 9 * level}H${x(ranking[reach[i]].mean_rank) + 3}`, BLUE, 4));
}
