import { unicodePattern } from '../unicode-pattern.js';

type Kind = (() => RegExp) | undefined;

const digit = /* @__PURE__ */ unicodePattern('\\p{Nd}');
const letter = /* @__PURE__ */ unicodePattern('\\p{Alphabetic}');

const kindOf = (code: number): Kind => {
  const character = code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '';
  return digit().test(character) ? digit : letter().test(character) ? letter : undefined;
};

/** Ruby's `String#succ`: counts up the letters and digits from the right, with a carry. */
export function succ(text: string): string {
  const codes = Array.from(text, (character) => character.codePointAt(0)!);
  if (!countAlphanumerics(codes)) countCharacters(codes);
  return codes.map((code) => String.fromCodePoint(code)).join('');
}

/** False if there is no letter or digit to count. */
function countAlphanumerics(codes: number[]): boolean {
  let carry: { index: number; code: number } | undefined;
  let afterGap = false;
  for (let index = codes.length - 1; index >= 0; index--) {
    const code = codes[index]!;
    const kind = kindOf(code);
    // A carry crosses punctuation, as in 1.9, but not between an ASCII letter and a digit.
    const carried = carry && codes[carry.index]!;
    if (afterGap && carried && kind && code < 0x80 && carried < 0x80 && kind !== kindOf(carried)) {
      break;
    }
    const next = kind && nextOfKind(code, kind);
    afterGap = next === undefined;
    if (next === undefined) continue;
    codes[index] = next;
    if (next > code) return true;
    carry = { index, code: kind === digit ? next + 1 : next };
  }
  if (carry) codes.splice(carry.index, 0, carry.code);
  return carry !== undefined;
}

/** The next code of the same kind, or the first of its run when the run is over. */
function nextOfKind(code: number, kind: Kind): number | undefined {
  // Ruby steps over a gap of one, such as × among the Latin letters.
  for (const next of [code + 1, code + 2]) if (kindOf(next) === kind) return next;
  let first = code;
  while (kindOf(first - 1) === kind) first--;
  return first === code ? undefined : first;
}

// A character wraps within those that take as many bytes in UTF-8.
const wraps: Readonly<Record<number, number>> = {
  0x7f: 0,
  0x7ff: 0x80,
  0xffff: 0x800,
  0x10ffff: 0x10000,
};

function countCharacters(codes: number[]): void {
  for (let index = codes.length - 1; index >= 0; index--) {
    const code = codes[index]!;
    codes[index] = wraps[code] ?? (code === 0xd7ff ? 0xe000 : code + 1);
    if (codes[index]! > code) return;
  }
  if (codes.length > 0) codes.unshift(1);
}
