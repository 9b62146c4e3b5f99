import { existsSync, writeFileSync } from 'node:fs';
import { FileError } from '../../node/file-error.js';
import { Staging } from '../../node/output/staging.js';
import { oneOf, readArguments, UsageError } from '../arguments/index.js';
import { say } from '../reporting/report.js';
import { dependentsOf } from './dependents.js';
import { readManifest } from './manifest.js';
import {
  checkIsRoot,
  managerOf,
  managers,
  overridingFiles,
  type Manager,
} from './package-managers.js';
import { originals, shimFiles, type Changes, type Original } from './shim.js';

const help = `Usage: flong replace handlebars|mustache [OPTION...]

Has this project and all its dependencies load Flong in place of that package. It writes a small
package into shims/, and tells your package manager to use that. It installs nothing.

      --check                 Write nothing. Tell what each installed dependent loads,
                              and exit 1 if any still gets the original.
      --package-manager NAME  ${managers.join(', ')} (default: the project's)
  -h, --help                  Show this
`;

const flags = { check: { type: 'boolean' }, 'package-manager': { type: 'string' } } as const;

/** Writes all of them or none, and gives those that differed. */
function write(changes: Changes): string[] {
  const staging = new Staging('.', { isCheck: false, setsModes: false });
  try {
    for (const [name, text] of Object.entries(changes))
      staging.add(name, (path) => writeFileSync(path, text, { flag: 'wx' }));
    const outdated = [...staging.outdated()].sort();
    const [obstacle] = staging.commit();
    if (obstacle) throw obstacle;
    return outdated;
  } finally {
    staging.discard();
  }
}

function replace(name: Original, given: Manager | undefined): number {
  const manifest = readManifest('package.json');
  checkIsRoot();
  const manager = given ?? managerOf(manifest);
  const written = write({ ...shimFiles(name), ...overridingFiles(name, manager, manifest) });
  const hasFlong =
    manifest.dependencies?.flong ??
    (manifest.devDependencies?.[name] && manifest.devDependencies.flong);
  say([
    written.length > 0 ? `Wrote ${written.join(', ')}.` : 'Nothing to change.',
    ...(hasFlong
      ? []
      : ['Add flong to the dependencies in package.json, since the shim loads it.']),
    'Next, run:',
    `  ${manager} install`,
    `  ${manager === 'npm' ? 'npx' : manager} flong replace ${name} --check`,
  ]);
  return 0;
}

function check(name: Original): number {
  readManifest('package.json');
  if (!['node_modules', '.pnp.cjs'].some(existsSync))
    throw new FileError('nothing is installed yet', 'node_modules');
  const dependents = dependentsOf(name);
  const left = dependents.filter(({ loads, isReplaced }) => loads !== undefined && !isReplaced);
  const lines = dependents.map((each) => {
    const other =
      each.loads === undefined
        ? 'nothing: it is not installed'
        : `the original, from ${each.loads}`;
    return `${each.name} loads ${each.isReplaced ? 'Flong' : other}`;
  });
  const verdict =
    left.length > 0
      ? `Run "flong replace ${name}", and install again. If the original stays, remove node_modules and the lockfile first.`
      : `No package loads the original ${name}.`;
  say([...lines, verdict]);
  return left.length > 0 ? 1 : 0;
}

export function replaceCommand(args: string[]): number {
  const { values, positionals } = readArguments(args, flags, help);
  const name = originals.find((each) => each === positionals.join(' '));
  if (!name) throw new UsageError(`name the package to replace: ${originals.join(' or ')}`);
  const manager = oneOf('package-manager', values['package-manager'], managers);
  return values.check ? check(name) : replace(name, manager);
}
