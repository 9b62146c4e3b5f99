import { isMetered, spendWork } from '../meter.js';

const levels = ['debug', 'info', 'warn', 'error'] as const;

// So a render may log about as much as it may print.
const WORK_A_CHARACTER = 16;

// How far the console looks into an object, and what it adds around each member.
const DEPTH = 3;
const PUNCTUATION = 8;

function spendOn(value: unknown, depth: number): void {
  const length = typeof value === 'string' || typeof value === 'bigint' ? `${value}`.length : 0;
  spendWork((length + PUNCTUATION) * WORK_A_CHARACTER);
  if (typeof value !== 'object' || value === null || depth === 0) return;
  const members = Array.isArray(value)
    ? value.slice(0, 100)
    : Object.keys(value).flatMap((key) => [
        key,
        Object.getOwnPropertyDescriptor(value, key)?.value as unknown,
      ]);
  for (const each of members) spendOn(each, depth - 1);
}

/** Writes to the console, from the level `info` up. */
export function log(level: unknown, ...values: unknown[]): undefined {
  const named = levels.findIndex(
    (name) => typeof level === 'string' && name === level.toLowerCase(),
  );
  const rank = named >= 0 ? named : Number(level ?? 1);
  if (!(rank >= 1)) return;
  if (isMetered()) for (const value of values) spendOn(value, DEPTH);
  // With `%j` or `%o` the console would walk all of an object, however often it shares its members.
  const shown = values.map((value, index) =>
    index === 0 && typeof value === 'string' && isMetered()
      ? value.replace(/%[%jo]/g, (found) => (found === '%%' ? found : '%O'))
      : value,
  );
  console[levels[rank] ?? 'log'](...shown);
}
