import { dirname, join, relative } from 'node:path';
import { isFile, toPosix } from '../folder.js';

/** How the file `from` imports another. */
export const specifierBetween = (from: string, to: string): string =>
  toPosix(relative(dirname(from), to)).replace(/^(?!\.\.\/)/, './');

const hasSource = (stem: string): boolean =>
  ['.ts', '.tsx', '.d.ts', '.js'].some((extension) => isFile(stem + extension));

/** What a path in a template's `@data` lacks to resolve under every setting of TypeScript. */
export function missingEnding(template: string, written: string): string {
  const path = join(dirname(template), written);
  if (!written.startsWith('.')) return '';
  return hasSource(path) ? '.js' : hasSource(join(path, 'index')) ? '/index.js' : '';
}

/** A path in a template's `@data`, as the file `from` must write it. */
export function typeImport(template: string, written: string, from: string): string {
  if (!written.startsWith('.')) return written;
  return specifierBetween(
    from,
    join(dirname(template), written + missingEnding(template, written)),
  );
}
