import * as flong from "flong/runtime";

function render(data, out) {
  for (const list of flong.each(data.list, 0, out)) {
    out.text += flong.counted(flong.markup(flong.metered(out.budget, tags[1].at, flong.callShared, flong.upper, "upper", 1, tags[1].at, out.scope, flong.value(flong.fieldsIn(flong.outerContext(out.scope, 1, "11")).name, 2, out)), 3, out), 1, out) +
      flong.include(rowPart, 4, out);
  }
}

function renderRow(data, out) {
  out.text += flong.counted(flong.markup(data.id, 0, out), 0, out);
}

const source = { name: "limited.hbs", text: "{{#each list}}{{upper ../name}}{{> row}}{{/each}}" };
flong.requireFormat(3, [source, 0, 0]);
const rowSource = { name: "row", text: "{{id}}" };
const tags = flong.tags(source, [
  name => ({ name, find: flong.followPath, read: flong.read, ofFunction: flong.asMethod, runsOn: "nothing", listOf: flong.valuesOf, keysOf: flong.keysOf }),
  () => ({}),
  name => ({ name, find: flong.followPath, start: [flong.outerContext, 1, "11"], read: flong.read }),
  name => ({ name, route: flong.routePartial, isFlat: true }),
], [
  [0, 14, 0, "list"], [14, 17, 1], [0, 17, 2, "name"], [0, 17, 1], [17, 9, 3, "row"],
]);
const rowTags = [
  { at: [rowSource, 0, 6], name: "id", find: flong.followPath, read: flong.read, ofFunction: flong.asField },
];
const rowPart = flong.part(renderRow, rowTags);
export default flong.readingLists(flong.template(render, source, tags, void 0, () => flong.startBudget(200, 12)));
