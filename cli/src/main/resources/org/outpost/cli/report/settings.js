// The closing section: what was run, and on what.

function settingsSection(parent, text, provenance, sentence) {
  const part = section(parent, "Settings");
  if (text) {
    paragraph(part, sentence, "soft");
    part.append("pre").classed("long", text.split("\n").length > 20).text(text);
  }
  if (!provenance) return;
  if (provenance.inputs?.length) {
    table(folded(part, `${plural(provenance.inputs.length, "input file")}, with SHA-256`), provenance.inputs, [
      {title: "File", cell: input => input.path},
      {title: "SHA-256", cell: input => "", aside: input => input.sha256},
    ]);
  }
  paragraph(part, `Made by Outpost ${provenance.version} on Java ${provenance.java}. Figures drawn with D3 ${d3.version}.`, "soft");
}

/** The id of the plugin that a run used for a step. */
function pluginId(provenance, kind) {
  return provenance?.plugins?.find(plugin => plugin.kind === kind)?.id;
}
