import { unicodePattern } from '../unicode-pattern.js';

const controlNames: Readonly<Record<string, string>> = {
  '\x07': 'a',
  '\b': 'b',
  '\t': 't',
  '\n': 'n',
  '\v': 'v',
  '\f': 'f',
  '\r': 'r',
  '\x1b': 'e',
};

/** Ruby's `String#dump`: a literal in printable ASCII. */
export function dump(text: string): string {
  return quote(text, /["\\]|#(?=[{$@])|[^ -~]/gu, 0x80);
}

const unprintable = /* @__PURE__ */ unicodePattern(
  '["\\\\]|#(?=[{$@])|(?!\\x85)[\\p{Cc}\\p{Cs}\\p{Cn}\\u2028\\u2029]',
  'gu',
);

/** Ruby's `String#inspect`: a literal in which printable characters stay. */
export function inspect(text: string): string {
  return quote(text, unprintable(), 0);
}

/** Codes below `bytesBelow` are written as bytes. */
function quote(text: string, escaped: RegExp, bytesBelow: number): string {
  const body = text.replace(escaped, (character) => {
    if ('"\\#'.includes(character)) return '\\' + character;
    const name = controlNames[character];
    if (name) return '\\' + name;
    const code = character.codePointAt(0)!;
    const digits = code.toString(16).toUpperCase();
    if (code < bytesBelow) return '\\x' + digits.padStart(2, '0');
    return code > 0xffff ? `\\u{${digits}}` : '\\u' + digits.padStart(4, '0');
  });
  return `"${body}"`;
}
