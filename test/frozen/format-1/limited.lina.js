import {Plain, explain, fieldsOf, flatten, isArray, listOf, requireFormat, spendIteration, spendOutput, startBudget, textOf, toPythonText, valueOf} from "flong/runtime";
const source1 = {
  name: "limited.lina",
  text: "{{#list}}{{id}}{{/list}}"
};
const at1 = [source1, 0, 0];
requireFormat(1, at1);
const tag1 = {
  at: [source1, 0, 9],
  name: "list"
};
const tag2 = {
  at: [source1, 9, 15],
  name: "id",
  toText: toPythonText
};
const at2 = [source1, 9, 15];
const at3 = [source1, 0, 9];
function render(data) {
  try {
    const budget = startBudget(5, 3);
    const fields = data?.constructor === Plain ? data : fieldsOf(data);
    let v;
    let done = "";
    let laps = 0;
    let out = "";
    const value1 = typeof (v = fields.list) === "function" ? valueOf(tag1, void 0, data) : v;
    const list1 = typeof value1 === "object" ? isArray(value1) ? value1 : listOf(value1, budget) : void 0;
    const count1 = list1 ? list1.length : value1 == null ? 0 : 1;
    for (let index1 = 0; index1 < count1; ++index1) {
      spendIteration(budget, at3);
      const item1 = list1 ? list1[index1] : value1;
      const fields1 = item1?.constructor === Plain ? item1 : fieldsOf(item1);
      out += spendOutput(budget, typeof (v = (v = fields1.id) !== void 0 || ("id" in fields1) ? v : fields.id) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag2, void 0, data, item1), at2);
      if (++laps === 2048) {
        done += flatten(out);
        out = "";
        laps = 0;
      }
    }
    return done + out;
  } catch (error) {
    throw explain(error, at1);
  }
}
export default render;
