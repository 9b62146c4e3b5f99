import { once } from 'node:events';
import * as chokidar from 'chokidar';
import { messageOf } from '../../node/file-error.js';
import { complain } from '../report.js';
import type { Build } from './build.js';

// Editors save in several steps, and chokidar drops a file's events for 50 ms after one.
const QUIET_MILLISECONDS = 80;

/** Builds now and after each change, until the process is stopped. */
export async function watch(build: Build, paths: string[]): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const watcher = chokidar.watch(paths, {
    ignoreInitial: true,
    ignored: /(^|[\\/])\.git([\\/]|$)/,
  });
  watcher.on('error', (error) => complain(`flong: cannot watch: ${messageOf(error)}\n`));
  watcher.on('all', (event, path) => {
    if (!build.noteChange(path, event === 'change')) return;
    clearTimeout(timer);
    timer = setTimeout(() => build.run(), QUIET_MILLISECONDS);
  });
  // Watching starts first, so that no edit falls between it and the build.
  await once(watcher, 'ready');
  build.run();
  complain('Watching for changes.\n');
}
