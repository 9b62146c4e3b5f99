const decimal = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

/** A number, however a data file spelt it, or text that is one. Else nothing. */
export function numberIn(value: unknown): number | bigint | undefined {
  const plain: unknown = value instanceof Number ? value.valueOf() : value;
  if (typeof plain === 'number' || typeof plain === 'bigint') return plain;
  if (typeof plain !== 'string' || !decimal.test(plain)) return undefined;
  return /^\s*[+-]?\d{16,}\s*$/.test(plain) ? BigInt(plain) : Number(plain);
}

/** Whether a value is missing, or an empty cell. */
export const isBlank = (value: unknown): boolean => value == null || value === '';
