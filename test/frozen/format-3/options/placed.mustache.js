import * as flong from "flong/runtime";
import * as lambdas from "flong/runtime/lambdas";

function render(data, out) {
  out.text += "<p>";
  for (const bold of flong.each(data.bold, 0, out)) {
    out.text += flong.escapedValue(bold.text, 1, out);
  }
  out.text += "</p>";
}

const source = { name: "placed.mustache", text: "<p>{{#bold}}{{text}}{{/bold}}</p>" };
flong.requireFormat(3, [source, 0, 0]);
const tags = [
  { at: [source, 3, 12], name: "bold", find: flong.resolve, call: flong.callSection, rawBody: [12, 20, ["{{", "}}"]], runsOn: "truthy", listOf: flong.truthyListOf, label: "" },
  { at: [source, 12, 20], name: "text", find: flong.resolve, call: flong.callValue, toText: flong.htmlText, escape: flong.escapeText },
];
const expand = lambdas.expanderByPlace("placed.mustache", [], "auto:html", false);
export default flong.readingLists(flong.template(render, source, tags, expand));
