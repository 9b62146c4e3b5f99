// Works out a table's separator from the template's own text.
import type { Body } from '../../ir/nodes.js';
import { isMissing, type Program } from '../../ir/program.js';
import { walk } from '../../ir/walk.js';

const CANDIDATES = [',', ';', '\t', '|'];

const VALUE = '\0';

/** The lines of a template and its partials, without what is in quotes or brackets. */
function linesOf({ main, partials }: Program): string[] {
  let text = '';
  const seen = new Set<Body>();
  const gather = (body: Body): void => {
    if (seen.has(body)) return;
    seen.add(body);
    walk(body, (node) => {
      if (node.type === 'text') text += node.text;
      if (node.type === 'print' && !node.body) text += VALUE;
      if (node.type === 'include' && !isMissing(node.target))
        gather(partials.get(node.target)!.body);
    });
  };
  gather(main.body);
  return text.replace(/"[^"]*"/g, (quoted) => (quoted.includes(VALUE) ? VALUE : '')).split('\n');
}

const count = (line: string, separator: string): number => line.split(separator).length - 1;

/** One in brackets, or with a space after it, is more likely prose. */
function weightIn(line: string, separator: string): number {
  const outside = line.replace(/\([^()]*\)|\[[^[\]]*\]/g, '');
  return (
    count(line, separator) + 100 * count(outside, separator) - 10 * count(outside, separator + ' ')
  );
}

/**
 * The likeliest separator, and then each other that a reader could take for it. None, for a table
 * of one column.
 */
export function separatorsOf(program: Program): string[] {
  const lines = linesOf(program).filter((line) => CANDIDATES.some((each) => line.includes(each)));
  const [first = '', row = first] = [lines[0], lines.find((line) => line.includes(VALUE))];
  const rank = (separator: string): number[] => [
    +row.includes(separator),
    +first.includes(separator),
    weightIn(first, separator),
    weightIn(row, separator),
  ];
  const byRank = (a: string, b: string): number =>
    rank(b)
      .map((each, index) => each - rank(a)[index]!)
      .find(Boolean) ?? 0;
  return CANDIDATES.filter((each) => (first + row).includes(each)).sort(byRank);
}
