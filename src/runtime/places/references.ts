// The named character references that stand for ASCII. No other can be punctuation to a script, a
// style sheet or an address.
const ascii: Readonly<Record<string, string>> = {
  Tab: '\t',
  NewLine: '\n',
  excl: '!',
  quot: '"',
  QUOT: '"',
  num: '#',
  dollar: '$',
  percnt: '%',
  amp: '&',
  AMP: '&',
  apos: "'",
  lpar: '(',
  rpar: ')',
  ast: '*',
  midast: '*',
  plus: '+',
  comma: ',',
  period: '.',
  sol: '/',
  colon: ':',
  semi: ';',
  lt: '<',
  LT: '<',
  equals: '=',
  gt: '>',
  GT: '>',
  quest: '?',
  commat: '@',
  lsqb: '[',
  lbrack: '[',
  bsol: '\\',
  rsqb: ']',
  rbrack: ']',
  Hat: '^',
  lowbar: '_',
  UnderBar: '_',
  grave: '`',
  DiacriticalGrave: '`',
  lcub: '{',
  lbrace: '{',
  verbar: '|',
  vert: '|',
  VerticalLine: '|',
  rcub: '}',
  rbrace: '}',
};

const reference =
  /&(?:#[xX]([\da-fA-F]+);?|#(\d+);?|([a-zA-Z\d]+);|(amp|lt|gt|quot|AMP|LT|GT|QUOT)(?![a-zA-Z\d=]))/g;

/** An attribute's value as its reader gets it. `other` gives what stands for any other named reference. */
export const decodeReferences = (
  html: string,
  other = (written: string): string => written,
): string =>
  html.replace(
    reference,
    (written, hex?: string, decimal?: string, named?: string, bare?: string) => {
      const name = named ?? bare;
      if (name !== undefined) return Object.hasOwn(ascii, name) ? ascii[name]! : other(written);
      const code = hex === undefined ? Number(decimal) : parseInt(hex, 16);
      return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
    },
  );
