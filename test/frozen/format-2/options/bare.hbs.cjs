"use strict";
const flong = require("flong/runtime");

function render(data, out) {
  out.text += flong.markup(flong.fieldsIn(data.user).name, 0, out) +
    " ";
  for (const list of flong.each(data.list, 1, out)) {
    out.text += flong.markup(list.id, 2, out);
  }
  out.text += "\n" +
    flong.includeNamed(partials, flong.readKey(out.scope.item, "which", tags[3].at), 4, out);
}

function renderPart(data, out) {
  out.text += flong.markup(data.title, 0, out);
}

flong.requireFormat(2, [{ name: "bare.hbs", text: "" }, 0, 0]);
const source = flong.blankSource("bare.hbs", [
  43, 24,
]);
const partSource = flong.blankSource("part", [
  9,
]);
const tags = [
  { at: [source, 0, 13], name: "user", path: ["name"], find: flong.followPath, read: flong.readRequired, ofFunction: flong.asMethod, strict: true },
  { at: [source, 14, 28], name: "list", find: flong.followPath, read: flong.read, ofFunction: flong.asMethod, runsOn: "nothing", listOf: flong.valuesOf, keysOf: flong.keysOf },
  { at: [source, 28, 34], name: "id", find: flong.followPath, read: flong.readRequired, ofFunction: flong.asField, strict: true },
  { at: [source, 44, 68] }, { at: [source, 44, 68], route: flong.routePartial },
];
const partTags = [
  { at: [partSource, 0, 9], name: "title", find: flong.followPath, read: flong.readRequired, ofFunction: flong.asField, strict: true },
];
const partials = flong.partsLater(() => [
  ["part", partPart],
]);
const partPart = flong.part(renderPart, partTags);
module.exports = flong.readingLists(flong.template(render, source, tags));
module.exports.default = module.exports;
