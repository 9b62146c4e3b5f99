import { statSync, type Stats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { dialectOfFile, type DialectName } from '../dialects/index.js';
import { FileError, systemError } from '../node/file-error.js';
import { listFiles } from '../node/folder.js';
import { Survey } from '../node/modules/survey.js';
import type { ModuleOptions } from '../node/modules/template-file.js';
import { UsageError } from './arguments/index.js';

/** A template under one of a command's SRC arguments. */
export interface SourceFile {
  readonly path: string;
  /** Its path from `folder`, with forward slashes. */
  readonly name: string;
  readonly folder: string;
  /** Where its includes are looked for, after the folders that its options name. */
  readonly roots: readonly string[];
}

export function findSources(
  sources: readonly string[],
  dialect: DialectName | undefined,
): SourceFile[] {
  if (sources.length === 0) throw new UsageError('name the templates, or their folders');
  const places = sources.map((source) => {
    if (statOf(source).isDirectory())
      return { folder: source, names: listFiles(source).filter(dialectOfFile) };
    if (!dialect && !dialectOfFile(source))
      throw new FileError('name its language with --dialect', source);
    return { folder: dirname(source), names: [basename(source)] };
  });
  const folders = new Set(places.map(({ folder }) => folder));
  const files = places.flatMap(({ folder, names }) => {
    const roots = [...new Set([folder, ...folders])];
    return names.map((name) => ({ path: join(folder, name), name, folder, roots }));
  });
  return [...new Map(files.map((file) => [file.path, file])).values()];
}

function statOf(path: string): Stats {
  try {
    return statSync(path);
  } catch (cause) {
    throw systemError('read', path, cause);
  }
}

/** Tells whether any of some templates has an inline partial of a name. They are read once, if asked. */
export function providedBy(
  files: readonly SourceFile[],
  optionsOf: (path: string) => ModuleOptions,
): (name: string) => boolean {
  const survey = new Survey(files, optionsOf);
  return (name) => survey.provides(name);
}
