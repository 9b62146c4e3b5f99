// A shim is a package with the original's name, which only loads Flong.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { FileError } from '../../node/file-error.js';
import { isFile } from '../../node/folder.js';

export const originals = ['handlebars', 'mustache'] as const;

export type Original = (typeof originals)[number];

/** The new texts of some files, by their paths from the project's folder. */
export type Changes = Readonly<Record<string, string>>;

export const folderOfShim = (name: Original): string => `shims/${name}`;

export function isShim(folder: string, name: Original): boolean {
  const main = join(folder, 'index.js');
  return isFile(main) && readFileSync(main, 'utf8').includes(`flong/${name}`);
}

export function shimFiles(name: Original): Changes {
  const folder = folderOfShim(name);
  if (
    existsSync(folder) &&
    !isShim(folder, name) &&
    (isFile(folder) || readdirSync(folder).length > 0)
  )
    throw new FileError('something else is here. Move it, and run this again.', folder);
  const own = join(dirname(createRequire(import.meta.url).resolve('flong/package.json')), folder);
  // Under its real name, tools would take the manifest for a part of Flong's own package.
  const files = readdirSync(own).map(
    (file) =>
      [
        `${folder}/${file.replace('manifest', 'package')}`,
        readFileSync(join(own, file), 'utf8'),
      ] as const,
  );
  // One that is there may have been given lines of the project's own.
  return Object.fromEntries(
    files.filter(([path]) => path !== `${folder}/index.js` || !isFile(path)),
  );
}
