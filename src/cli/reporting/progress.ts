import { complain } from './report.js';

const CLEAR_LINE = '\r\x1b[K';
const BAR_WIDTH = 24;
const MILLISECONDS_A_FRAME = 100;

/** One line on standard error, if that is a terminal. */
export class Progress {
  #shownAt = -Infinity;

  constructor(private readonly isShown = process.stderr.isTTY) {}

  /** `share` is of the whole work, from 0 to 1, if that is known. */
  show(words: string, share: number | undefined): void {
    if (!this.isShown || performance.now() - this.#shownAt < MILLISECONDS_A_FRAME) return;
    this.#shownAt = performance.now();
    const done = '#'.repeat(Math.round(Math.min(share ?? 0, 1) * BAR_WIDTH));
    const bar =
      share === undefined ? '' : `[${done.padEnd(BAR_WIDTH, '-')}] ${Math.floor(share * 100)}% `;
    complain(CLEAR_LINE + bar + words);
  }

  end(): void {
    if (this.isShown) complain(CLEAR_LINE);
  }
}

/** The items, with a bar that shows how far a loop over them has come. */
export function* withProgress<Item>(verb: string, items: readonly Item[]): Generator<Item> {
  const progress = new Progress();
  try {
    for (const [index, item] of items.entries()) {
      progress.show(`${verb} ${index + 1}/${items.length}`, index / items.length);
      yield item;
    }
  } finally {
    progress.end();
  }
}
