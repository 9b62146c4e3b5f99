// Numbers as spreadsheets and people write them: `1,250.00`, `80,25`, `1 250 €`, `90 CHF`, `(5.00)`.

// Thousands, or India's lakhs. No grouped number starts with a zero.
const grouped = /^[1-9]\d{0,2}(?:([.,'’ \u00a0\u202f\u2009])\d{3}(?:\1\d{3})*|(?:,\d\d)+,\d{3})$/;

const signed =
  /^(\()?([+\u2212-]?)\s*(?:[A-Z]{0,2}\p{Sc}\s*)?([+\u2212-]?)([\d.,][\d.,'’\s]*?)\s*\p{Sc}?(-?)(\))?$/u;

const LONGEST = 60;

let currencies: ReadonlySet<string> | undefined;

const withoutCurrencyCode = (text: string): string =>
  text.replace(/(?<![a-z])[A-Z]{3}(?=\s|\)?$)/, (code) =>
    (currencies ??= new Set(Intl.supportedValuesOf('currency'))).has(code) ? '¤' : code,
  );

/** The number as JavaScript spells it, if `mark` is its decimal mark. */
export function numberWith(mark: string, text: string): string | undefined {
  const [, open = '', before = '', after = '', digits, trailing = '', close = ''] =
    (text.length <= LONGEST && signed.exec(withoutCurrencyCode(text.trim()))) || [];
  const signs = open + before + after + trailing;
  if (digits === undefined || signs.length > 1 || open.length !== close.length) return undefined;
  const [whole = '', fraction, ...more] = digits.split(mark);
  const isWhole = grouped.test(whole) || /^\d*$/.test(whole);
  if (!isWhole || more.length > 0 || !/^\d+$/.test(fraction ?? '0')) return undefined;
  const sign = signs === '' || signs === '+' ? '' : '-';
  return sign + whole.replace(/\D/g, '') + (fraction === undefined ? '' : `.${fraction}`);
}

export const decimalMarkOf = (locale: string): string =>
  new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(0.5).includes(',') ? ',' : '.';
