/**
 * On a mapping from a data file: the keys that the file wrote, in its order. JavaScript puts whole
 * numbers first, and the mapping may also hold a key again in another case.
 */
const KEY_ORDER: unique symbol = /* @__PURE__ */ Symbol.for('flong.keys');

export function writtenKeys(mapping: object): string[] | undefined {
  const keys = (mapping as { [KEY_ORDER]?: unknown })[KEY_ORDER];
  // A Proxy may answer every key.
  return Array.isArray(keys) ? (keys as string[]) : undefined;
}

export const keysInOrder = (mapping: object): string[] =>
  writtenKeys(mapping) ?? Object.keys(mapping);

export const valuesInOrder = (mapping: object): unknown[] =>
  writtenKeys(mapping)?.map((key) => (mapping as Record<string, unknown>)[key]) ??
  Object.values(mapping);

export function setKeyOrder<Some extends object>(mapping: Some, keys: string[]): Some {
  return Object.defineProperty(mapping, KEY_ORDER, { value: keys, configurable: true });
}
