import * as flong from "flong/runtime";

function render(data, out) {
  out.text += flong.text(data.title, 0, out) +
    " " +
    flong.text(data.name, 1, out);
}

const source = { name: "plain.thot", text: "%%TITLE%% %%NAME%%" };
flong.requireFormat(2, [source, 0, 0]);
const tags = flong.tags(source, [
  (name, alias) => ({ name, alias, find: flong.searchAliased }),
], [
  [0, 9, 0, "title", "TITLE"], [10, 8, 0, "name", "NAME"],
]);
export default flong.template(render, source, tags);
