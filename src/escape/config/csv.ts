// Tables, with quotes as RFC 4180 has them, and any separator.
import { SPAN } from '../../ir/expressions.js';
import type { Body } from '../../ir/nodes.js';
import { isMissing, type Program } from '../../ir/program.js';
import { walk } from '../../ir/walk.js';
import { csvCell, csvText, formulaNumber, guardFormula } from '../../runtime/places/csv.js';
import { Refusal } from '../format.js';
import { escaped } from '../value.js';
import { textWithLines, type Lexer } from './lexer.js';

interface Csv {
  /** `opened` follows the opening quote, and `closed` a quote that ends the cell unless another follows. */
  readonly mode: 'start' | 'bare' | 'opened' | 'quoted' | 'closed';
  /** Whether the template itself began the cell with `=`. */
  readonly isFormula: boolean;
}

const START: Csv = { mode: 'start', isFormula: false };

/** The commonest separator on the first line that has any. Nothing, for a table of one column. */
export function separatorOf({ main, partials }: Program): string | undefined {
  let text = '';
  const seen = new Set<Body>();
  const gather = (body: Body): void => {
    if (seen.has(body)) return;
    seen.add(body);
    walk(body, (node) => {
      if (node.type === 'text') text += node.text;
      if (node.type === 'include' && !isMissing(node.target))
        gather(partials.get(node.target)!.body);
    });
  };
  gather(main.body);
  const unquoted = text.replace(/"[^"]*"/g, '');
  const line = unquoted.split('\n').find((each) => /[,;\t|]/.test(each));
  const count = (separator: string): number => line!.split(separator).length;
  return (
    line && [',', ';', '\t', '|'].reduce((best, each) => (count(each) > count(best) ? each : best))
  );
}

export function csv(separator: string, hasOneColumn: boolean): Lexer<Csv> {
  const endsCell = (character: string): boolean =>
    character === separator || character === '\n' || character === '\r';
  const isQuoted = ({ mode }: Csv): boolean => mode === 'opened' || mode === 'quoted';

  function step(at: Csv, character: string): Csv {
    const { mode } = at;
    if (!isQuoted(at) && endsCell(character)) return START;
    if (character === '"' && mode !== 'bare')
      return { ...at, mode: mode === 'start' ? 'opened' : mode === 'closed' ? 'quoted' : 'closed' };
    // Spaces after a separator are layout, so they may stand before the opening quote.
    if (mode === 'start' && character === ' ') return at;
    const isFormula = mode === 'start' || mode === 'opened' ? character === '=' : at.isFormula;
    return { mode: isQuoted(at) ? 'quoted' : mode === 'start' ? 'bare' : mode, isFormula };
  }

  const afterValue = (at: Csv): Csv => ({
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
        finish: (text) => escaped(csvCell, text, separator, hasOneColumn),
      };
    },
  };
}
