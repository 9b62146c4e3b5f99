import * as flong from "flong/runtime";
import {expander} from "flong/runtime/lambdas";
import * as waiting from "flong/runtime/async";
import * as lambdas from "flong/runtime/lambdas";

const source1 = { name: "expanded-async.mustache", text: "{{#bold}}{{text}}{{/bold}}" };
flong.requireFormat(3, [source1, 0, 0]);
const at1 = [source1, 0, 0];
const at2 = [source1, 0, 9];
const tag1 = { at: [source1, 0, 9], name: "bold", resolve: flong.resolve, call: flong.callSection, rawBody: [9, 17, ["{{", "}}"]] };
const expand1 = expander("expanded-async.mustache", [], true, false);
const tag2 = { at: [source1, 9, 17], name: "text", resolve: flong.resolve, call: flong.callValue };
const at3 = [source1, 9, 17];
const tag3 = { at: [source1, 0, 9], name: "bold", resolve: flong.resolve, call: flong.callSection, rawBody: [9, 17, ["{{", "}}"]] };
const tag4 = { at: [source1, 9, 17], name: "text", resolve: flong.resolve, call: flong.callValue };
const escaping1 = flong.escaping(flong.escapeHtml);
const tag5 = { at: [source1, 0, 9], name: "bold" };
const expand2 = lambdas.waitingExpander("expanded-async.mustache", [], true, false);
const constant1 = [9, 17, ["{{", "}}"]];
const constant2 = { runsOn: "truthy", listOf: flong.truthyListOf, label: "", iterates: true };
const tag6 = { at: [source1, 9, 17], name: "text" };
const constant3 = { toText: flong.toText, strict: false, escape: flong.escapeHtml };
const tag7 = { at: [source1, 9, 17], name: "text" };
const tag8 = { at: [source1, 9, 17], name: "text" };

function render(data) {
  const outer = flong.beginRender();
  try {
    const fields = data?.constructor === flong.Plain ? data : flong.fieldsIn(data);
    const scope = { item: data, parent: void 0 };
    const caller = { expand: expand1, depth: 0 };
    let v;
    let done = "";
    let itemCount = 0;
    let out = "";
    const value1 = typeof (v = fields.bold) === "function" ? flong.settle(v, tag1, scope, caller) : v;
    const list1 = typeof value1 === "object" ? flong.isArray(value1) ? value1 : flong.truthyListOf(value1, void 0, at2) : void 0;
    const count1 = list1 ? list1.length : value1 ? 1 : 0;
    for (let index1 = 0; index1 < count1; ++index1) {
      const item1 = list1 ? list1[index1] : value1 === true ? data : value1;
      const fields1 = item1?.constructor === flong.Plain ? item1 : flong.fieldsIn(item1);
      const scope1 = { item: item1, parent: scope, block: list1 ? "" : void 0, index: index1, count: count1 };
      out += typeof (v = (v = fields1.text) !== void 0 || ("text" in fields1) ? v : fields.text) === "string" ? flong.escapeHtml(v) : typeof v === "number" ? "" + v : flong.escapeHtml(flong.toText(flong.settle(v, tag2, scope1, caller), at3));
      if (++itemCount === 2048) {
        done += flong.flatten(out);
        out = "";
        itemCount = 0;
      }
    }
    return done + out + (count1 > 0 ? "" : value1 instanceof flong.Rendered ? value1.text : "");
  } catch (error) {
    throw flong.explain(error, at1);
  } finally {
    flong.endRender(outer);
  }
}

function renderToBytes(data) {
  const outer = flong.beginRender();
  try {
    let position = 0;
    const fields = data?.constructor === flong.Plain ? data : flong.fieldsIn(data);
    const scope = { item: data, parent: void 0 };
    const caller = { expand: expand1, depth: 0 };
    let v;
    if (position > 65536) {
      position = flong.drain(position);
    }
    let stream1;
    const value1 = typeof (v = fields.bold) === "function" ? flong.settle(v, tag3, scope, caller) : v;
    const list1 = typeof value1 === "object" ? flong.isArray(value1) ? value1 : (stream1 = flong.streamed(value1, at2)) ?? flong.truthyListOf(value1, void 0, at2) : void 0;
    let count1 = list1 ? list1.length : value1 ? 1 : 0;
    for (let index1 = 0; index1 < count1; ++index1) {
      const item1 = list1 ? stream1 ? stream1.take() : list1[index1] : value1 === true ? data : value1;
      if (stream1) {
        count1 = stream1.length;
      }
      const fields1 = item1?.constructor === flong.Plain ? item1 : flong.fieldsIn(item1);
      const scope1 = { item: item1, parent: scope, block: list1 ? "" : void 0, index: index1, count: count1 };
      position = typeof (v = (v = fields1.text) !== void 0 || ("text" in fields1) ? v : fields.text) === "string" ? flong.putEscaped8(v, position, escaping1) : typeof v === "number" ? flong.putNumber8(v, position) : flong.put8(flong.escapeHtml(flong.toText(flong.settle(v, tag4, scope1, caller), at3)), position);
      if (position > 65536) {
        position = flong.drain(position);
      }
    }
    if (value1 instanceof flong.Rendered) {
      position = flong.put8(value1.text, position);
    }
    if (position > 65536) {
      position = flong.drain(position);
    }
    return position;
  } catch (error) {
    throw flong.explain(error, at1);
  } finally {
    flong.endRender(outer);
  }
}

function renderInPieces(data) {
  const outer = flong.beginRender();
  try {
    const fields = data?.constructor === flong.Plain ? data : flong.fieldsIn(data);
    const scope = { item: data, parent: void 0 };
    const caller = { expand: expand2, depth: 0 };
    let v;
    let out = "";
    const awaited1 = typeof (v = typeof (v = fields.bold) === "function" ? flong.settle(v, tag5, scope) : v) === "object" && typeof v?.then === "function" ? waiting.endGuard(typeof (v = waiting.beginGuard(v, "function", 1)) === "object" && typeof v?.then === "function" ? waiting.callWhenReady(waiting.awaitSection, v, scope, at2, caller, constant1, "bold") : waiting.awaitSection(v, scope, at2, caller, constant1, "bold"), 1) : typeof v === "function" ? waiting.awaitSection(v, scope, at2, caller, constant1, "bold") : v;
    if (waiting.mustWaitToLoop(awaited1)) {
      out = waiting.joinText(out, waiting.section(awaited1, constant2, waiting.bindRest(moreInPieces1, 0, ""), waiting.bindRest(moreInPieces2, 0, ""), scope, at2));
    } else {
      const value2 = awaited1;
      const list2 = typeof value2 === "object" ? flong.isArray(value2) ? value2 : flong.truthyListOf(value2, void 0, at2) : void 0;
      const count2 = list2 ? list2.length : value2 ? 1 : 0;
      for (let index2 = 0; index2 < count2; ++index2) {
        const item2 = list2 ? list2[index2] : value2 === true ? data : value2;
        const scope2 = { item: item2, parent: scope, block: list2 ? "" : void 0, index: index2, count: count2 };
        const fields2 = item2?.constructor === flong.Plain ? item2 : flong.fieldsIn(item2);
        const awaited3 = item2;
        if (typeof awaited3 === "object" && typeof awaited3?.then === "function" ? true : false) {
          out = waiting.joinText(out, waiting.withItem(waiting.bindRest(moreInPieces3, 0, ""), scope2, at2));
        } else {
          out = waiting.joinText(out, typeof (v = (v = fields2.text) !== void 0 || ("text" in fields2) ? v : fields.text) === "string" ? flong.escapeHtml(v) : typeof v === "number" ? "" + v : waiting.textWhenReady(typeof (v = typeof v === "function" ? flong.settle(v, tag6, scope2) : v) === "object" && typeof v?.then === "function" ? waiting.endGuard(typeof (v = waiting.beginGuard(v, "function", 1)) === "object" && typeof v?.then === "function" ? waiting.callWhenReady(waiting.awaitValue, v, scope2, at3, caller) : waiting.awaitValue(v, scope2, at3, caller), 1) : typeof v === "function" ? waiting.awaitValue(v, scope2, at3, caller) : v, constant3, at3));
        }
        {}
      }
      if (count2 > 0) {} else if (value2 instanceof flong.Rendered) {
        out = waiting.joinText(out, value2.text);
      }
    }
    return out;
  } catch (error) {
    throw flong.explain(error, at1);
  } finally {
    flong.endRender(outer);
  }
}

function moreInPieces1(scope, depth, margin, slots) {
  const item = scope.item;
  const fields = item?.constructor === flong.Plain ? item : flong.fieldsIn(item);
  const caller = { expand: expand2, depth };
  let v;
  let out = "";
  const awaited1 = item;
  if (typeof awaited1 === "object" && typeof awaited1?.then === "function" ? true : false) {
    out = waiting.joinText(out, waiting.withItem(waiting.bindRest(moreInPieces3, depth, margin, slots), scope, at2));
  } else {
    out = waiting.joinText(out, typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : find1(scope.parent)) === "string" ? flong.escapeHtml(v) : typeof v === "number" ? "" + v : waiting.textWhenReady(typeof (v = typeof v === "function" ? flong.settle(v, tag7, scope) : v) === "object" && typeof v?.then === "function" ? waiting.endGuard(typeof (v = waiting.beginGuard(v, "function", 1)) === "object" && typeof v?.then === "function" ? waiting.callWhenReady(waiting.awaitValue, v, scope, at3, caller) : waiting.awaitValue(v, scope, at3, caller), 1) : typeof v === "function" ? waiting.awaitValue(v, scope, at3, caller) : v, constant3, at3));
  }
  return out;
}

function moreInPieces2(scope, depth, margin, slots) {
  const item = scope.item;
  let out = "";
  return out;
}

function moreInPieces3(scope, depth, margin, slots) {
  const item = scope.item;
  const fields = item?.constructor === flong.Plain ? item : flong.fieldsIn(item);
  const caller = { expand: expand2, depth };
  let v;
  let out = "";
  out = waiting.joinText(out, typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : find1(scope.parent)) === "string" ? flong.escapeHtml(v) : typeof v === "number" ? "" + v : waiting.textWhenReady(typeof (v = typeof v === "function" ? flong.settle(v, tag8, scope) : v) === "object" && typeof v?.then === "function" ? waiting.endGuard(typeof (v = waiting.beginGuard(v, "function", 1)) === "object" && typeof v?.then === "function" ? waiting.callWhenReady(waiting.awaitValue, v, scope, at3, caller) : waiting.awaitValue(v, scope, at3, caller), 1) : typeof v === "function" ? waiting.awaitValue(v, scope, at3, caller) : v, constant3, at3));
  return out;
}

function find1(scope) {
  let v;
  for (; scope; scope = scope.parent) {
    const fields = (v = scope.item)?.constructor === flong.Plain ? v : flong.fieldsIn(v);
    if ((v = fields.text) !== void 0 || ("text" in fields)) {
      return v;
    }
  }
}

export default waiting.withWaiting(flong.buffered(render, renderToBytes), at1, renderInPieces);
