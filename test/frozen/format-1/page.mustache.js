import {Plain, Rendered, callSection, callTest, callValue, checkCall, enter, escapeHtml, explain, explainIncluded, fieldsOf, findFill, flatten, isArray, isEmpty, namedPart, partTable, requireFormat, resolve, textOf, toText, truthyListOf, valueOf} from "flong/runtime";
import {expander} from "flong/runtime/lambdas";
const source1 = {
  name: "page.mustache",
  text: "{{<layout}}{{$body}}\n{{text}} {{{text}}} {{greet}} {{#bold}}{{title}}{{/bold}} {{^none}}none{{/none}}\n{{#list}}{{>*kind}}{{/list}}\n{{/body}}{{/layout}}"
};
const at1 = [source1, 0, 0];
requireFormat(1, at1);
const fills1 = [["body", part2]];
const at2 = [source1, 0, 11];
const source2 = {
  name: "layout",
  text: "<main>\n  {{$body}}\n  {{/body}}\n</main>"
};
const at3 = [source2, 9, 18];
const tag1 = {
  at: [source1, 21, 29],
  name: "text",
  resolve,
  call: callValue
};
const source3 = {
  name: "row",
  text: "[{{id}} {{title}}]"
};
const expand1 = expander("page.mustache", [["layout", source2], ["row", source3]], true, false);
const tag2 = {
  at: [source1, 30, 40],
  name: "text",
  resolve,
  call: callValue
};
const tag3 = {
  at: [source1, 41, 50],
  name: "greet",
  resolve,
  call: callValue
};
const tag4 = {
  at: [source1, 51, 60],
  name: "bold",
  resolve,
  call: callSection,
  rawBody: [60, 69, ["{{", "}}"]]
};
const tag5 = {
  at: [source1, 60, 69],
  name: "title",
  resolve,
  call: callValue
};
const tag6 = {
  at: [source1, 79, 88],
  name: "none",
  resolve,
  call: callTest
};
const tag7 = {
  at: [source1, 102, 111],
  name: "list",
  resolve,
  call: callSection,
  rawBody: [111, 121, ["{{", "}}"]]
};
const at4 = [source1, 111, 121];
const partials1 = partTable([["layout", part1], ["row", part3]]);
const tag8 = {
  at: [source1, 111, 121],
  name: "kind",
  resolve,
  call: callValue
};
const tag9 = {
  at: [source3, 1, 7],
  name: "id",
  resolve,
  call: callValue
};
const tag10 = {
  at: [source3, 8, 17],
  name: "title",
  resolve,
  call: callValue
};
function render(data) {
  try {
    return part1(enter(void 0, data), at2, 0, "", {
      fills: fills1,
      outer: void 0
    });
  } catch (error) {
    throw explain(error, at1);
  }
}
function part1(scope, includedAt, depth, margin, slots) {
  checkCall(includedAt, depth);
  try {
    const item = scope.item;
    let out = "";
    out += margin;
    const fill1 = findFill(slots, "body");
    out += "<main>\n";
    if (fill1) {
      out += fill1(scope, at3, depth, margin + "  ");
    } else {}
    return out + margin +
      "</main>";
  } catch (error) {
    throw explainIncluded(error, includedAt);
  }
}
function part2(scope, includedAt, depth, margin, slots) {
  checkCall(includedAt, depth);
  try {
    const item = scope.item;
    const fields = item?.constructor === Plain ? item : fieldsOf(item);
    const origin = {
      scope,
      expand: expand1,
      depth
    };
    let v;
    let done = "";
    let laps = 0;
    let out = "";
    out += margin + (typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : find1(scope.parent)) === "string" ? escapeHtml(v) : typeof v === "number" ? "" + v : escapeHtml(textOf(v, tag1, origin))) +
      (" " + (typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : find1(scope.parent)) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag2, origin))) +
      (" " + (typeof (v = (v = fields.greet) !== void 0 || ("greet" in fields) ? v : find2(scope.parent)) === "string" ? escapeHtml(v) : typeof v === "number" ? "" + v : escapeHtml(textOf(v, tag3, origin))));
    const value1 = typeof (v = (v = fields.bold) !== void 0 || ("bold" in fields) ? v : find3(scope.parent)) === "function" ? valueOf(tag4, origin) : v;
    const list1 = typeof value1 === "object" ? isArray(value1) ? value1 : truthyListOf(value1) : void 0;
    const count1 = list1 ? list1.length : value1 ? 1 : 0;
    out += " ";
    for (let index1 = 0; index1 < count1; ++index1) {
      const item1 = list1 ? list1[index1] : value1 === true ? item : value1;
      const fields1 = item1?.constructor === Plain ? item1 : fieldsOf(item1);
      out += typeof (v = (v = fields1.title) !== void 0 || ("title" in fields1) ? v : (v = fields.title) !== void 0 || ("title" in fields) ? v : find4(scope.parent)) === "string" ? escapeHtml(v) : typeof v === "number" ? "" + v : escapeHtml(textOf(v, tag5, origin, item1));
      if (++laps === 2048) {
        done += flatten(out);
        out = "";
        laps = 0;
      }
    }
    const lacking2 = typeof (v = typeof (v = (v = fields.none) !== void 0 || ("none" in fields) ? v : find5(scope.parent)) === "function" ? valueOf(tag6, origin) : v) === "object" ? isEmpty(v) : !v;
    out += count1 > 0 ? " " : value1 instanceof Rendered ? value1.text + " " : " ";
    const value3 = typeof (v = (v = fields.list) !== void 0 || ("list" in fields) ? v : find6(scope.parent)) === "function" ? valueOf(tag7, origin) : v;
    const list3 = typeof value3 === "object" ? isArray(value3) ? value3 : truthyListOf(value3) : void 0;
    const count3 = list3 ? list3.length : value3 ? 1 : 0;
    out += lacking2 ? "none\n" : "\n";
    for (let index3 = 0; index3 < count3; ++index3) {
      const item3 = list3 ? list3[index3] : value3 === true ? item : value3;
      const fields3 = item3?.constructor === Plain ? item3 : fieldsOf(item3);
      out += namedPart(partials1, toText(typeof (v = (v = fields3.kind) !== void 0 || ("kind" in fields3) ? v : (v = fields.kind) !== void 0 || ("kind" in fields) ? v : find7(scope.parent)) === "function" ? valueOf(tag8, origin, item3) : v, at4), at4)(enter(scope, item3), at4, depth + 1, margin, slots);
      if (++laps === 2048) {
        done += flatten(out);
        out = "";
        laps = 0;
      }
    }
    return done + out +
      (count3 > 0 ? "" : value3 instanceof Rendered ? value3.text : "");
  } catch (error) {
    throw explainIncluded(error, includedAt);
  }
}
function find1(scope) {
  let v;
  for (; scope; scope = scope.parent) {
    const fields = (v = scope.item)?.constructor === Plain ? v : fieldsOf(v);
    if ((v = fields.text) !== void 0 || ("text" in fields)) {
      return v;
    }
  }
}
function find2(scope) {
  let v;
  for (; scope; scope = scope.parent) {
    const fields = (v = scope.item)?.constructor === Plain ? v : fieldsOf(v);
    if ((v = fields.greet) !== void 0 || ("greet" in fields)) {
      return v;
    }
  }
}
function find3(scope) {
  let v;
  for (; scope; scope = scope.parent) {
    const fields = (v = scope.item)?.constructor === Plain ? v : fieldsOf(v);
    if ((v = fields.bold) !== void 0 || ("bold" in fields)) {
      return v;
    }
  }
}
function find4(scope) {
  let v;
  for (; scope; scope = scope.parent) {
    const fields = (v = scope.item)?.constructor === Plain ? v : fieldsOf(v);
    if ((v = fields.title) !== void 0 || ("title" in fields)) {
      return v;
    }
  }
}
function find5(scope) {
  let v;
  for (; scope; scope = scope.parent) {
    const fields = (v = scope.item)?.constructor === Plain ? v : fieldsOf(v);
    if ((v = fields.none) !== void 0 || ("none" in fields)) {
      return v;
    }
  }
}
function find6(scope) {
  let v;
  for (; scope; scope = scope.parent) {
    const fields = (v = scope.item)?.constructor === Plain ? v : fieldsOf(v);
    if ((v = fields.list) !== void 0 || ("list" in fields)) {
      return v;
    }
  }
}
function part3(scope, includedAt, depth, margin, slots) {
  checkCall(includedAt, depth);
  try {
    const item = scope.item;
    const fields = item?.constructor === Plain ? item : fieldsOf(item);
    const origin = {
      scope,
      expand: expand1,
      depth
    };
    let v;
    return margin + ("[" + (typeof (v = (v = fields.id) !== void 0 || ("id" in fields) ? v : find8(scope.parent)) === "string" ? escapeHtml(v) : typeof v === "number" ? "" + v : escapeHtml(textOf(v, tag9, origin)))) +
      (" " + (typeof (v = (v = fields.title) !== void 0 || ("title" in fields) ? v : find4(scope.parent)) === "string" ? escapeHtml(v) : typeof v === "number" ? "" + v : escapeHtml(textOf(v, tag10, origin)))) +
      "]";
  } catch (error) {
    throw explainIncluded(error, includedAt);
  }
}
function find7(scope) {
  let v;
  for (; scope; scope = scope.parent) {
    const fields = (v = scope.item)?.constructor === Plain ? v : fieldsOf(v);
    if ((v = fields.kind) !== void 0 || ("kind" in fields)) {
      return v;
    }
  }
}
function find8(scope) {
  let v;
  for (; scope; scope = scope.parent) {
    const fields = (v = scope.item)?.constructor === Plain ? v : fieldsOf(v);
    if ((v = fields.id) !== void 0 || ("id" in fields)) {
      return v;
    }
  }
}
export default render;
