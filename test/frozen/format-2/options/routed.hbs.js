import * as flong from "flong/runtime";
import {sum as sumHelper} from "../helpers.js";

const source1 = { name: "routed.hbs", text: "{{> (lookup . \"which\")}} {{sum 1 2}} {{#if (absent)}}a{{/if}}" };
flong.requireFormat(2, [source1, 0, 0]);
const at1 = [source1, 0, 24];
const partials1 = flong.partsLater(() => [["part", part1]]);
const at2 = [source1, 24, 25];
const at3 = [source1, 25, 36];
const at4 = [source1, 36, 37];
const at5 = [source1, 37, 53];
const constant1 = { name: "absent", start: 6, end: 14 };
const at6 = [source1, 53, 54];
const at7 = [source1, 0, 0];
const source2 = { name: "part", text: "{{title}}" };
const at8 = [source2, 0, 9];

function render(data) {
  const outer = flong.beginRender();
  try {
    const budget = flong.startBudget(100);
    const scope = { item: data, parent: void 0 };
    const direct = data?.constructor === flong.Plain || flong.isOrdinary(data);
    let v;
    let out = "";
    out += flong.routedPart(flong.routePartial, partials1, flong.readKey(data, "which", at1), at1, scope)(scope, at1, 1, "", void 0, budget) +
      flong.spendOutput(budget, " ", at2) +
      flong.spendOutput(budget, typeof (v = flong.callHelper(sumHelper, "sum", at3, flong.ignoresThis(sumHelper) ? void 0 : flong.orNoContext(data), 1, 2, flong.ignoresPast(sumHelper, 2) ? void 0 : flong.optionsFor("sum", at3, scope, {}))) === "string" ? flong.escapeMarkup(v) : typeof v === "number" ? "" + v : flong.toMarkup(v, at3), at3) +
      flong.spendOutput(budget, " ", at4);
    if (typeof (v = typeof (v = flong.callHelper(flong.helperFrom(direct ? data.absent : flong.read(data, "absent", at5), "absent", at5, "", flong.giveNothing), "absent", at5, flong.orNoContext(data), flong.optionsFor(constant1, at5, scope, {}))) === "function" ? flong.callHelper(v, "(absent)", at5, flong.orNoContext(data)) : v) === "object" ? flong.asCondition(v, at5) : v) {
      out += flong.spendOutput(budget, "a", at6);
    }
    return out;
  } catch (error) {
    throw flong.explain(error, at7);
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
    return flong.spendOutput(budget, typeof (v = direct ? item.title : flong.read(item, "title", at8)) === "string" ? flong.escapeMarkup(v) : typeof v === "number" ? "" + v : flong.toMarkup(typeof v === "function" ? flong.callField(v, "title", at8, scope) : v, at8), at8);
  } catch (error) {
    throw flong.explainIncluded(error, includedAt);
  }
}

export default flong.withOutputs(render);
