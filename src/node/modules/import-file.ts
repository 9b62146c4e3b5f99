import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Helpers } from '../../engine/options/options.js';
import { FileError, messageOf } from '../file-error.js';
import { systemPath } from '../paths.js';

/** Runs a user's module, and gives its exports. `what` is what errors call them. */
export async function importFile(path: string, what: string): Promise<Record<string, unknown>> {
  try {
    return (await import(pathToFileURL(resolve(systemPath(path))).href)) as Record<string, unknown>;
  } catch (cause) {
    throw new FileError(`cannot load ${what}: ${messageOf(cause)}`, path, { cause });
  }
}

/** A module's named exports, and the members of its default export. */
export function functionsOf({ default: fallback, ...named }: Record<string, unknown>): Helpers {
  const exported = Object.entries({ ...(fallback as object), ...named });
  return Object.fromEntries(exported.filter(([, value]) => typeof value === 'function')) as Helpers;
}
