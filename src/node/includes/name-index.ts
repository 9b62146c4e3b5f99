// Finding the closest of thousands of names for each of hundreds of slips would take their product.

const NEIGHBOURS = 40;

const reversed = (text: string): string => [...text].reverse().join('');

/** Names, in the order of their starts and of their ends. A slip leaves one of those nearly whole. */
export class NameIndex {
  readonly #byStart: readonly string[];
  readonly #byEnd: readonly string[];

  constructor(names: readonly string[]) {
    this.#byStart = names.toSorted();
    this.#byEnd = names.map(reversed).sort();
  }

  near(name: string): string[] {
    return [...around(this.#byStart, name), ...around(this.#byEnd, reversed(name)).map(reversed)];
  }
}

function around(sorted: readonly string[], name: string): string[] {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < name) low = middle + 1;
    else high = middle;
  }
  return sorted.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS);
}
