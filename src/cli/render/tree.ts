import * as fs from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import * as tinyglobby from 'tinyglobby';
import { dialectOfFile } from '../../dialects/index.js';
import { CONFIG_NAME } from '../../node/config/index.js';
import { FileError } from '../../node/file-error.js';
import { yielding } from '../../node/output/interrupts.js';
import { Staging } from '../../node/output/staging.js';
import { warnOfUnusedFlags } from '../arguments/unused-flags.js';
import type { TemplateValues } from '../arguments/template-flags.js';
import { UsageError } from '../arguments/index.js';
import type { Data } from '../data/index.js';
import { counted, Problems } from '../reporting/problems.js';
import { withProgress } from '../reporting/progress.js';
import { complain, describe, warn } from '../reporting/report.js';
import { settle, type Output } from './outdated.js';
import { warnIfBroken } from './output-syntax.js';
import { renderToBytes } from './printing.js';
import { dataOf, type Open } from './templates.js';
import { listTree, reading, type Entry, type Tree } from './tree-entries.js';

const isTemplate = ({ name, stats }: Entry): boolean =>
  stats.isFile() && dialectOfFile(extname(name)) !== undefined;

const outputNameOf = (name: string): string => name.slice(0, -extname(name).length);

/** Renders each template in a folder, and copies the other files. */
export async function renderTree(
  folder: string,
  open: Open,
  data: Data,
  output: Output,
  values: TemplateValues & { readonly write?: readonly string[] },
): Promise<number> {
  const out = output.path!;
  const realOut = fs.existsSync(out) ? fs.realpathSync(out) : undefined;
  if (realOut === fs.realpathSync(folder))
    throw new UsageError('-o must name another folder than that of the templates');
  const errors = new Problems();
  const tree = listTree(folder, realOut, errors);
  const wanted = new Set(values.write?.flatMap((pattern) => namesMatching(pattern, folder)));
  const isPartial = (entry: Entry): boolean =>
    isTemplate(entry) && basename(entry.name).startsWith('_') && !wanted.has(entry.name);
  const entries = tree.entries.filter(
    (entry) => !isPartial(entry) && basename(entry.name) !== CONFIG_NAME,
  );

  warnOfUnusedFlags(
    values,
    tree.entries.filter(isTemplate).map(({ name }) => values.dialect ?? dialectOfFile(name)),
  );

  // Nothing is on disk yet, so a signal may end the process at once, however long a render takes.
  const included = new Set<string>();
  const rendered = new Map<Entry, Uint8Array | undefined>();
  for (const entry of withProgress('Rendering', entries.filter(isTemplate))) {
    const render = async (): Promise<Uint8Array> => {
      const onLookup = (path: string): void => void included.add(resolve(path));
      const template = await open(join(folder, entry.name), { root: folder, onLookup });
      const bytes = await renderToBytes(template, dataOf(template, data));
      warnIfBroken(template.syntax, join(out, outputNameOf(entry.name)), bytes);
      return bytes;
    };
    rendered.set(entry, await render().catch(errors.take));
  }
  for (const { name } of errors.all.length > 0 ? [] : tree.entries.filter(isPartial)) {
    const advice = `nothing includes this, and a template whose name starts with _ is not written. To write it, add --write '${name}'.`;
    if (!included.has(resolve(folder, name))) warn(new FileError(advice, join(folder, name)));
  }

  const status = await writeTree({ ...tree, entries }, rendered, output, errors);
  if (errors.all.length === 0) return status;
  for (const problem of errors.all) complain(describe(problem));
  complain(`Nothing was written: ${counted(errors.all.length, 'error')}.\n`);
  return 1;
}

/** As in .gitignore, a pattern without a slash matches at any depth. */
function namesMatching(pattern: string, folder: string): string[] {
  if (fs.statSync(join(folder, pattern), { throwIfNoEntry: false }) && pattern.includes('/'))
    return [pattern];
  const glob = pattern.includes('/') ? pattern : `**/${pattern}`;
  const names = tinyglobby.globSync(glob, { cwd: folder, dot: true });
  if (names.length === 0) warn(new FileError(`no file here matches --write '${pattern}'`, folder));
  return names;
}

async function writeTree(
  { top, entries, folders }: Tree,
  rendered: ReadonlyMap<Entry, Uint8Array | undefined>,
  { path: out, isCheck }: Output,
  errors: Problems,
): Promise<number> {
  for (const { name } of entries) {
    const path = join(top, name);
    errors.attempt(() => reading(path, () => fs.accessSync(path, fs.constants.R_OK)));
  }
  if (errors.all.length > 0) return 1;
  const staging = new Staging(out!, { isCheck, setsModes: true });
  const pause = yielding();
  try {
    for (const entry of entries) {
      const { name, stats } = entry;
      const bytes = rendered.get(entry);
      const target = bytes ? outputNameOf(name) : name;
      // A fault of the disk would come again for each file, so it ends the loop.
      const isAdded = staging.add(target, (staged) => {
        if (stats.isDirectory()) return void fs.mkdirSync(staged, { recursive: true });
        if (bytes) fs.writeFileSync(staged, bytes, { flag: 'wx' });
        else fs.copyFileSync(join(top, name), staged, fs.constants.COPYFILE_EXCL);
        fs.chmodSync(staged, stats.mode & 0o777);
      });
      const clash = `another file here would be written to ${join(out!, target)} too`;
      if (!isAdded) errors.add([new FileError(clash, join(top, name))]);
      await pause();
    }
    for (const { name, stats } of folders) staging.setFolderMode(name, stats.mode);
    return errors.all.length > 0 ? 1 : settle(staging, isCheck);
  } catch (error) {
    return errors.take(error) ?? 1;
  } finally {
    staging.discard();
  }
}
