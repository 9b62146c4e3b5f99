import { closeSync, openSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_NAME } from '../../node/config/index.js';
import { codeOf, FileError, systemError } from '../../node/file-error.js';
import { isFile } from '../../node/folder.js';
import { writeAtomically } from '../../node/output/write.js';
import { readArguments, UsageError } from '../arguments/index.js';
import { say } from '../reporting/report.js';
import { findSources } from '../sources.js';
import { propose } from './propose.js';

const help = `Usage: flong init [DIR]

Reads the templates in DIR (default: this folder), and writes a ${CONFIG_NAME} that names
their folder of partials and the helpers that they use. It overwrites nothing.

  -h, --help             Show this
`;

/** False if something has that name, be it only a broken link. */
async function createFile(path: string, text: string): Promise<boolean> {
  try {
    closeSync(openSync(path, 'wx'));
  } catch (cause) {
    if (codeOf(cause) === 'EEXIST') return false;
    throw systemError('write', path, cause);
  }
  try {
    await writeAtomically(path, (write) => Promise.resolve(write(Buffer.from(text))));
  } catch (error) {
    rmSync(path);
    throw error;
  }
  return true;
}

function adviseOnTypes(tsconfig: string): string[] {
  const isMapped =
    isFile(tsconfig) && /"package"\s*:\s*"flong"/.test(readFileSync(tsconfig, 'utf8'));
  if (isMapped) return [];
  return [
    `To have TypeScript 7.1 check the templates, add this line to ${tsconfig}:`,
    '  "contentMappers": [{ "package": "flong" }],',
  ];
}

export async function initCommand(args: string[]): Promise<number> {
  const [folder = '.', ...more] = readArguments(args, {}, help).positionals;
  if (more.length > 0 || isFile(folder)) throw new UsageError('name one folder, or none');
  const path = join(folder, CONFIG_NAME);
  const text = JSON.stringify(propose(folder, findSources([folder], undefined)), null, 2) + '\n';
  if (!(await createFile(path, text)))
    throw new FileError(
      `it exists, and is left as it is. A new one would hold:\n${text.trimEnd()}`,
      path,
    );
  say([
    `Wrote ${path}:`,
    text,
    'With "escape": "auto", each value is escaped for its place, so some output may change.',
    ...adviseOnTypes(join(folder, 'tsconfig.json')),
    `Next, run: flong check ${folder}`,
  ]);
  return 0;
}
