import * as fs from 'node:fs';
import { basename, extname, join } from 'node:path';
import { dialectOfFile } from '../../dialects/index.js';
import { FileError, systemError } from '../../node/file-error.js';
import { Staging } from '../../node/output/staging.js';
import { UsageError } from '../arguments/index.js';
import type { Data } from '../data.js';
import { counted, Problems } from '../reporting/problems.js';
import { withProgress } from '../reporting/progress.js';
import { complain, describe } from '../reporting/report.js';
import type { Output } from './index.js';
import { settle } from './outdated.js';
import { warnOfGaps, type Open } from './templates.js';

interface Entry {
  /** From the top of the tree, with forward slashes. */
  readonly name: string;
  readonly stats: fs.Stats;
}

/** Renders each template in a folder, and copies the other files. */
export function renderTree(folder: string, open: Open, { dataFor }: Data, output: Output): number {
  const out = output.path!;
  const realOut = fs.existsSync(out) ? fs.realpathSync(out) : undefined;
  if (realOut === fs.realpathSync(folder))
    throw new UsageError('-o must name another folder than that of the templates');
  const errors = new Problems();
  const entries = entriesOf(folder, realOut, errors);
  const staging = new Staging(out, { isCheck: output.isCheck, setsModes: true });

  function stage({ name, stats }: Entry): void {
    const path = join(folder, name);
    const isTemplate = stats.isFile() && dialectOfFile(extname(name)) !== undefined;
    if (isTemplate && basename(name).startsWith('_')) return;
    const target = isTemplate ? name.slice(0, -extname(name).length) : name;
    const bytes = isTemplate
      ? rendered(path)
      : stats.isFile() && reading(path, () => fs.readFileSync(path));
    const isAdded = staging.add(target, (staged) => {
      if (!bytes) return void fs.mkdirSync(staged);
      fs.writeFileSync(staged, bytes, { flag: 'wx' });
      fs.chmodSync(staged, stats.mode & 0o777);
    });
    if (!isAdded)
      throw new FileError(`another file here would be written to ${join(out, target)} too`, path);
  }

  function rendered(path: string): Uint8Array {
    const template = open(path, folder);
    const data = dataFor(template.settings.dialect);
    warnOfGaps(template, data);
    return template.render.bytes(data);
  }

  try {
    withProgress('Rendering', entries, (entry) => errors.attempt(() => stage(entry)));
    if (errors.all.length === 0) return settle(staging, output.isCheck);
    for (const problem of errors.all) complain(describe(problem));
    complain(`Nothing was written: ${counted(errors.all.length, 'error')}.\n`);
    return 1;
  } finally {
    staging.discard();
  }
}

function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw systemError('read', path, cause);
  }
}

/** Files and folders, through links, and hidden ones too. The output and Git's own are left out. */
function entriesOf(top: string, realOut: string | undefined, errors: Problems): Entry[] {
  const entries: Entry[] = [];
  function visit(name: string, above: readonly string[]): void {
    const path = join(top, name);
    const [stats, real] = reading(path, () => [fs.statSync(path), fs.realpathSync(path)] as const);
    if (real === realOut || basename(name) === '.git') return;
    if (above.includes(real))
      throw new FileError('this link leads to a folder that holds it', path);
    if (!stats.isFile() && !stats.isDirectory())
      throw new FileError('this is neither a file nor a folder', path);
    const children = stats.isFile() ? [] : reading(path, () => fs.readdirSync(path)).sort();
    // Other folders are made for their files, so one that holds only partials is not.
    if (name !== '' && children.length === 0) entries.push({ name, stats });
    for (const child of children)
      errors.attempt(() => visit(name ? `${name}/${child}` : child, [...above, real]));
  }
  visit('', []);
  return entries;
}
