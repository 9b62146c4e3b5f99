import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const checkout = join(import.meta.dirname, '../..');

export const flongCommand = join(checkout, 'dist/bin/flong.cjs');

const folders: string[] = [];

process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** A folder of files that lasts as long as the process. It lies in the package, so it can import `flong`. */
export function scratch(files: Iterable<readonly [name: string, text: string]> = []): string {
  const folder = mkdtempSync(join(import.meta.dirname, 'scratch-'));
  folders.push(folder);
  for (const [name, text] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
