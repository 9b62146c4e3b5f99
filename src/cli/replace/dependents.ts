// Which package each dependent of the original would load. No code of theirs is run.
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, resolve } from 'node:path';
import * as tinyglobby from 'tinyglobby';
import { FileError } from '../../node/file-error.js';
import { Problems } from '../reporting/problems.js';
import { readManifest } from './manifest.js';
import { isShim, type Original } from './shim.js';

export interface Dependent {
  readonly name: string;
  /** The folder that it loads, from the project's. Absent if that is not installed. */
  readonly loads: string | undefined;
  readonly isReplaced: boolean;
}

type Locate = (name: string, from: string) => string | undefined;

const inNodeModules: Locate = (name, from) => {
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return realpathSync(folder);
  return dirname(from) === from ? undefined : inNodeModules(name, dirname(from));
};

/** Yarn's Plug'n'Play has no node_modules. */
function throughYarn(): Locate {
  if (!process.versions.pnp)
    throw new FileError('only Yarn can read this. Run the command as "yarn flong …".', '.pnp.cjs');
  const api = createRequire(resolve('package.json'))('pnpapi') as {
    resolveToUnqualified(name: string, issuer: string): string | null;
  };
  return (name, from) => {
    try {
      const folder = api.resolveToUnqualified(name, `${from}/`);
      return folder && existsSync(join(folder, 'package.json')) ? resolve(folder) : undefined;
    } catch {
      return undefined;
    }
  };
}

export function dependentsOf(original: Original): Dependent[] {
  const locate = existsSync('.pnp.cjs') ? throughYarn() : inNodeModules;
  // The packages of a workspace need not be dependencies of its root.
  const own = tinyglobby
    .globSync('**/package.json', { ignore: ['**/node_modules/**'] })
    .sort()
    .map((path) => realpathSync(dirname(path)));
  const folders = new Set(own);
  const dependents: Dependent[] = [];
  for (const folder of folders) {
    const isOwn = own.includes(folder);
    // A project's tests may hold a broken one.
    const manifest = new Problems().attempt(() => readManifest(join(folder, 'package.json'))) ?? {};
    const needs = Object.keys({
      ...manifest.dependencies,
      ...manifest.optionalDependencies,
      ...manifest.peerDependencies,
      ...(isOwn && manifest.devDependencies),
    });
    for (const need of needs) {
      const found = locate(need, folder);
      if (found) folders.add(found);
      if (need !== original) continue;
      const { name = basename(folder), version } = manifest;
      dependents.push({
        name: isOwn ? relative('', join(folder, 'package.json')) : `${name}@${version}`,
        loads: found && relative('', found),
        isReplaced: found !== undefined && isShim(found, original),
      });
    }
  }
  return dependents;
}
