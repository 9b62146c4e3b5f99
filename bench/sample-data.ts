const words =
  'amber birch cedar delta ember fjord grove harbour island juniper kestrel lantern meadow north orchard pebble'.split(
    ' ',
  );

export interface Sampler {
  below(most: number): number;
  word(): string;
  list<Item>(length: number, item: (index: number) => Item): Item[];
  phrase(words: number): string;
  prose(words: number): string;
}

export function sampler(): Sampler {
  let state = 7;
  const below = (most: number): number => (state = (state * 48271) % 2147483647) % most;
  const word = () => words[below(words.length)];
  const list: Sampler['list'] = (length, item) => Array.from({ length }, (_, index) => item(index));
  const phrase = (length: number): string => list(length, word).join(' ');
  // One in five needs escaping.
  const prose = (length: number): string =>
    phrase(length) + (below(5) === 0 ? ` & <"${word()}'s">` : '');
  return { below, word, list, phrase, prose };
}

/** Eight data sets, from `JSON.parse` as real data is. */
export function dataSets<Data>(make: (sample: Sampler) => Data): Data[] {
  const sample = sampler();
  return sample.list(8, () => JSON.parse(JSON.stringify(make(sample))));
}
