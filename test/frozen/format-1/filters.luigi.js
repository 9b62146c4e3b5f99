import {Plain, base64, byteLength, count, escapeXml, explain, failUnknown, fieldsOf, formEncode, json, lengthOf, lineBreaks, lowerCase, memberOf, plural, requireFormat, textOf, toText, trim, trimEnd, trimStart, upperCase, valueOf} from "flong/runtime";
import {crc32b, md5, ripemd160, sha1, sha224, sha256, sha384, sha3_224, sha3_256, sha3_384, sha3_512, sha512} from "flong/runtime/hash";
const source1 = {
  name: "filters.luigi",
  text: "%{text|h}|%{text|u}|%{text|json}|%{text|base64}|%{text|nl2br}|%{text|uc}|%{text|lc}|%{text|trim}|%{text|ltrim}|%{text|rtrim}|%{text|s}|%{text|strlen}|%{text|length}\n%{list|count} %{list|key 0|key id}\n%{title|hash md5}\n%{title|hash sha1}\n%{title|hash sha224}\n%{title|hash sha256}\n%{title|hash sha384}\n%{title|hash sha512}\n%{title|hash sha3-224}\n%{title|hash sha3-256}\n%{title|hash sha3-384}\n%{title|hash sha3-512}\n%{title|hash ripemd160}\n%{title|hash crc32b}"
};
const at1 = [source1, 0, 0];
requireFormat(1, at1);
const tag1 = {
  at: [source1, 0, 9],
  name: "text",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag2 = {
  at: [source1, 10, 19],
  name: "text",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag3 = {
  at: [source1, 20, 32],
  name: "text",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const at2 = [source1, 20, 32];
const tag4 = {
  at: [source1, 33, 47],
  name: "text",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag5 = {
  at: [source1, 48, 61],
  name: "text",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag6 = {
  at: [source1, 62, 72],
  name: "text",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag7 = {
  at: [source1, 73, 83],
  name: "text",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag8 = {
  at: [source1, 84, 96],
  name: "text",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag9 = {
  at: [source1, 97, 110],
  name: "text",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag10 = {
  at: [source1, 111, 124],
  name: "text",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag11 = {
  at: [source1, 125, 134],
  name: "text",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag12 = {
  at: [source1, 135, 149],
  name: "text",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const at3 = [source1, 135, 149];
const tag13 = {
  at: [source1, 150, 164],
  name: "text",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const at4 = [source1, 150, 164];
const tag14 = {
  at: [source1, 165, 178],
  name: "list",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const at5 = [source1, 165, 178];
const tag15 = {
  at: [source1, 179, 199],
  name: "list",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const at6 = [source1, 179, 199];
const tag16 = {
  at: [source1, 200, 217],
  name: "title",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag17 = {
  at: [source1, 218, 236],
  name: "title",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag18 = {
  at: [source1, 237, 257],
  name: "title",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag19 = {
  at: [source1, 258, 278],
  name: "title",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag20 = {
  at: [source1, 279, 299],
  name: "title",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag21 = {
  at: [source1, 300, 320],
  name: "title",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag22 = {
  at: [source1, 321, 343],
  name: "title",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag23 = {
  at: [source1, 344, 366],
  name: "title",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag24 = {
  at: [source1, 367, 389],
  name: "title",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag25 = {
  at: [source1, 390, 412],
  name: "title",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag26 = {
  at: [source1, 413, 436],
  name: "title",
  onMissing: failUnknown,
  doubtsAbsence: true
};
const tag27 = {
  at: [source1, 437, 457],
  name: "title",
  onMissing: failUnknown,
  doubtsAbsence: true
};
function render(data) {
  try {
    const fields = data?.constructor === Plain ? data : fieldsOf(data);
    let v;
    return escapeXml(typeof (v = fields.text) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag1, void 0, data)) +
      ("|" + formEncode(typeof (v = fields.text) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag2, void 0, data))) +
      ("|" + json(typeof (v = fields.text) === "function" || v === void 0 ? valueOf(tag3, void 0, data) : v, at2)) +
      ("|" + base64(typeof (v = fields.text) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag4, void 0, data))) +
      ("|" + lineBreaks(typeof (v = fields.text) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag5, void 0, data))) +
      ("|" + upperCase(typeof (v = fields.text) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag6, void 0, data))) +
      ("|" + lowerCase(typeof (v = fields.text) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag7, void 0, data))) +
      ("|" + trim(typeof (v = fields.text) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag8, void 0, data))) +
      ("|" + trimStart(typeof (v = fields.text) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag9, void 0, data))) +
      ("|" + trimEnd(typeof (v = fields.text) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag10, void 0, data))) +
      ("|" + plural(typeof (v = fields.text) === "function" || v === void 0 ? valueOf(tag11, void 0, data) : v)) +
      ("|" + (typeof (v = byteLength(typeof (v = fields.text) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag12, void 0, data))) === "string" ? v : typeof v === "number" ? "" + v : toText(v, at3))) +
      ("|" + (typeof (v = lengthOf(typeof (v = fields.text) === "function" || v === void 0 ? valueOf(tag13, void 0, data) : v, at4)) === "string" ? v : typeof v === "number" ? "" + v : toText(v, at4))) +
      ("\n" + (typeof (v = count(typeof (v = fields.list) === "function" || v === void 0 ? valueOf(tag14, void 0, data) : v, at5)) === "string" ? v : typeof v === "number" ? "" + v : toText(v, at5))) +
      (" " + (typeof (v = memberOf(memberOf(typeof (v = fields.list) === "function" || v === void 0 ? valueOf(tag15, void 0, data) : v, "0", at6), "id", at6)) === "string" ? v : typeof v === "number" ? "" + v : toText(v, at6))) +
      ("\n" + md5(typeof (v = fields.title) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag16, void 0, data))) +
      ("\n" + sha1(typeof (v = fields.title) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag17, void 0, data))) +
      ("\n" + sha224(typeof (v = fields.title) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag18, void 0, data))) +
      ("\n" + sha256(typeof (v = fields.title) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag19, void 0, data))) +
      ("\n" + sha384(typeof (v = fields.title) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag20, void 0, data))) +
      ("\n" + sha512(typeof (v = fields.title) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag21, void 0, data))) +
      ("\n" + sha3_224(typeof (v = fields.title) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag22, void 0, data))) +
      ("\n" + sha3_256(typeof (v = fields.title) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag23, void 0, data))) +
      ("\n" + sha3_384(typeof (v = fields.title) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag24, void 0, data))) +
      ("\n" + sha3_512(typeof (v = fields.title) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag25, void 0, data))) +
      ("\n" + ripemd160(typeof (v = fields.title) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag26, void 0, data))) +
      ("\n" + crc32b(typeof (v = fields.title) === "string" ? v : typeof v === "number" ? "" + v : textOf(v, tag27, void 0, data)));
  } catch (error) {
    throw explain(error, at1);
  }
}
export default render;
