// A project that Flong is new to lacks the same few helpers and partials in many places.
import { readdirSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { dialectOfFile, extensionsLike } from '../../dialects/index.js';
import { isFile, isInside, toPosix } from '../../node/folder.js';
import type { Problem } from '../reporting/report.js';
import type { SourceFile } from '../sources.js';

export interface Missing {
  readonly name: string;
  readonly first: Problem;
  readonly count: number;
  /** Whether the error suggests another name. */
  readonly isSlip: boolean;
}

/** One entry for each name that problems of this code are about. */
export function missingIn(
  problems: readonly Problem[],
  code: 'missing-helper' | 'missing-partial',
): Missing[] {
  const groups = new Map<string, Missing>();
  for (const problem of problems.filter((each) => each.code === code)) {
    const name = /"(.*?)"(\. |$)/s.exec(problem.reason)![1]!;
    const key = `${dialectOfFile(problem.filename)} ${name}`;
    const { first = problem, count = 0 } = groups.get(key) ?? {};
    const isSlip = first.reason.includes('. Did you mean');
    groups.set(key, { name, first, count: count + 1, isSlip });
  }
  return [...groups.values()];
}

/** The folders that hold a file for a partial: among the templates, or beside their own folders. */
function foldersWith(
  { name, first }: Missing,
  files: readonly SourceFile[],
  beside: readonly string[],
): string[] {
  const names = [...extensionsLike(extname(first.filename)).map((ending) => name + ending), name];
  const among = files.flatMap(({ path }) => {
    const file = names.find((each) => `/${toPosix(path)}`.endsWith(`/${each}`));
    return file ? join(path.slice(0, -file.length), '.') : [];
  });
  const near = beside.filter((folder) =>
    names.some((each) => dialectOfFile(each) && isFile(join(folder, each))),
  );
  return [...new Set([...among, ...near])];
}

/** The folders around those that are checked, within the working folder. */
export function foldersBeside(files: readonly SourceFile[]): string[] {
  const parents = new Set(files.map(({ folder }) => dirname(folder)));
  return [...parents]
    .filter((parent) => isInside('.', parent))
    .flatMap((parent) => [
      parent,
      ...readdirSync(parent, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name))
        .map(({ name }) => join(parent, name)),
    ]);
}

/** Few folders that together hold as many of the partials as any can, the fullest first. */
export function foldersSupplying(
  partials: readonly Missing[],
  files: readonly SourceFile[],
  beside: readonly string[] = [],
): [folder: string, count: number][] {
  let left = partials.map((each) => foldersWith(each, files, beside));
  const chosen: [string, number][] = [];
  while (left.some((folders) => folders.length > 0)) {
    const counts = new Map<string, number>();
    for (const folder of left.flat()) counts.set(folder, (counts.get(folder) ?? 0) + 1);
    const best = [...counts].sort(([a, m], [b, n]) => n - m || a.length - b.length)[0]!;
    chosen.push(best);
    left = left.filter((folders) => !folders.includes(best[0]));
  }
  return chosen;
}
