// `flong/node`: templates in files.
import type { PartialLoader } from '../engine/options/options.js';
import { warnOfUnknown } from '../engine/options/unknown-options.js';
import { render } from '../engine/run/engine.js';
import { optionsFor, type FileOptions } from './files.js';
import { loaderFor, type FolderOptions } from './includes/loader.js';
import { systemPath } from './paths.js';
import { readText } from './text/read.js';

export { express, type ExpressOptions, type ViewEngine } from './views/express.js';
export { createViews, type Views, type ViewsOptions } from './views/index.js';
export { respond, type HttpResponse } from './views/respond.js';
export { started } from './views/started.js';
export type { FileOptions };

/** A `partials` option that reads files from a folder, and never from outside it. */
export function folderLoader(root: string, options: FolderOptions = {}): PartialLoader {
  const { extension, encoding } = options;
  warnOfUnknown(options, new Set(['extension', 'encoding']));
  return loaderFor([systemPath(root)], { extension, encoding });
}

/** Renders a file as it is now. What is unchanged since the last call is not parsed again. */
export function renderFile(path: string, data?: unknown, options: FileOptions = {}): string {
  return render(readText(path, options.encoding), data, optionsFor(systemPath(path), options, []));
}
