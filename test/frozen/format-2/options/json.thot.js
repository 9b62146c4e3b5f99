import * as flong from "flong/runtime";

function render(data, out) {
  out.text += "\"" +
    flong.jsonText(flong.text(data.text, 0, out)) +
    "\"";
}

const source = { name: "json.thot", text: "\"%%TEXT%%\"" };
flong.requireFormat(2, [source, 0, 0]);
const tags = [
  { at: [source, 1, 9], name: "text", alias: "TEXT", find: flong.searchAliased },
];
export default flong.template(render, source, tags);
