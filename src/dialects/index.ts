import type { Dialect } from './dialect.js';
import { lina } from './lina/index.js';
import { luigi } from './luigi/index.js';
import { mustache } from './mustache/index.js';
import { thot } from './thot/index.js';

/** A dialect's name is also its file extension. */
export const dialects = { lina, luigi, thot, mustache } satisfies Record<string, Dialect>;

export type DialectName = keyof typeof dialects;

export const dialectNames = Object.keys(dialects) as readonly DialectName[];

export const isDialectName = (name: string): name is DialectName => Object.hasOwn(dialects, name);

export function dialectOfFile(filename: string): DialectName | undefined {
  const extension = /\.(\w+)$/.exec(filename)?.[1]?.toLowerCase() ?? '';
  return isDialectName(extension) ? extension : undefined;
}
