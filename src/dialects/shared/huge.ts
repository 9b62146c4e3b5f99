// What keeps the syntax tree of a huge source small.
import { isHuge, MOST_SHARED } from '../../ir/leaves.js';
import type { Source } from '../../runtime/errors/span.js';

/** Gives one string for all that are equal. */
export function interning(source: Source): (text: string) => string {
  if (!isHuge(source)) return (text) => text;
  const known = new Map<string, string>();
  return (text) => known.get(text) ?? (known.size < MOST_SHARED && known.set(text, text), text);
}

/** Gives each item of a list, and empties it on the way, so that a huge tree and its IR are never both whole. */
export function* draining<Item>(items: Item[]): Generator<Item> {
  items.reverse();
  while (items.length > 0) yield items.pop()!;
}
