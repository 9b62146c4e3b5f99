import * as flong from "flong/runtime";

function render(data, out) {
  for (const list of flong.each(data.list, 0, out)) {
    out.text += flong.counted(flong.markup(list.id, 1, out), 1, out);
  }
  out.text += flong.counted("\n", 2, out) +
    flong.indentBlock(flong.include(partPart, 3, out), "  ", tags[4].at, out.budget);
}

function renderPart(data, out) {
  let value;
  out.text += flong.counted(flong.markup(data.a, 0, out), 0, out);
  for (const b of flong.each(typeof (value = flong.value(data.b, 1, out)) === "function" ? flong.callField(value, site, partTags[1].at, out.scope, flong.block(bBlock, 1, out), flong.block(nothing, 1, out)) : value, 2, out)) {
    bBlock(b, out);
  }
}

function bBlock(data, out) {
  out.text += flong.include(partPart, 3, out);
}

function nothing(data, out) {}

const source = { name: "limited.hbs", text: "{{#each list}}{{id}}{{/each}}\n  {{> part}}\n" };
flong.requireFormat(2, [source, 0, 0]);
const partSource = { name: "part", text: "{{a}}{{#b}}{{> part}}{{/b}}" };
const tags = flong.tags(source, [
  name => ({ name, find: flong.followPath, read: flong.read, ofFunction: flong.asMethod, runsOn: "nothing", listOf: flong.valuesOf, keysOf: flong.keysOf }),
  name => ({ name, find: flong.followPath, read: flong.read, ofFunction: flong.asField }),
  () => ({}),
  name => ({ name, route: flong.routePartial }),
], [
  [0, 14, 0, "list"], [14, 6, 1, "id"], [15, 3, 2], [3, 10, 3, "part"], [0, 10, 2],
]);
const partTags = [
  { at: [partSource, 0, 5], name: "a", find: flong.followPath, read: flong.read, ofFunction: flong.asField },
  { at: [partSource, 5, 11], name: "b", find: flong.followPath, read: flong.read },
  { at: [partSource, 5, 11], runsOn: "given", listOf: flong.noList, keysOf: flong.keysOf },
  { at: [partSource, 11, 21], name: "part", route: flong.routePartial },
];
const partPart = flong.part(renderPart, partTags);
const site = { name: "b", start: 0, end: 22, branches: [0, -1] };
export default flong.readingLists(flong.template(render, source, tags, void 0, () => flong.startBudget(20, 4)));
