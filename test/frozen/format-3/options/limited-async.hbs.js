import * as flong from "flong/runtime";
import * as waiting from "flong/runtime/async";

const source1 = { name: "limited-async.hbs", text: "{{#each list}}{{> row}}{{/each}}" };
flong.requireFormat(3, [source1, 0, 0]);
const at1 = [source1, 0, 0];
const at2 = [source1, 0, 14];
const at3 = [source1, 14, 23];
const constant1 = { runsOn: "nothing", listOf: flong.valuesOf, keysOf: flong.keysOf, iterates: true };
const source2 = { name: "row", text: "{{id}}" };
const at4 = [source2, 0, 6];
const constant2 = { toText: flong.toMarkup, strict: false, escape: flong.escapeMarkup, escapesItself: true };

function render(data) {
  const outer = flong.beginRender();
  try {
    const budget = flong.startBudget(void 0, 12);
    const direct = data?.constructor === flong.Plain || flong.isOrdinary(data);
    const scope = { item: data, parent: void 0 };
    let v;
    let done = "";
    let itemCount = 0;
    let out = "";
    const value1 = typeof (v = direct ? data.list : flong.read(data, "list", at2)) === "function" ? flong.callHelper(v, "list", at2, flong.orNoContext(data)) : v;
    const list1 = typeof value1 === "object" ? flong.isArray(value1) ? value1 : flong.valuesOf(value1, budget, at2) : void 0;
    const count1 = list1 ? list1.length : 0;
    const keys1 = list1 && list1 !== value1 ? flong.keysOf(value1) : void 0;
    const loop1 = list1 && ({ variables: void 0, index: -1 });
    let ran1 = false;
    for (let index1 = 0; index1 < count1; ++index1) {
      const item1 = list1[index1];
      if (item1 === void 0 && (list1 && list1 === value1) && !((index1 in list1))) {
        continue;
      }
      flong.spendIteration(budget, at2);
      const scope1 = { item: item1, parent: scope, block: void 0, index: index1, count: count1, key: keys1 ? keys1[index1] : index1, loop: loop1 };
      out += flong.routePartial(part1, "row", at3)(scope1, at3, 0, "", void 0, budget);
      ran1 = true;
      if (++itemCount === 2048) {
        done += flong.flatten(out);
        out = "";
        itemCount = 0;
      }
    }
    return done + out;
  } catch (error) {
    throw flong.explain(error, at1);
  } finally {
    flong.endRender(outer);
  }
}

function renderInPieces(data) {
  const outer = flong.beginRender();
  try {
    const budget = flong.startBudget(void 0, 12);
    const direct = data?.constructor === flong.Plain || flong.isOrdinary(data);
    const scope = { item: data, parent: void 0 };
    let v;
    let out = "";
    if (waiting.adoptBudget({ depth: 0, budget })) {}
    const awaited1 = typeof (v = direct ? data.list : flong.read(data, "list", at2)) === "object" && typeof v?.then === "function" ? waiting.endGuard(typeof (v = waiting.beginGuard(v, "function", 1)) === "object" && typeof v?.then === "function" ? waiting.callWhenReady(waiting.awaitHelper, v, "list", at2, flong.orNoContext(data)) : waiting.awaitHelper(v, "list", at2, flong.orNoContext(data)), 1) : typeof v === "function" ? waiting.awaitHelper(v, "list", at2, flong.orNoContext(data)) : v;
    if (waiting.mustWaitToLoop(awaited1)) {
      out = waiting.joinText(out, waiting.section(awaited1, constant1, waiting.bindRest(moreInPieces1, 0, "", void 0, budget), waiting.bindRest(moreInPieces2, 0, "", void 0, budget), scope, at2));
    } else {
      const value2 = awaited1;
      const list2 = typeof value2 === "object" ? flong.isArray(value2) ? value2 : flong.valuesOf(value2, budget, at2) : void 0;
      const count2 = list2 ? list2.length : 0;
      const keys2 = list2 && list2 !== value2 ? flong.keysOf(value2) : void 0;
      const loop2 = list2 && ({ variables: void 0, index: -1 });
      let ran2 = false;
      for (let index2 = 0; index2 < count2; ++index2) {
        const item2 = list2[index2];
        if (item2 === void 0 && (list2 && list2 === value2) && !((index2 in list2))) {
          continue;
        }
        flong.spendIteration(budget, at2);
        const scope2 = { item: item2, parent: scope, block: void 0, index: index2, count: count2, key: keys2 ? keys2[index2] : index2, loop: loop2 };
        const awaited3 = item2;
        if (typeof awaited3 === "object" && typeof awaited3?.then === "function" ? true : false) {
          out = waiting.joinText(out, waiting.withItem(waiting.bindRest(moreInPieces3, 0, "", void 0, budget), scope2, at2));
        } else {
          if (waiting.enterInclude(at3)) {}
          out = waiting.joinText(out, flong.routePartial(partInPieces1, "row", at3)(scope2, at3, 0, "", void 0, budget));
          if (waiting.leaveInclude()) {}
        }
        ran2 = true;
        {}
      }
      if (value2 instanceof flong.Rendered) {
        out = waiting.joinText(out, flong.spendOutput(budget, value2.text, at2));
      }
    }
    return out;
  } catch (error) {
    throw flong.explain(error, at1);
  } finally {
    flong.endRender(outer);
  }
}

function part1(scope, includedAt, depth, margin, slots, budget) {
  flong.checkCall(includedAt, depth, budget);
  try {
    const item = scope.item;
    const direct = item?.constructor === flong.Plain || flong.isOrdinary(item);
    let v;
    return flong.spendOutput(budget, typeof (v = direct ? item.id : flong.read(item, "id", at4)) === "string" ? flong.escapeMarkup(v) : typeof v === "number" ? "" + v : flong.toMarkup(typeof v === "function" ? flong.callField(v, "id", at4, scope) : v, at4), at4);
  } catch (error) {
    throw flong.explainIncluded(error, includedAt);
  }
}

function moreInPieces1(scope, depth, margin, slots, budget) {
  const item = scope.item;
  let out = "";
  const awaited1 = item;
  if (typeof awaited1 === "object" && typeof awaited1?.then === "function" ? true : false) {
    out = waiting.joinText(out, waiting.withItem(waiting.bindRest(moreInPieces3, depth, margin, slots, budget), scope, at2));
  } else {
    if (waiting.enterInclude(at3)) {}
    out = waiting.joinText(out, flong.routePartial(partInPieces1, "row", at3, slots)(scope, at3, depth, "", slots, budget));
    if (waiting.leaveInclude()) {}
  }
  return out;
}

function moreInPieces2(scope, depth, margin, slots, budget) {
  const item = scope.item;
  let out = "";
  return out;
}

function moreInPieces3(scope, depth, margin, slots, budget) {
  const item = scope.item;
  let out = "";
  if (waiting.enterInclude(at3)) {}
  out = waiting.joinText(out, flong.routePartial(partInPieces1, "row", at3, slots)(scope, at3, depth, "", slots, budget));
  if (waiting.leaveInclude()) {}
  return out;
}

function partInPieces1(scope, includedAt, depth, margin, slots, budget) {
  flong.checkCall(includedAt, depth, budget);
  try {
    const item = scope.item;
    const direct = item?.constructor === flong.Plain || flong.isOrdinary(item);
    let v;
    let out = "";
    const awaited1 = typeof (v = direct ? item.id : flong.read(item, "id", at4)) === "string" ? flong.escapeMarkup(v) : typeof v === "number" ? "" + v : waiting.textWhenReady(typeof v === "object" && typeof v?.then === "function" ? waiting.endGuard(typeof (v = waiting.beginGuard(v, "function", 1)) === "object" && typeof v?.then === "function" ? waiting.callWhenReady(waiting.awaitField, v, "id", at4, scope) : waiting.awaitField(v, "id", at4, scope), 1) : typeof v === "function" ? waiting.awaitField(v, "id", at4, scope) : v, constant2, at4);
    if (typeof awaited1 === "object" && typeof awaited1?.then === "function" ? true : false) {
      out = waiting.joinText(out, waiting.resume(awaited1, waiting.bindRest(moreInPieces4, depth, margin, slots, budget), scope, at4));
    } else {
      out = waiting.joinText(out, flong.spendOutput(budget, awaited1, at4));
    }
    return out;
  } catch (error) {
    throw flong.explainIncluded(error, includedAt);
  }
}

function moreInPieces4(scope, depth, margin, slots, budget) {
  const item = scope.item;
  let out = "";
  out = waiting.joinText(out, flong.spendOutput(budget, waiting.awaited(), at4));
  return out;
}

export default waiting.withWaiting(flong.withOutputs(render), at1, renderInPieces);
