import { dirname } from 'node:path';
import type { Options } from '../engine/options/options.js';
import { loaderFor } from './includes/loader.js';
import { systemPath } from './paths.js';

export interface FileOptions extends Omit<Options, 'filename' | 'partials'> {
  /** The root folder of includes, or partials as `compile` takes them. */
  readonly partials?: string | Options['partials'];
  /** For files that are neither UTF-8 nor UTF-16. */
  readonly encoding?: string | undefined;
}

/** The options for a file, whose includes come from `roots` unless the user says otherwise. */
export function optionsFor(
  filename: string,
  options: FileOptions,
  roots: readonly string[],
): Options {
  const { partials, encoding } = options;
  if (partials !== undefined && typeof partials !== 'string')
    return { ...options, filename, partials };
  const folders = partials === undefined ? roots : [systemPath(partials)];
  const home = dirname(filename);
  return {
    ...options,
    filename,
    partials: loaderFor(folders.length > 0 ? folders : [home], { home, encoding }),
  };
}
