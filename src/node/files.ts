import { dirname } from 'node:path';
import type { Options } from '../engine/options/options.js';
import { loaderFor } from './includes/loader.js';
import { systemPath } from './paths.js';

type Folders = string | readonly string[];

export const isFolders = (partials: unknown): partials is Folders =>
  typeof partials === 'string' || Array.isArray(partials);

export interface FileOptions extends Omit<Options, 'filename' | 'partials'> {
  /** The folders of includes, or partials as `compile` takes them. */
  readonly partials?: Folders | Options['partials'];
  /** A partial's name, and the file that it stands for. */
  readonly aliases?: Readonly<Record<string, string>> | undefined;
  /** For files that are neither UTF-8 nor UTF-16. */
  readonly encoding?: string | undefined;
}

/** The options for a file, whose includes come from `roots` unless the user says otherwise. */
export function optionsFor(
  filename: string,
  options: FileOptions,
  roots: readonly string[],
): Options {
  const { partials, encoding, aliases } = options;
  if (partials !== undefined && !isFolders(partials)) return { ...options, filename, partials };
  const folders = partials === undefined ? roots : [partials].flat().map(systemPath);
  const home = dirname(filename);
  return {
    ...options,
    filename,
    partials: loaderFor(folders.length > 0 ? folders : [home], { home, encoding, aliases }),
  };
}
