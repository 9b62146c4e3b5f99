import * as flong from "flong/runtime";

function render(data, out) {
  for (const list of flong.items(data.list, 0, out)) {
    out.text += "\ta " +
      flong.indentLines(flong.runBlock(flong.block(linesBlock, 1, out), out.scope), "\t");
  }
}

function linesBlock(data, out) {
  out.text += flong.include(linesPart, 2, out);
}

function renderLines(data, out) {
  out.text += flong.text(data.id, 0, out) +
    "\n" +
    flong.text(data.title, 1, out);
}

const source = { name: "margin.lina", text: "{{#list:indent=1}}a {{>lines}}{{/list}}" };
flong.requireFormat(2, [source, 0, 0]);
const linesSource = { name: "lines", text: "{{id}}\n{{title}}" };
const tags = [
  { at: [source, 0, 18], name: "list", find: flong.searchName, runsOn: "present", listOf: flong.listOf, label: "list" },
  { at: [source, 20, 30] }, { at: [source, 20, 30], isFlat: true },
];
const linesTags = flong.tags(linesSource, [
  name => ({ name, find: flong.searchName, toText: flong.toPythonText }),
], [
  [0, 6, 0, "id"], [7, 9, 0, "title"],
]);
const linesPart = flong.part(renderLines, linesTags);
export default flong.readingLists(flong.template(render, source, tags));
