// The option `formats`, which says what files are where their names do not.
import { dirname, relative, resolve } from 'node:path';
import * as picomatch from 'picomatch';
import { targetOfNames, withoutDialect, type Target } from '../../engine/options/escaping.js';
import { toPosix } from '../folder.js';
import type { PluginOptions } from '../modules/plugin-options.js';

/** The first glob that matches the template, with or without its ending, or else the output. */
export function targetOfFile(
  path: string,
  {
    formats,
    configFile,
  }: Pick<PluginOptions, 'formats'> & { readonly configFile?: string | undefined },
  output?: string,
): Target {
  const folder = configFile === undefined ? '' : dirname(configFile);
  for (const file of formats ? [path, ...(output === undefined ? [] : [output])] : []) {
    const name = toPosix(relative(folder, resolve(file)));
    // As in .gitignore, a glob without a slash matches at any depth.
    const [, kind] =
      Object.entries(formats!).find(([glob]) =>
        [name, withoutDialect(name)].some((each) =>
          picomatch.isMatch(each, glob.replace(/^\.?\//, ''), {
            dot: true,
            basename: !glob.includes('/'),
          }),
        ),
      ) ?? [];
    if (kind) return { kind, isDeclared: true };
  }
  return targetOfNames(path, output);
}
