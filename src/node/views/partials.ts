import { join, resolve } from 'node:path';
import type { Options, PartialLoader } from '../../engine/options/options.js';
import { isFolders, optionsFor, type FileOptions } from '../files.js';
import { isInside } from '../folder.js';
import { loaderFor } from '../includes/loader.js';

/** Includes come from the `views` folders, and from their `partials` folders. */
export function optionsOfView(
  path: string,
  options: FileOptions,
  roots: readonly string[],
): Options {
  const resolved = optionsFor(
    path,
    options,
    roots.flatMap((root) => [root, join(root, 'partials')]),
  );
  const { partials: given = '', encoding } = options;
  if (!isFolders(given)) return resolved;
  const folders = given ? [given].flat() : roots.map((root) => join(root, 'partials'));
  if (folders.length === 0 || folders.some((folder) => isInside(folder, path))) return resolved;

  // A page that includes its own name means the partial of that name, if there is one.
  const [anywhere, amongPartials] = [
    resolved.partials as PartialLoader,
    loaderFor(folders, { encoding }),
  ];
  const load: PartialLoader = (name, from) => {
    const found = anywhere(name, from);
    const isPage = typeof found === 'object' && found && resolve(found.filename) === resolve(path);
    return (isPage && !name.startsWith('.') && amongPartials(name, from)) || found;
  };
  return { ...resolved, partials: Object.assign(load, anywhere) };
}
