import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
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
