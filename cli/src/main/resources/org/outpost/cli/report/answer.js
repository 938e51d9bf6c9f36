// The answer in words, with which a design's report opens.

const MOST_NAMED = 12;

function answer(parent, {result, details, conclusions}, design, closeUp, isFirst) {
  const words = wording(details);
  const box = parent.append("div").attr("class", "answer");
  paragraph(box, [conclusions.target, whereSentence(result, design.sites)].filter(Boolean).join(" "));
  const {rmse, anomaly_share: faulty, missing_share: lost} = design.metrics;
  if (!isDefined(rmse)) return;
  const amount = value => significant(value) + words.units;
  const targets = details.map && details.map.targets.length + (details.map.targets_left_out ?? 0);
  const faults = [faulty?.value > 0 && `${percent(faulty.value, 2)} of the readings faulty`, lost?.value > 0 && `${percent(lost.value, 2)} lost`].filter(Boolean);
  paragraph(box, `They predict ${words.name} at ${targets ? `the ${plural(targets, "target")}` : "the targets"} with a typical error (RMSE) of`
    + ` ${amount(rmse.value)}, in simulations with ${faults.length ? listed(faults) : "no faults"}.${words.scale}`
    + unaidedSentence(closeUp?.rmse_without_sensors, rmse, amount));
  const rivals = isFirst ? [...result.baselines ?? [], ...details.baselines ?? []].filter(rival => isDefined(rival.gains.rmse)) : [];
  if (rivals.length) paragraph(box, [usualSentence(rivals), utilitySentence(rivals), conclusions.greedy].filter(Boolean).join(" "));
  [conclusions.front, isFirst && conclusions.promise].filter(Boolean).forEach(sentence => paragraph(box, sentence));
}

function whereSentence({command}, sites) {
  const fresh = sites.filter(site => !isFixed(site));
  const fixed = sites.length - fresh.length;
  const named = fresh.length <= MOST_NAMED && fresh.some(site => !/^(new-)?\d{1,4}$/.test(site.id));
  const where = named ? listed(fresh.map(site => shorten(site.id, 30))) : `the ${fresh.length === 1 ? "site" : "sites"} marked on the map`;
  const kept = fixed ? `the ${plural(fixed, "sensor")} that already ${fixed === 1 ? "stands" : "stand"}` : "";
  if (!fresh.length) return `This is the network of ${kept}.`;
  return `${command === "design" ? "Place" : "This design has"} ${plural(fresh.length, fixed ? "new sensor" : "sensor")} at ${where}`
    + `${kept && `, beside ${kept}`}. The coordinates are under “The sites”.`;
}

function unaidedSentence(unaided, rmse, amount) {
  if (!isDefined(unaided)) return "";
  const saved = 1 - rmse.value / unaided.value;
  return ` With no sensors it would be ${amount(unaided.value)}, so `
    + (saved * unaided.value > margin(unaided) ? `they remove ${percent(saved, 2)} of the error.` : "they make no clear difference.");
}

/** The error beside that of each usual design, from paired draws. */
function usualSentence(rivals) {
  const name = rival => BASELINES[rival.name].phrase;
  const equal = rivals.filter(rival => !direction(rival.gains.rmse));
  const parts = rivals.filter(rival => direction(rival.gains.rmse)).map(rival => {
    const share = rival.gains.rmse.value / rival.metrics.rmse.value;
    return `${percent(Math.abs(share), 2)} ${share < 0 ? "smaller" : "larger"} than with ${name(rival)}`;
  });
  return `That error is ${listed([...(equal.length ? [`about the same as with ${listed(equal.map(name), "or")}`] : []), ...parts])}.`;
}

/** Why the utility differs from that of some designs whose error does not. */
function utilitySentence(rivals) {
  const [ahead, behind] = [1, -1].map(sign => rivals.filter(rival => !direction(rival.gains.rmse) && direction(rival.gains.utility) === sign));
  return [[ahead, 1], [behind, -1]].filter(([some]) => some.length).map(([some, sign]) => {
    const reasons = [["specificity", `raises ${sign > 0 ? "fewer" : "more"} false alarms`], ["sensitivity", `finds ${sign > 0 ? "more" : "fewer"} of the faults`]]
      .filter(([key]) => some.every(rival => direction(rival.gains[key]) === sign)).map(([, words]) => words);
    return `Its utility is still ${sign > 0 ? "higher" : "lower"} than that of ${listed(some.map(rival => BASELINES[rival.name].phrase))}, because the utility`
      + (reasons.length ? ` is not the error alone, and this design ${listed(reasons)}.` : " is not this error: it scores each simulation on its own, by the rule under “Settings”.");
  }).join(" ");
}
