// What a project has of the three things that checking needs.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface SetUp {
  /** The folder of the project's TypeScript, if that can run a content mapper. */
  readonly typescript: string | undefined;
  /** What to do, if anything is missing. */
  readonly advice: string | undefined;
}

const foldersFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];

/** Not `require.resolve`, which remembers what it found before an install. */
function packageIn(folders: readonly string[], name: string): string | undefined {
  const found = folders
    .map((folder) => join(folder, 'node_modules', name))
    .find((folder) => existsSync(join(folder, 'package.json')));
  return found && realpathSync(found);
}

function hasMappers(typescript: string): boolean {
  const { version } = JSON.parse(readFileSync(join(typescript, 'package.json'), 'utf8')) as {
    version: string;
  };
  return version.localeCompare('7.1', 'en', { numeric: true }) >= 0;
}

const namesMapper = (folder: string): boolean =>
  readdirSync(folder)
    .filter((name) => /^[jt]sconfig.*\.json$/.test(name))
    .some((name) => /"package"\s*:\s*"flong"/.test(readFileSync(join(folder, name), 'utf8')));

export function setUpOf(template: string, workspace: string): SetUp {
  const folders = foldersFrom(dirname(template));
  const installed = packageIn(folders, 'typescript');
  const typescript = installed && hasMappers(installed) ? installed : undefined;
  const open = folders.filter((folder) => folder.length >= workspace.length);
  const steps = [
    !packageIn(folders, 'flong') && 'install the package flong',
    !typescript && 'run "npm install --save-dev typescript@7.1"',
    !open.some(namesMapper) && 'add "contentMappers": [{ "package": "flong" }] to tsconfig.json',
  ].filter(Boolean);
  return {
    typescript,
    advice: steps.length > 0 ? `To have templates checked, ${steps.join(', and ')}.` : undefined,
  };
}
