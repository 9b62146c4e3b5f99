import * as flong from "flong/runtime";

function render(data, out) {
  for (const list of flong.each(data.list, 0, out)) {
    for (const user of flong.each(list.user, 1, out)) {
      out.text += flong.html(user.id, 2, out) +
        flong.html(user.title, 3, out);
    }
    out.text += flong.html(list.title, 4, out);
  }
}

const source = { name: "outer.mustache", text: "{{#list}}{{#user}}{{id}}{{title}}{{/user}}{{title}}{{/list}}" };
flong.requireFormat(2, [source, 0, 0]);
const tags = flong.tags(source, [
  (name, rawBody) => ({ name, find: flong.resolve, call: flong.callSection, rawBody, runsOn: "truthy", listOf: flong.truthyListOf, label: "" }),
  name => ({ name, find: flong.resolve, call: flong.callValue }),
], [
  [0, 9, 0, "list", [9, 51, ["{{", "}}"]]], [9, 9, 0, "user", [18, 33, ["{{", "}}"]]],
  [9, 6, 1, "id"], [6, 9, 1, "title"], [18, 9, 1, "title"],
]);
export default flong.readingLists(flong.template(render, source, tags));
