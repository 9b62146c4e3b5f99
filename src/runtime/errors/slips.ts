import { suggest } from './suggest.js';

// Short words are all close to each other: `is` is no slip for `if`, nor `get` for `gt`.
const SHORTEST_FOR_ONE_EDIT = 4;
const SHORTEST_FOR_TWO_EDITS = 8;

const bare = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

const undoubled = (name: string): string => name.replace(/(.)\1/g, '$1');

/** Whether so many edits turn one into the other. A swap of two neighbours is one edit. */
function isWithin(edits: number, a: string, b: string, onlySwaps: boolean): boolean {
  if (a === b || edits === 0) return a === b;
  let same = 0;
  while (a[same] === b[same]) same++;
  const after = (fromA: number, fromB: number): boolean =>
    isWithin(edits - 1, a.slice(same + fromA), b.slice(same + fromB), onlySwaps);
  if (a[same] === b[same + 1] && a[same + 1] === b[same] && after(2, 2)) return true;
  return !onlySwaps && (after(1, 0) || after(0, 1) || after(1, 1));
}

function isSlipFor(written: string, meant: string): boolean {
  const [a, b] = [bare(written), bare(meant)];
  const length = Math.min(a.length, b.length);
  return (
    undoubled(a) === undoubled(b) ||
    isWithin(length < SHORTEST_FOR_TWO_EDITS ? 1 : 2, a, b, length < SHORTEST_FOR_ONE_EDIT)
  );
}

/** As `suggest`, for a name that may well be right, and only unknown here. */
export function suggestIfSlip(name: string, known: Iterable<string>): string {
  const likely = [...known].filter((each) => each !== name && isSlipFor(name, each));
  return suggest(name, likely) || (likely.length > 0 ? `. Did you mean "${likely[0]}"?` : '');
}
