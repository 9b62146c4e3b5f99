// Tables, with quotes as RFC 4180 has them, and any separator.
import { SPAN } from '../../ir/expressions.js';
import { csvCell, csvText, formulaNumber, guardFormula } from '../../runtime/places/csv.js';
import { NO_HINDSIGHT, Refusal, type Hindsight } from '../format.js';
import { escaped } from '../value.js';
import { textWithLines, type Lexer } from './lexer.js';

interface Csv {
  /** `opened` follows the opening quote, and `closed` a quote that ends the cell unless another follows. */
  readonly mode: 'start' | 'bare' | 'opened' | 'quoted' | 'closed';
  /** Whether the template itself began the cell with `=`. */
  readonly isFormula: boolean;
  /** Names the text that began the cell with spaces, while it holds nothing else. */
  readonly spacedBy?: string;
}

const BEFORE_QUOTE = 'followed by a quote';

const START: Csv = { mode: 'start', isFormula: false };

/** A cell is quoted if it holds any of the `separators`. Only the first ends a cell of the template. */
export function csv(separators: readonly string[], hasOneColumn: boolean): Lexer<Csv> {
  const [separator] = separators;
  const endsCell = (character: string): boolean =>
    character === separator || character === '\n' || character === '\r';
  const isQuoted = ({ mode }: Csv): boolean => mode === 'opened' || mode === 'quoted';

  function step({ spacedBy, ...at }: Csv, character: string, hindsight = NO_HINDSIGHT): Csv {
    const { mode } = at;
    if (character === '"' && spacedBy !== undefined) hindsight.learn(spacedBy, BEFORE_QUOTE);
    if (!isQuoted(at) && endsCell(character)) return START;
    if (character === '"' && mode !== 'bare')
      return { ...at, mode: mode === 'start' ? 'opened' : mode === 'closed' ? 'quoted' : 'closed' };
    if (mode === 'start' && character === ' ') return { ...at, spacedBy: hindsight.here };
    const isFormula = mode === 'start' || mode === 'opened' ? character === '=' : at.isFormula;
    return { mode: isQuoted(at) ? 'quoted' : mode === 'start' ? 'bare' : mode, isFormula };
  }

  /** RFC 4180 has no spaces around a cell's quotes: to its readers, such quotes would be text. */
  function respelt(start: Csv, text: string, hindsight: Hindsight): string {
    let at = start;
    return text.replace(/ +|[^ ]/g, (found, index: number) => {
      const next = text[index + found.length];
      const isBeforeQuote =
        next === undefined ? hindsight.knows(hindsight.here, BEFORE_QUOTE) : next === '"';
      const isLayout =
        at.mode === 'start' ? isBeforeQuote : at.mode === 'closed' && endsCell(next ?? '\n');
      if (found.startsWith(' ') && isLayout) return '';
      at = step(at, found[0]!);
      return found;
    });
  }

  const afterValue = ({ spacedBy: _, ...at }: Csv): Csv => ({
    ...at,
    mode: isQuoted(at) ? 'quoted' : at.mode === 'start' ? 'bare' : at.mode,
  });

  return {
    start: START,
    step,
    print(at, tag) {
      if (at.mode === 'closed')
        throw new Refusal("this tag follows a cell's closing quote. Move it inside.");
      const own = textWithLines(tag);
      const text = at.isFormula
        ? escaped(formulaNumber, own, SPAN)
        : isQuoted(at)
          ? escaped(csvText, own)
          : own;
      return { text, after: [afterValue(at)] };
    },
    afterRaw: afterValue,
    respelt,
    plainText(at, { text }) {
      const startsFormula = (at.mode === 'start' || at.mode === 'opened') && text.startsWith('=');
      if (at.isFormula || startsFormula || at.mode === 'closed') return undefined;
      if (isQuoted(at)) return /^([^"]|"")*$/.test(text) ? text.replaceAll('""', '"') : undefined;
      return [...text].some((each) => each === '"' || endsCell(each)) ? undefined : text;
    },
    placeOf: (at) => (isQuoted(at) ? 'a cell in quotes' : 'a row'),
    isPlain: ({ mode }) => mode === 'start',
    indentation: {},
    kindOf(at, text, index) {
      const { mode } = step(at, text[index]!);
      if (mode === 'bare' || (mode === 'start' && !endsCell(text[index]!))) return 'bare';
      const isDoubled = mode === 'closed' && text[index + 1] === '"';
      return isDoubled || (mode === 'quoted' && at.mode !== 'start') ? 'quoted' : undefined;
    },
    unitAt(at) {
      const advice =
        'a block cuts this cell, which must be judged whole. Put the whole cell in each branch.';
      if (at.isFormula || at.mode === 'closed') return undefined;
      if (isQuoted(at))
        return { kind: 'quoted', advice, finish: (text) => escaped(guardFormula, text) };
      return {
        kind: 'bare',
        advice,
        splitsByBranch: true,
        finish: (text) => escaped(csvCell, text, separators.join(''), hasOneColumn),
      };
    },
  };
}
