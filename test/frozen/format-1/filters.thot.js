import {Plain, capitalize, chomp, chop, downcase, dump, explain, fieldsOf, firstCharacter, inspect, normalize, requireFormat, resolve, reverse, sameText, searchAliased, squeeze, succ, swapcase, textOf, toText, valueOf} from "flong/runtime";
const source1 = {
  name: "filters.thot",
  text: "%%TEXT.capitalize%%|%%TEXT.swapcase%%|%%TEXT.downcase%%|%%TEXT.reverse%%|%%TEXT.chomp%%|%%TEXT.chop%%|%%TEXT.chr%%|%%TEXT.squeeze%%|%%TEXT.succ%%|%%TEXT.dump%%|%%TEXT.inspect%%|%%TEXT.unicode_normalize%%|%%TEXT.to_s%% %%UPPER%% %%NONE(default)%% %%CONSTRUCTOR%%"
};
const at1 = [source1, 0, 0];
requireFormat(1, at1);
const tag1 = {
  at: [source1, 0, 19],
  name: "text",
  alias: "TEXT",
  resolve,
  search: searchAliased
};
const at2 = [source1, 0, 19];
const tag2 = {
  at: [source1, 20, 37],
  name: "text",
  alias: "TEXT",
  resolve,
  search: searchAliased
};
const at3 = [source1, 20, 37];
const tag3 = {
  at: [source1, 38, 55],
  name: "text",
  alias: "TEXT",
  resolve,
  search: searchAliased
};
const at4 = [source1, 38, 55];
const tag4 = {
  at: [source1, 56, 72],
  name: "text",
  alias: "TEXT",
  resolve,
  search: searchAliased
};
const at5 = [source1, 56, 72];
const tag5 = {
  at: [source1, 73, 87],
  name: "text",
  alias: "TEXT",
  resolve,
  search: searchAliased
};
const at6 = [source1, 73, 87];
const tag6 = {
  at: [source1, 88, 101],
  name: "text",
  alias: "TEXT",
  resolve,
  search: searchAliased
};
const at7 = [source1, 88, 101];
const tag7 = {
  at: [source1, 102, 114],
  name: "text",
  alias: "TEXT",
  resolve,
  search: searchAliased
};
const at8 = [source1, 102, 114];
const tag8 = {
  at: [source1, 115, 131],
  name: "text",
  alias: "TEXT",
  resolve,
  search: searchAliased
};
const at9 = [source1, 115, 131];
const tag9 = {
  at: [source1, 132, 145],
  name: "text",
  alias: "TEXT",
  resolve,
  search: searchAliased
};
const at10 = [source1, 132, 145];
const tag10 = {
  at: [source1, 146, 159],
  name: "text",
  alias: "TEXT",
  resolve,
  search: searchAliased
};
const at11 = [source1, 146, 159];
const tag11 = {
  at: [source1, 160, 176],
  name: "text",
  alias: "TEXT",
  resolve,
  search: searchAliased
};
const at12 = [source1, 160, 176];
const tag12 = {
  at: [source1, 177, 203],
  name: "text",
  alias: "TEXT",
  resolve,
  search: searchAliased
};
const at13 = [source1, 177, 203];
const tag13 = {
  at: [source1, 204, 217],
  name: "text",
  alias: "TEXT",
  resolve,
  search: searchAliased
};
const at14 = [source1, 204, 217];
const tag14 = {
  at: [source1, 218, 227],
  name: "upper",
  alias: "UPPER",
  resolve,
  search: searchAliased
};
const tag15 = {
  at: [source1, 228, 245],
  name: "none",
  alias: "NONE",
  resolve,
  search: searchAliased
};
const at15 = [source1, 228, 245];
const tag16 = {
  at: [source1, 246, 261],
  name: "constructor",
  alias: "CONSTRUCTOR",
  resolve,
  search: searchAliased
};
const at16 = [source1, 246, 261];
function render(data) {
  try {
    const fields = data?.constructor === Plain ? data : fieldsOf(data);
    let v;
    return ((v = typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : fields.TEXT) === "function" ? valueOf(tag1, void 0, data) : v) == null ? "" : capitalize(typeof v === "string" ? v : typeof v === "number" ? "" + v : toText(v, at2))) +
      ("|" + ((v = typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : fields.TEXT) === "function" ? valueOf(tag2, void 0, data) : v) == null ? "" : swapcase(typeof v === "string" ? v : typeof v === "number" ? "" + v : toText(v, at3)))) +
      ("|" + ((v = typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : fields.TEXT) === "function" ? valueOf(tag3, void 0, data) : v) == null ? "" : downcase(typeof v === "string" ? v : typeof v === "number" ? "" + v : toText(v, at4)))) +
      ("|" + ((v = typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : fields.TEXT) === "function" ? valueOf(tag4, void 0, data) : v) == null ? "" : reverse(typeof v === "string" ? v : typeof v === "number" ? "" + v : toText(v, at5)))) +
      ("|" + ((v = typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : fields.TEXT) === "function" ? valueOf(tag5, void 0, data) : v) == null ? "" : chomp(typeof v === "string" ? v : typeof v === "number" ? "" + v : toText(v, at6)))) +
      ("|" + ((v = typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : fields.TEXT) === "function" ? valueOf(tag6, void 0, data) : v) == null ? "" : chop(typeof v === "string" ? v : typeof v === "number" ? "" + v : toText(v, at7)))) +
      ("|" + ((v = typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : fields.TEXT) === "function" ? valueOf(tag7, void 0, data) : v) == null ? "" : firstCharacter(typeof v === "string" ? v : typeof v === "number" ? "" + v : toText(v, at8)))) +
      ("|" + ((v = typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : fields.TEXT) === "function" ? valueOf(tag8, void 0, data) : v) == null ? "" : squeeze(typeof v === "string" ? v : typeof v === "number" ? "" + v : toText(v, at9)))) +
      ("|" + ((v = typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : fields.TEXT) === "function" ? valueOf(tag9, void 0, data) : v) == null ? "" : succ(typeof v === "string" ? v : typeof v === "number" ? "" + v : toText(v, at10)))) +
      ("|" + ((v = typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : fields.TEXT) === "function" ? valueOf(tag10, void 0, data) : v) == null ? "" : dump(typeof v === "string" ? v : typeof v === "number" ? "" + v : toText(v, at11)))) +
      ("|" + ((v = typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : fields.TEXT) === "function" ? valueOf(tag11, void 0, data) : v) == null ? "" : inspect(typeof v === "string" ? v : typeof v === "number" ? "" + v : toText(v, at12)))) +
      ("|" + ((v = typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : fields.TEXT) === "function" ? valueOf(tag12, void 0, data) : v) == null ? "" : normalize(typeof v === "string" ? v : typeof v === "number" ? "" + v : toText(v, at13)))) +
      ("|" + ((v = typeof (v = (v = fields.text) !== void 0 || ("text" in fields) ? v : fields.TEXT) === "function" ? valueOf(tag13, void 0, data) : v) == null ? "" : sameText(typeof v === "string" ? v : typeof v === "number" ? "" + v : toText(v, at14)))) +
      (" " + (typeof (v = (v = fields.upper) !== void 0 || ("upper" in fields) ? v : fields.UPPER) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag14, void 0, data))) +
      (" " + (typeof (v = (typeof (v = (v = fields.none) !== void 0 || ("none" in fields) ? v : fields.NONE) === "function" ? valueOf(tag15, void 0, data) : v) ?? "default") === "string" ? v : typeof v === "number" ? "" + v : toText(v, at15))) +
      (" " + (typeof (v = valueOf(tag16, void 0, data)) === "string" ? v : typeof v === "number" ? "" + v : toText(v, at16)));
  } catch (error) {
    throw explain(error, at1);
  }
}
export default render;
