import { once } from 'node:events';
import { basename, resolve } from 'node:path';
import * as chokidar from 'chokidar';
import { messageOf } from '../../node/file-error.js';
import { complain } from '../reporting/report.js';
import type { Build } from './build.js';

// Editors save in several steps, and chokidar drops a file's events for 50 ms after one.
const QUIET_MILLISECONDS = 80;

/** Builds now and after each change, until the process is stopped. */
export async function watch(build: Build, paths: string[]): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const named = new Set(paths.map((path) => resolve(path)));
  const watcher = chokidar.watch([...named], {
    ignoreInitial: true,
    ignored: (path) => ['.git', 'node_modules'].includes(basename(path)) && !named.has(path),
  });
  const run = (): void => {
    build.run();
    watcher.add([...build.sharedFiles, ...build.partialFolders]);
  };
  watcher.on('error', (error) => complain(`flong: cannot watch: ${messageOf(error)}\n`));
  watcher.on('all', (event, path) => {
    if (!build.noteChange(path, event === 'change')) return;
    clearTimeout(timer);
    timer = setTimeout(run, QUIET_MILLISECONDS);
  });
  // Watching starts first, so that no edit falls between it and the build.
  await once(watcher, 'ready');
  run();
  complain('Watching for changes.\n');
}
