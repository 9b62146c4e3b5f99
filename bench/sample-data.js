const words =
  'amber birch cedar delta ember fjord grove harbour island juniper kestrel lantern meadow north orchard pebble'.split(
    ' ',
  );

/** Eight data sets, from `JSON.parse` as real data is. */
export function dataSets(make) {
  let state = 7;
  const below = (most) => (state = (state * 48271) % 2147483647) % most;
  const word = () => words[below(words.length)];
  const list = (length, item) => Array.from({ length }, (_, index) => item(index));
  const phrase = (length) => list(length, word).join(' ');
  // One in five needs escaping.
  const prose = (length) => phrase(length) + (below(5) === 0 ? ` & <"${word()}'s">` : '');
  return list(8, () => JSON.parse(JSON.stringify(make({ below, word, list, phrase, prose }))));
}
