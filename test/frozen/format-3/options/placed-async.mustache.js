import * as flong from "flong/runtime";
import * as waiting from "flong/runtime/async";

const source1 = { name: "placed-async.mustache", text: "<a href=\"/{{#user}}{{name}}{{/user}}\">{{#bold}}{{text}}{{/bold}}</a>" };
flong.requireFormat(3, [source1, 0, 0]);
const at1 = [source1, 0, 0];
const at2 = [source1, 19, 27];
const at3 = [source1, 38, 47];
const tag1 = { at: [source1, 38, 47], name: "bold", resolve: flong.resolve, call: flong.callSection, rawBody: [47, 55, ["{{", "}}"]] };
const tag2 = { at: [source1, 47, 55], name: "text", resolve: flong.resolve, call: flong.callValue };
const at4 = [source1, 47, 55];
const tag3 = { at: [source1, 38, 47], name: "bold", resolve: flong.resolve, call: flong.callSection, rawBody: [47, 55, ["{{", "}}"]] };
const tag4 = { at: [source1, 47, 55], name: "text", resolve: flong.resolve, call: flong.callValue };
const escaping1 = flong.escaping(flong.escapeText);
const tag5 = { at: [source1, 38, 47], name: "bold" };
const constant1 = [47, 55, ["{{", "}}"]];
const constant2 = { runsOn: "truthy", listOf: flong.truthyListOf, label: "", iterates: true };
const tag6 = { at: [source1, 47, 55], name: "text" };
const constant3 = { toText: flong.htmlText, strict: false, escape: flong.escapeText, escapesItself: true };
const at5 = [source1, 10, 19];
const tag7 = { at: [source1, 10, 19], name: "user", resolve: flong.resolve, call: flong.callSectionForValue, rawBody: [19, 27, ["{{", "}}"]] };
const tag8 = { at: [source1, 19, 27], name: "name", resolve: flong.resolve, call: flong.callValue };
const tag9 = { at: [source1, 10, 19], name: "user" };
const constant4 = [19, 27, ["{{", "}}"]];
const constant5 = { runsOn: "truthy", listOf: flong.truthyListOf, label: "", iterates: true };
const tag10 = { at: [source1, 19, 27], name: "name" };
const constant6 = { toText: flong.unmarkedText, strict: false, escape: flong.escapePath };
const tag11 = { at: [source1, 47, 55], name: "text" };
const tag12 = { at: [source1, 47, 55], name: "text" };
const tag13 = { at: [source1, 19, 27], name: "name" };
const tag14 = { at: [source1, 19, 27], name: "name" };

function render(data) {
  const outer = flong.beginRender();
  try {
    const scope = { item: data, parent: void 0 };
    const fields = data?.constructor === flong.Plain ? data : flong.fieldsIn(data);
    let v;
    let done = "";
    let itemCount = 0;
    let out = "";
    out += "<a href=\"" + flong.keepAsPath(flong.runBlock(flong.bindBlock(more1, at2, 0), scope));
    const value1 = typeof (v = fields.bold) === "function" ? flong.settle(v, tag1, scope) : v;
    const list1 = typeof value1 === "object" ? flong.isArray(value1) ? value1 : flong.truthyListOf(value1, void 0, at3) : void 0;
    const count1 = list1 ? list1.length : value1 ? 1 : 0;
    out += "\">";
    for (let index1 = 0; index1 < count1; ++index1) {
      const item1 = list1 ? list1[index1] : value1 === true ? data : value1;
      const fields1 = item1?.constructor === flong.Plain ? item1 : flong.fieldsIn(item1);
      const scope1 = { item: item1, parent: scope, block: list1 ? "" : void 0, index: index1, count: count1 };
      out += typeof (v = (v = fields1.text) !== void 0 || ("text" in fields1) ? v : fields.text) === "string" ? flong.escapeText(v) : typeof v === "number" ? "" + v : flong.htmlText(flong.settle(v, tag2, scope1), at4);
      if (++itemCount === 2048) {
        done += flong.flatten(out);
        out = "";
        itemCount = 0;
      }
    }
    return done + out + (count1 > 0 ? "</a>" : value1 instanceof flong.Rendered ? value1.text + "</a>" : "</a>");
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
    const scope = { item: data, parent: void 0 };
    const fields = data?.constructor === flong.Plain ? data : flong.fieldsIn(data);
    let v;
    if (position > 65536) {
      position = flong.drain(position);
    }
    flong.view.setFloat64(position, 6.365404760337923e-13, true);
    flong.view.setInt32(position + 8, 34, true);
    position += 9;
    position = flong.put8(flong.keepAsPath(flong.runBlock(flong.bindBlock(more1, at2, 0), scope)), position);
    let stream1;
    const value1 = typeof (v = fields.bold) === "function" ? flong.settle(v, tag3, scope) : v;
    const list1 = typeof value1 === "object" ? flong.isArray(value1) ? value1 : (stream1 = flong.streamed(value1, at3)) ?? flong.truthyListOf(value1, void 0, at3) : void 0;
    let count1 = list1 ? list1.length : value1 ? 1 : 0;
    flong.view.setInt32(position, 15906, true);
    position += 2;
    for (let index1 = 0; index1 < count1; ++index1) {
      const item1 = list1 ? stream1 ? stream1.take() : list1[index1] : value1 === true ? data : value1;
      if (stream1) {
        count1 = stream1.length;
      }
      const fields1 = item1?.constructor === flong.Plain ? item1 : flong.fieldsIn(item1);
      const scope1 = { item: item1, parent: scope, block: list1 ? "" : void 0, index: index1, count: count1 };
      position = typeof (v = (v = fields1.text) !== void 0 || ("text" in fields1) ? v : fields.text) === "string" ? flong.putEscaped8(v, position, escaping1) : typeof v === "number" ? flong.putNumber8(v, position) : flong.put8(flong.htmlText(flong.settle(v, tag4, scope1), at4), position);
      if (position > 65536) {
        position = flong.drain(position);
      }
    }
    if (value1 instanceof flong.Rendered) {
      position = flong.put8(value1.text, position);
    }
    flong.view.setInt32(position, 1046556476, true);
    position += 4;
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
    const scope = { item: data, parent: void 0 };
    const fields = data?.constructor === flong.Plain ? data : flong.fieldsIn(data);
    let v;
    let out = "";
    out = waiting.joinText(out, "<a href=\"");
    out = waiting.joinText(out, typeof (v = waiting.awaitBlock(flong.bindBlock(moreInPieces1, at2, 0), scope, at2)) === "object" && typeof v?.then === "function" ? waiting.callWhenReady(flong.keepAsPath, v) : flong.keepAsPath(v));
    const awaited1 = typeof (v = typeof (v = fields.bold) === "function" ? flong.settle(v, tag5, scope) : v) === "object" && typeof v?.then === "function" ? waiting.endGuard(typeof (v = waiting.beginGuard(v, "function", 1)) === "object" && typeof v?.then === "function" ? waiting.callWhenReady(waiting.awaitSection, v, scope, at3, { depth: 0, budget: void 0 }, constant1, "bold") : waiting.awaitSection(v, scope, at3, { depth: 0, budget: void 0 }, constant1, "bold"), 1) : typeof v === "function" ? waiting.awaitSection(v, scope, at3, { depth: 0, budget: void 0 }, constant1, "bold") : v;
    out = waiting.joinText(out, "\">");
    if (waiting.mustWaitToLoop(awaited1)) {
      out = waiting.joinText(out, waiting.section(awaited1, constant2, waiting.bindRest(moreInPieces2, 0, ""), waiting.bindRest(moreInPieces3, 0, ""), scope, at3));
    } else {
      const value2 = awaited1;
      const list2 = typeof value2 === "object" ? flong.isArray(value2) ? value2 : flong.truthyListOf(value2, void 0, at3) : void 0;
      const count2 = list2 ? list2.length : value2 ? 1 : 0;
      for (let index2 = 0; index2 < count2; ++index2) {
        const item2 = list2 ? list2[index2] : value2 === true ? data : value2;
        const scope2 = { item: item2, parent: scope, block: list2 ? "" : void 0, index: index2, count: count2 };
        const fields2 = item2?.constructor === flong.Plain ? item2 : flong.fieldsIn(item2);
        const awaited3 = item2;
        if (typeof awaited3 === "object" && typeof awaited3?.then === "function" ? true : false) {
          out = waiting.joinText(out, waiting.withItem(waiting.bindRest(moreInPieces4, 0, ""), scope2, at3));
        } else {
          out = waiting.joinText(out, typeof (v = (v = fields2.text) !== void 0 || ("text" in fields2) ? v : fields.text) === "string" ? flong.escapeText(v) : typeof v === "number" ? "" + v : waiting.textWhenReady(typeof (v = typeof v === "function" ? flong.settle(v, tag6, scope2) : v) === "object" && typeof v?.then === "function" ? waiting.endGuard(typeof (v = waiting.beginGuard(v, "function", 1)) === "object" && typeof v?.then === "function" ? waiting.callWhenReady(waiting.awaitValue, v, scope2, at4, { depth: 0, budget: void 0 }) : waiting.awaitValue(v, scope2, at4, { depth: 0, budget: void 0 }), 1) : typeof v === "function" ? waiting.awaitValue(v, scope2, at4, { depth: 0, budget: void 0 }) : v, constant3, at4));
        }
        {}
      }
      if (count2 > 0) {} else if (value2 instanceof flong.Rendered) {
        out = waiting.joinText(out, value2.text);
      }
    }
    out = waiting.joinText(out, "</a>");
    return out;
  } catch (error) {
    throw flong.explain(error, at1);
  } finally {
    flong.endRender(outer);
  }
}

function more1(scope, depth, margin, slots) {
  const item = scope.item;
  const fields = item?.constructor === flong.Plain ? item : flong.fieldsIn(item);
  let v;
  let done = "";
  let itemCount = 0;
  let out = "";
  const value1 = typeof (v = (v = fields.user) !== void 0 || ("user" in fields) ? v : find1(scope.parent)) === "function" ? flong.settle(v, tag7, scope) : v;
  const list1 = typeof value1 === "object" ? flong.isArray(value1) ? value1 : flong.truthyListOf(value1, void 0, at5) : void 0;
  const count1 = list1 ? list1.length : value1 ? 1 : 0;
  out += "/";
  for (let index1 = 0; index1 < count1; ++index1) {
    const item1 = list1 ? list1[index1] : value1 === true ? item : value1;
    const fields1 = item1?.constructor === flong.Plain ? item1 : flong.fieldsIn(item1);
    const scope1 = { item: item1, parent: scope, block: list1 ? "" : void 0, index: index1, count: count1 };
    out += typeof (v = (v = fields1.name) !== void 0 || ("name" in fields1) ? v : (v = fields.name) !== void 0 || ("name" in fields) ? v : find2(scope.parent)) === "string" ? flong.escapePath(v) : typeof v === "number" ? "" + v : flong.escapePath(flong.unmarkedText(flong.settle(v, tag8, scope1), at2));
    if (++itemCount === 2048) {
      done += flong.flatten(out);
      out = "";
      itemCount = 0;
    }
  }
  return done + out + (count1 > 0 ? "" : value1 instanceof flong.Rendered ? value1.text : "");
}

function moreInPieces1(scope, depth, margin, slots) {
  const item = scope.item;
  const fields = item?.constructor === flong.Plain ? item : flong.fieldsIn(item);
  let v;
  let out = "";
  const awaited1 = typeof (v = typeof (v = (v = fields.user) !== void 0 || ("user" in fields) ? v : find1(scope.parent)) === "function" ? flong.settle(v, tag9, scope) : v) === "object" && typeof v?.then === "function" ? waiting.endGuard(typeof (v = waiting.beginGuard(v, "function", 1)) === "object" && typeof v?.then === "function" ? waiting.callWhenReady(waiting.awaitSectionForValue, v, scope, at5, { depth, budget: void 0 }, constant4, "user") : waiting.awaitSectionForValue(v, scope, at5, { depth, budget: void 0 }, constant4, "user"), 1) : typeof v === "function" ? waiting.awaitSectionForValue(v, scope, at5, { depth, budget: void 0 }, constant4, "user") : v;
  out = waiting.joinText(out, "/");
  if (waiting.mustWaitToLoop(awaited1)) {
    out = waiting.joinText(out, waiting.section(awaited1, constant5, waiting.bindRest(moreInPieces5, depth, margin, slots), waiting.bindRest(moreInPieces3, depth, margin, slots), scope, at5));
  } else {
    const value2 = awaited1;
    const list2 = typeof value2 === "object" ? flong.isArray(value2) ? value2 : flong.truthyListOf(value2, void 0, at5) : void 0;
    const count2 = list2 ? list2.length : value2 ? 1 : 0;
    for (let index2 = 0; index2 < count2; ++index2) {
      const item2 = list2 ? list2[index2] : value2 === true ? item : value2;
      const scope2 = { item: item2, parent: scope, block: list2 ? "" : void 0, index: index2, count: count2 };
      const fields2 = item2?.constructor === flong.Plain ? item2 : flong.fieldsIn(item2);
      const awaited3 = item2;
      if (typeof awaited3 === "object" && typeof awaited3?.then === "function" ? true : false) {
        out = waiting.joinText(out, waiting.withItem(waiting.bindRest(moreInPieces6, depth, margin, slots), scope2, at5));
      } else {
        out = waiting.joinText(out, typeof (v = (v = fields2.name) !== void 0 || ("name" in fields2) ? v : (v = fields.name) !== void 0 || ("name" in fields) ? v : find2(scope.parent)) === "string" ? flong.escapePath(v) : typeof v === "number" ? "" + v : waiting.textWhenReady(typeof (v = typeof v === "function" ? flong.settle(v, tag10, scope2) : v) === "object" && typeof v?.then === "function" ? waiting.endGuard(typeof (v = waiting.beginGuard(v, "function", 1)) === "object" && typeof v?.then === "function" ? waiting.callWhenReady(waiting.awaitValue, v, scope2, at2, { depth, budget: void 0 }) : waiting.awaitValue(v, scope2, at2, { depth, budget: void 0 }), 1) : typeof v === "function" ? waiting.awaitValue(v, scope2, at2, { depth, budget: void 0 }) : v, constant6, at2));
      }
      {}
    }
    if (count2 > 0) {} else if (value2 instanceof flong.Rendered) {
      out = waiting.joinText(out, value2.text);
    }
  }
  return out;
}

function moreInPieces2(scope, depth, margin, slots) {
  const item = scope.item;
  const fields = item?.constructor === flong.Plain ? item : flong.fieldsIn(item);
  let v;
  let out = "";
  const awaited1 = item;
  if (typeof awaited1 === "object" && typeof awaited1?.then === "function" ? true : false) {
    out = waiting.joinText(out, waiting.withItem(waiting.bindRest(moreInPieces4, depth, margin, slots), scope, at3));
  } else {
    out = waiting.joinText(out, typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : find3(scope.parent)) === "string" ? flong.escapeText(v) : typeof v === "number" ? "" + v : waiting.textWhenReady(typeof (v = typeof v === "function" ? flong.settle(v, tag11, scope) : v) === "object" && typeof v?.then === "function" ? waiting.endGuard(typeof (v = waiting.beginGuard(v, "function", 1)) === "object" && typeof v?.then === "function" ? waiting.callWhenReady(waiting.awaitValue, v, scope, at4, { depth, budget: void 0 }) : waiting.awaitValue(v, scope, at4, { depth, budget: void 0 }), 1) : typeof v === "function" ? waiting.awaitValue(v, scope, at4, { depth, budget: void 0 }) : v, constant3, at4));
  }
  return out;
}

function moreInPieces3(scope, depth, margin, slots) {
  const item = scope.item;
  let out = "";
  return out;
}

function moreInPieces4(scope, depth, margin, slots) {
  const item = scope.item;
  const fields = item?.constructor === flong.Plain ? item : flong.fieldsIn(item);
  let v;
  let out = "";
  out = waiting.joinText(out, typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : find3(scope.parent)) === "string" ? flong.escapeText(v) : typeof v === "number" ? "" + v : waiting.textWhenReady(typeof (v = typeof v === "function" ? flong.settle(v, tag12, scope) : v) === "object" && typeof v?.then === "function" ? waiting.endGuard(typeof (v = waiting.beginGuard(v, "function", 1)) === "object" && typeof v?.then === "function" ? waiting.callWhenReady(waiting.awaitValue, v, scope, at4, { depth, budget: void 0 }) : waiting.awaitValue(v, scope, at4, { depth, budget: void 0 }), 1) : typeof v === "function" ? waiting.awaitValue(v, scope, at4, { depth, budget: void 0 }) : v, constant3, at4));
  return out;
}

function find1(scope) {
  let v;
  for (; scope; scope = scope.parent) {
    const fields = (v = scope.item)?.constructor === flong.Plain ? v : flong.fieldsIn(v);
    if ((v = fields.user) !== void 0 || ("user" in fields)) {
      return v;
    }
  }
}

function find2(scope) {
  let v;
  for (; scope; scope = scope.parent) {
    const fields = (v = scope.item)?.constructor === flong.Plain ? v : flong.fieldsIn(v);
    if ((v = fields.name) !== void 0 || ("name" in fields)) {
      return v;
    }
  }
}

function moreInPieces5(scope, depth, margin, slots) {
  const item = scope.item;
  const fields = item?.constructor === flong.Plain ? item : flong.fieldsIn(item);
  let v;
  let out = "";
  const awaited1 = item;
  if (typeof awaited1 === "object" && typeof awaited1?.then === "function" ? true : false) {
    out = waiting.joinText(out, waiting.withItem(waiting.bindRest(moreInPieces6, depth, margin, slots), scope, at5));
  } else {
    out = waiting.joinText(out, typeof (v = (v = fields.name) !== void 0 || ("name" in fields) ? v : find2(scope.parent)) === "string" ? flong.escapePath(v) : typeof v === "number" ? "" + v : waiting.textWhenReady(typeof (v = typeof v === "function" ? flong.settle(v, tag13, scope) : v) === "object" && typeof v?.then === "function" ? waiting.endGuard(typeof (v = waiting.beginGuard(v, "function", 1)) === "object" && typeof v?.then === "function" ? waiting.callWhenReady(waiting.awaitValue, v, scope, at2, { depth, budget: void 0 }) : waiting.awaitValue(v, scope, at2, { depth, budget: void 0 }), 1) : typeof v === "function" ? waiting.awaitValue(v, scope, at2, { depth, budget: void 0 }) : v, constant6, at2));
  }
  return out;
}

function moreInPieces6(scope, depth, margin, slots) {
  const item = scope.item;
  const fields = item?.constructor === flong.Plain ? item : flong.fieldsIn(item);
  let v;
  let out = "";
  out = waiting.joinText(out, typeof (v = (v = fields.name) !== void 0 || ("name" in fields) ? v : find2(scope.parent)) === "string" ? flong.escapePath(v) : typeof v === "number" ? "" + v : waiting.textWhenReady(typeof (v = typeof v === "function" ? flong.settle(v, tag14, scope) : v) === "object" && typeof v?.then === "function" ? waiting.endGuard(typeof (v = waiting.beginGuard(v, "function", 1)) === "object" && typeof v?.then === "function" ? waiting.callWhenReady(waiting.awaitValue, v, scope, at2, { depth, budget: void 0 }) : waiting.awaitValue(v, scope, at2, { depth, budget: void 0 }), 1) : typeof v === "function" ? waiting.awaitValue(v, scope, at2, { depth, budget: void 0 }) : v, constant6, at2));
  return out;
}

function find3(scope) {
  let v;
  for (; scope; scope = scope.parent) {
    const fields = (v = scope.item)?.constructor === flong.Plain ? v : flong.fieldsIn(v);
    if ((v = fields.text) !== void 0 || ("text" in fields)) {
      return v;
    }
  }
}

export default waiting.withWaiting(flong.buffered(render, renderToBytes), at1, renderInPieces);
