import * as flong from "flong/runtime";

function render(data, out) {
  const root = flong.rootFields(out);
  for (const list of flong.each(data.list, 0, out)) {
    for (const word of flong.each(flong.fieldsIn(flong.outerContext(out.scope, 1, "11")).words, 1, out)) {
      out.text += flong.markup(flong.fieldsIn(flong.outerContext(out.scope, 1, "111")).id, 2, out) +
        flong.markup(list.id, 3, out) +
        flong.markup(root.title, 4, out);
    }
    for (const item of flong.each(flong.test(out.scope.item, 5, out), 6, out)) {
      for (const word of flong.each(root.words, 7, out)) {
        out.text += flong.markup(flong.fieldsIn(flong.outerContext(out.scope, 1, "1111")).id, 8, out);
      }
    }
  }
}

const source = { name: "root.hbs", text: "{{#each list as |item|}}{{#each ../words}}{{../id}}{{item.id}}{{@root.title}}{{/each}}{{#with item}}{{#each @root.words}}{{../id}}{{/each}}{{/with}}{{/each}}" };
flong.requireFormat(2, [source, 0, 0]);
const tags = [
  { at: [source, 0, 24], name: "list", find: flong.followPath, read: flong.read, ofFunction: flong.asMethod, runsOn: "nothing", listOf: flong.valuesOf, keysOf: flong.keysOf },
  { at: [source, 24, 42], name: "words", find: flong.followPath, start: [flong.outerContext, 1, "11"], read: flong.read, ofFunction: flong.asMethod, bindsFilled: true, spelling: "../words", runsOn: "nothing", listOf: flong.valuesOf, keysOf: flong.keysOf },
  { at: [source, 42, 51], name: "id", find: flong.followPath, start: [flong.outerContext, 1, "111"], read: flong.read, ofFunction: flong.asMethod, spelling: "../id" },
  { at: [source, 51, 62], name: "id", find: flong.followPath, start: [flong.itemAt, 1], read: flong.read, ofFunction: flong.asMethod, spelling: "item.id" },
  { at: [source, 62, 77], name: "title", find: flong.followPath, start: [flong.variableOf, "root"], read: flong.readIfTruthy, ofFunction: flong.asMethod, spelling: "@root.title" },
  { at: [source, 86, 100], find: flong.followPath, ofFunction: flong.asMethod, spelling: "item", ofObject: flong.unlessEmpty },
  { at: [source, 86, 100], runsOn: "filled" }, { at: [source, 100, 121], name: "words", find: flong.followPath, start: [flong.variableOf, "root"], read: flong.readIfTruthy, ofFunction: flong.asMethod, bindsFilled: true, spelling: "@root.words", runsOn: "nothing", listOf: flong.valuesOf, keysOf: flong.keysOf },
  { at: [source, 121, 130], name: "id", find: flong.followPath, start: [flong.outerContext, 1, "1111"], read: flong.read, ofFunction: flong.asMethod, spelling: "../id" },
];
export default flong.readingLists(flong.template(render, source, tags));
