export type DataRecord = Record<string, unknown>;

/** Assignment would take `__proto__` for the prototype. Here it is only a key. */
export function setKey(record: object, key: string | number, value: unknown): void {
  Object.defineProperty(record, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

export { ownKey } from '../../runtime/member.js';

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
