import { keysInOrder, setKeyOrder, writtenKeys } from '../../runtime/data/key-order.js';

export type DataRecord = Record<string, unknown>;

/** Says which keys a loop over a record's entries sees, and in what order. */
export function withOrder<Some extends object>(record: Some, given: Iterable<string>): Some {
  const keys = [...new Set(given)];
  const known = keysInOrder(record);
  const isKnown = keys.length === known.length && keys.every((key, index) => key === known[index]);
  return isKnown ? record : setKeyOrder(record, keys);
}

/** Call it before a key is added. */
export function noteKey(record: object, key: string): void {
  if (Object.hasOwn(record, key)) return;
  const keys = writtenKeys(record);
  if (keys) keys.push(key);
  else if (/^\d+$/.test(key)) setKeyOrder(record, [...Object.keys(record), key]);
}

/** The values of both, where the later one's win. */
export const overlaid = (earlier: DataRecord, later: DataRecord): DataRecord =>
  withOrder({ ...earlier, ...later }, [...keysInOrder(earlier), ...keysInOrder(later)]);

/** Assignment would take `__proto__` for the prototype. Here it is only a key. */
export function setKey(record: object, key: string | number, value: unknown): void {
  if (typeof key === 'string') noteKey(record, key);
  Object.defineProperty(record, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

export { ownKey } from '../../runtime/data/member.js';

export function isRecord(value: unknown): value is DataRecord {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** The same values under lower-case keys. Of two spellings, the one already in lower case wins. */
export function withLowerCaseKeys(record: DataRecord): DataRecord {
  const lowered = Object.entries(record).map(([key, value]) => [key.toLowerCase(), value] as const);
  const exact = Object.entries(record).filter(([key]) => key === key.toLowerCase());
  return Object.fromEntries([...lowered, ...exact]);
}
