// The closing section: what was run, and on what.

/** The result may have `provenance`, and `notes` on how its files were read. */
function settingsSection(parent, text, {provenance, notes = []}, sentence) {
  const part = section(parent, "Settings");
  if (text) {
    const place = folded(part, "The experiment");
    paragraph(place, `${sentence} Folders are left out here.`, "soft");
    place.append("pre").classed("long", text.split("\n").length > 20).text(text);
  }
  if (notes.length) folded(part, "How the files were read").append("ul").selectAll("li").data(notes).join("li").text(note => note);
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
