import type { Dialect } from './dialect.js';
import { handlebars } from './handlebars/index.js';
import { lina } from './lina/index.js';
import { luigi } from './luigi/index.js';
import { mustache } from './mustache/index.js';
import { thot } from './thot/index.js';

export const dialects = { lina, luigi, thot, mustache, handlebars } satisfies Record<
  string,
  Dialect
>;

export type DialectName = keyof typeof dialects;

export const dialectNames = Object.keys(dialects) as readonly DialectName[];

export const isDialectName = (name: string): name is DialectName => Object.hasOwn(dialects, name);

const byExtension = new Map<string, DialectName>([
  ...dialectNames.map((name) => [name, name] as const),
  ['hbs', 'handlebars'],
]);

/** Without their dots. */
export const extensions: readonly string[] = [...byExtension.keys()];

export function dialectOfFile(filename: string): DialectName | undefined {
  return byExtension.get(/\.(\w+)$/.exec(filename)?.[1]?.toLowerCase() ?? '');
}

/** An extension with its dot, and then the others of its dialect. */
export function extensionsLike(extension: string): string[] {
  const own = dialectOfFile(extension);
  const others = extensions
    .filter((each) => own && byExtension.get(each) === own)
    .map((each) => `.${each}`);
  return [...new Set([extension, ...others])];
}
