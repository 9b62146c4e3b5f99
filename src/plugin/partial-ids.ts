// A partial is imported by its path and a query, since it is compiled as its includers see it.
import { realpathSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { specifierOf } from '../codegen/modules/index-module.js';
import { dialectOfFile } from '../dialects/index.js';
import { toPosix } from '../node/folder.js';

/** Its number tells how many folders above the partial's own its root is. */
export const partialQuery = /[?&]flong-part=(\d+)\b/;

/** Nothing for a file that a bundler would not find by that path, or not leave to this plugin. */
export function partialSpecifier(path: string, includer: string, root: string): string | undefined {
  const way = toPosix(relative(dirname(includer), path));
  const isPlain = !/[%#?!\\\t\n\r]/.test(way) && realpathSync(path) === resolve(path);
  if (!isPlain || dialectOfFile(path) !== dialectOfFile(includer)) return undefined;
  return `${specifierOf(way, 'esm')}?flong-part=${relative(root, path).split(sep).length - 1}`;
}

/** Nothing, unless the query is a partial's. */
export function rootOfPartial(path: string, query: string): string | undefined {
  const up = partialQuery.exec(query)?.[1];
  return up && resolve(dirname(path), '../'.repeat(Math.min(Number(up), path.length)));
}
