import {Plain, addIncludes, cBoolean, callFilter, checkCall, dataOf, enter, escapeNewlines, escapeString, explain, explainIncluded, failInclude, fieldsOf, flatten, hex, indentLines, isArray, isAt, listOf, pad, prefix, requireFormat, resolve, searchPath, suffix, textOf, toPythonText, upperCase, valueOf, wrapString} from "flong/runtime";
import {own as filter1} from "./filters.js";
const source1 = {
  name: "code.lina",
  text: "{{title:uc:w=6}}|{{flag}} {{flag:cbool}} {{text:escape-string:wrap-string}} {{text:escape-newlines:prefix=<:suffix=>}} {{none:default=-}} {{list.[-1].id}}\n{{#list:indent=1:l-s=,NEWLINE}}{{>item}} {{>node}}{{/list}}{{#broken}}{{>absent}}{{/broken}}"
};
const at1 = [source1, 0, 0];
requireFormat(1, at1);
const tag1 = {
  at: [source1, 0, 16],
  name: "title",
  toText: toPythonText
};
const at2 = [source1, 0, 16];
const tag2 = {
  at: [source1, 17, 25],
  name: "flag",
  toText: toPythonText
};
const tag3 = {
  at: [source1, 26, 40],
  name: "flag",
  toText: toPythonText
};
const at3 = [source1, 26, 40];
const tag4 = {
  at: [source1, 41, 75],
  name: "text",
  toText: toPythonText
};
const at4 = [source1, 41, 75];
const tag5 = {
  at: [source1, 76, 118],
  name: "text",
  toText: toPythonText
};
const at5 = [source1, 76, 118];
const tag6 = {
  at: [source1, 119, 137],
  name: "none",
  toText: toPythonText
};
const at6 = [source1, 119, 137];
const tag7 = {
  at: [source1, 138, 154],
  name: "list",
  resolve,
  search: searchPath,
  path: [-1, "id"],
  requiresPath: true,
  doubtsAbsence: true,
  toText: toPythonText
};
const at7 = [source1, 138, 154];
const tag8 = {
  at: [source1, 155, 186],
  name: "list"
};
const source2 = {
  name: "item",
  text: "{{id:hex}}"
};
const at8 = [source1, 186, 195];
const tag9 = {
  at: [source2, 0, 10, at8, addIncludes],
  name: "id",
  toText: toPythonText
};
const at9 = [source2, 0, 10, at8, addIncludes];
const at10 = [source1, 196, 205];
const tag10 = {
  at: [source1, 214, 225],
  name: "broken"
};
const at11 = [source1, 225, 236];
const source3 = {
  name: "node",
  text: "({{#list#First}}{{id:own=x}}{{/list#First}}{{#kids}}{{>node}}{{/kids}})"
};
const tag11 = {
  at: [source3, 16, 28],
  name: "id",
  toText: toPythonText
};
const at12 = [source3, 16, 28];
const tag12 = {
  at: [source3, 43, 52],
  name: "kids"
};
const at13 = [source3, 52, 61];
function render(data) {
  try {
    const fields = data?.constructor === Plain ? data : fieldsOf(data);
    let v;
    let done = "";
    let laps = 0;
    let out = "";
    out += ((v = typeof (v = fields.title) === "function" ? valueOf(tag1, void 0, data) : v) == null ? "" : pad(upperCase(typeof v === "string" ? v : typeof v === "number" ? "" + v : toPythonText(v, at2)), 6)) +
      ("|" + (typeof (v = fields.flag) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag2, void 0, data))) +
      (" " + (typeof (v = (v = typeof (v = fields.flag) === "function" ? valueOf(tag3, void 0, data) : v) == null ? "" : cBoolean(v) ?? "") === "string" ? v : typeof v === "number" ? "" + v : toPythonText(v, at3))) +
      (" " + (typeof (v = (v = typeof (v = fields.text) === "function" ? valueOf(tag4, void 0, data) : v) == null ? "" : wrapString(escapeString(typeof v === "string" ? v : typeof v === "number" ? "" + v : toPythonText(v, at4))) ?? "") === "string" ? v : typeof v === "number" ? "" + v : toPythonText(v, at4))) +
      (" " + ((v = typeof (v = fields.text) === "function" ? valueOf(tag5, void 0, data) : v) == null ? "" : suffix(prefix(escapeNewlines(typeof v === "string" ? v : typeof v === "number" ? "" + v : toPythonText(v, at5)), "<"), ">"))) +
      (" " + (typeof (v = (typeof (v = fields.none) === "function" ? valueOf(tag6, void 0, data) : v) ?? "-") === "string" ? v : typeof v === "number" ? "" + v : toPythonText(v, at6))) +
      (" " + (typeof (v = valueOf(tag7, void 0, data)) === "string" ? v : typeof v === "number" ? "" + v : toPythonText(v, at7)));
    const value1 = typeof (v = fields.list) === "function" ? valueOf(tag8, void 0, data) : v;
    const list1 = typeof value1 === "object" ? isArray(value1) ? value1 : listOf(value1) : void 0;
    const count1 = list1 ? list1.length : value1 == null ? 0 : 1;
    for (let index1 = 0; index1 < count1; ++index1) {
      const item1 = list1 ? list1[index1] : value1;
      const fields1 = item1?.constructor === Plain ? item1 : fieldsOf(item1);
      out += (index1 === 0 ? "\n\t" : ",\n\t") +
        indentLines((v = typeof (v = (v = fields1.id) !== void 0 || ("id" in fields1) ? v : fields.id) === "function" ? valueOf(tag9, void 0, data, item1) : v) == null ? "" : hex(v, at9), "\t") +
        (" " + part1(enter(enter(void 0, data), item1, "list", index1, count1), at10, 1, "\t"));
      if (++laps === 2048) {
        done += flatten(out);
        out = "";
        laps = 0;
      }
    }
    const value2 = typeof (v = fields.broken) === "function" ? valueOf(tag10, void 0, data) : v;
    const list2 = typeof value2 === "object" ? isArray(value2) ? value2 : listOf(value2) : void 0;
    const count2 = list2 ? list2.length : value2 == null ? 0 : 1;
    out += count1 > 0 ? "" : "\n";
    for (let index2 = 0; index2 < count2; ++index2) {
      const item2 = list2 ? list2[index2] : value2;
      out += failInclude(at11, "absent", "");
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
function part1(scope, includedAt, depth, margin, slots) {
  checkCall(includedAt, depth);
  try {
    const item = scope.item;
    const fields = item?.constructor === Plain ? item : fieldsOf(item);
    const origin = {
      scope
    };
    let v;
    let done = "";
    let laps = 0;
    let out = "";
    out += "(";
    if (isAt(scope, "list", "first")) {
      out += indentLines(typeof (v = (v = typeof (v = (v = fields.id) !== void 0 || ("id" in fields) ? v : find1(scope.parent)) === "function" ? valueOf(tag11, origin) : v) == null ? "" : callFilter(filter1, v, ["x"], dataOf(scope), "own", at12) ?? "") === "string" ? v : typeof v === "number" ? "" + v : toPythonText(v, at12), margin);
    }
    const value1 = typeof (v = (v = fields.kids) !== void 0 || ("kids" in fields) ? v : find2(scope.parent)) === "function" ? valueOf(tag12, origin) : v;
    const list1 = typeof value1 === "object" ? isArray(value1) ? value1 : listOf(value1) : void 0;
    const count1 = list1 ? list1.length : value1 == null ? 0 : 1;
    for (let index1 = 0; index1 < count1; ++index1) {
      const item1 = list1 ? list1[index1] : value1;
      out += part1(enter(scope, item1, "kids", index1, count1), at13, depth + 1, margin, slots);
      if (++laps === 2048) {
        done += flatten(out);
        out = "";
        laps = 0;
      }
    }
    return done + out +
      ")";
  } catch (error) {
    throw explainIncluded(error, includedAt);
  }
}
function find1(scope) {
  let v;
  for (; scope; scope = scope.parent) {
    const fields = (v = scope.item)?.constructor === Plain ? v : fieldsOf(v);
    if ((v = fields.id) !== void 0 || ("id" in fields)) {
      return v;
    }
  }
}
function find2(scope) {
  let v;
  for (; scope; scope = scope.parent) {
    const fields = (v = scope.item)?.constructor === Plain ? v : fieldsOf(v);
    if ((v = fields.kids) !== void 0 || ("kids" in fields)) {
      return v;
    }
  }
}
export default render;
