// Finds a table's header, which a title and empty rows may stand above.
import { isEmpty, isFilled, type Cells } from './cells.js';

const MOST_TITLE_ROWS = 8;

export interface Header {
  /** Its index among the rows. */
  readonly index: number;
  /** Whether the title above it could as well be the header, and this row a record. */
  readonly isInDoubt: boolean;
}

export function headerOf(rows: readonly Cells[]): Header {
  const first = Math.max(
    rows.findIndex((cells) => !isEmpty(cells)),
    0,
  );
  for (let index = first + 1; index < rows.length && index <= first + MOST_TITLE_ROWS; index++) {
    const above = rows.slice(first, index);
    const below = rows.slice(index + 1).filter((cells) => !isEmpty(cells));
    if (!mayFollowTitle(above, rows[index]!, below)) continue;
    const verdict = judgeFirstRow(above, rows[index]!, below);
    if (verdict !== 'header') return { index, isInDoubt: verdict === 'unclear' };
    break;
  }
  return { index: first, isInDoubt: false };
}

const countFilled = (cells: Cells): number => cells.filter(isFilled).length;

const isWide = ({ length }: Cells): boolean => length > 1;

const isNumeral = (cell: string): boolean => /^[\d.,-]+$/.test(cell);

/** Whether a row is fuller than those above it, as a header under a title is. */
function mayFollowTitle(above: readonly Cells[], cells: Cells, below: readonly Cells[]): boolean {
  const isAfterGap = isEmpty(above.at(-1)!);
  const isPadded = above.some(isWide);
  if (below.filter(isWide).length * 2 < below.length) return false;
  if (below.length === 0 && !isAfterGap && !isPadded) return false;
  // In one column of prose, a comma would pass for the start of a table.
  if (!isPadded && cells.some((cell) => cell.startsWith(' ') || isNumeral(cell))) return false;
  const widest = Math.max(...above.map(countFilled));
  if (widest >= countFilled(cells)) return false;
  return widest === 1 || (isAfterGap && below.length > 0 && !cells.some(isNumeral));
}

type Kind = 'year' | 'value' | 'capitalised' | 'word';

/** A `value` is a number, a date or an address, which is seldom a column's name. */
function kindOf(cell: string): Kind {
  const text = cell.trim();
  if (/^(19|20)\d\d$/.test(text)) return 'year';
  if (/^\P{L}*\d\P{L}*$|@|:\/\//u.test(text.slice(0, 80))) return 'value';
  return /^\p{Lu}/u.test(text) ? 'capitalised' : 'word';
}

/** For each filled cell of a row: its kind, and that of the cells below it if they all agree. */
function columnKinds(
  cells: Cells,
  below: readonly Cells[],
): [own: Kind, below: Kind | undefined][] {
  return cells.flatMap((cell, column) => {
    const kinds = new Set(below.flatMap((row) => (row[column]?.trim() ? kindOf(row[column]) : [])));
    return isFilled(cell) ? [[kindOf(cell), kinds.size === 1 ? [...kinds][0] : undefined]] : [];
  });
}

/** A header that leaves some columns unnamed, as pandas and R write one, is as sparse as a title. */
function judgeFirstRow(
  above: readonly Cells[],
  cells: Cells,
  below: readonly Cells[],
): 'title' | 'header' | 'unclear' {
  const [top] = above as [Cells];
  const isAfterGap = isEmpty(above.at(-1)!);
  const namesLastColumn = top.findLastIndex(isFilled) >= cells.findLastIndex(isFilled);
  if (isAfterGap && !namesLastColumn) return 'title';

  const kinds = columnKinds(cells, below);
  const isRecord = kinds.some(([own, rest]) => own === 'value' || (own === 'year' && rest === own));
  if (isRecord) return namesLastColumn ? 'header' : 'unclear';
  const namesValues = kinds.some(([own, rest]) => own !== rest && /year|value/.test(rest ?? ''));
  if (namesLastColumn) {
    if (namesValues) return isAfterGap ? 'title' : 'unclear';
    return isFilled(top[0]!) ? 'unclear' : 'header';
  }
  const standsOut =
    namesValues || kinds.some(([own, rest]) => own === 'word' && rest === 'capitalised');
  const isProse = /\S\s+\S+\s+\S|[\d:]/.test(top.join(' ').slice(0, 200));
  return standsOut || isProse || countFilled(cells) > 2 ? 'title' : 'unclear';
}
