import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { checkout, project } from './project.js';

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

/** Packs the last build into a folder, and gives the file's path. */
export const tarballIn = (folder) =>
  `${folder}/${run(checkout, 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', folder).split('\n').at(-1)}`;

/** A project that has what npm installs for its package.json and these packages, and no link to the checkout. */
export function installed(files, ...packages) {
  const app = project(files);
  rmSync(app.path('node_modules'), { recursive: true });
  run(app.path(), 'npm', 'install', '--prefer-offline', '--no-audit', ...packages);
  return app;
}
