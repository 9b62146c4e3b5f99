import { complain } from '../report.js';

const CLEAR_LINE = '\r\x1b[K';

/** Does `work` for each item, with a count on standard error if that is a terminal. */
export function withProgress<Item>(items: readonly Item[], work: (item: Item) => void): void {
  const show = process.stderr.isTTY ? complain : undefined;
  try {
    items.forEach((item, index) => {
      show?.(`${CLEAR_LINE}Compiling ${index + 1}/${items.length}`);
      work(item);
    });
  } finally {
    show?.(CLEAR_LINE);
  }
}
