import * as flong from "flong/runtime";
import {expander} from "flong/runtime/lambdas";

function render(data, out) {
  out.text += flong.includeNamed(partials, flong.text(data.which, 0, out), 1, out) +
    flong.xmlText(flong.text(data.text, 2, out), tags[2].at) +
    " " +
    flong.xmlText(flong.text(data.greet, 3, out), tags[3].at);
}

function renderPart(data, out) {
  const margin = out.margin;
  out.text += margin + flong.xmlText(flong.text(data.a, 0, out), partTags[0].at);
  for (const b of flong.items(data.b, 1, out)) {
    out.text += flong.include(partPart, 2, out);
  }
}

const source = { name: "dynamic.mustache", text: "{{>*which}}{{text}} {{greet}}" };
flong.requireFormat(2, [source, 0, 0]);
const partSource = { name: "part", text: "{{a}}{{#b}}{{> part}}{{/b}}" };
const tags = flong.tags(source, [
  name => ({ name, find: flong.resolve, call: flong.callValue }),
  () => ({}),
], [
  [0, 11, 0, "which"], [0, 11, 1], [11, 8, 0, "text"], [9, 9, 0, "greet"],
]);
const partTags = [
  { at: [partSource, 0, 5], name: "a", find: flong.resolve, call: flong.callValue },
  { at: [partSource, 5, 11], name: "b", find: flong.resolve, call: flong.callSection, rawBody: [11, 21, ["{{", "}}"]], runsOn: "truthy", listOf: flong.truthyListOf, label: "" },
  { at: [partSource, 11, 21] },
];
const expand = expander("dynamic.mustache", [["part", partSource]], "xml", false);
const partials = flong.partsLater(() => [
  ["part", partPart],
]);
const partPart = flong.part(renderPart, partTags, expand);
export default flong.readingLists(flong.template(render, source, tags, expand));
