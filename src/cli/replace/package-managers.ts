// Each package manager has its own way to give every dependency the shim.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import * as yaml from 'js-yaml';
import { FileError } from '../../node/file-error.js';
import { withSettings, type Manifest, type Setting } from './manifest.js';
import { folderOfShim, type Changes, type Original } from './shim.js';

const WORKSPACE = 'pnpm-workspace.yaml';

const filesOf = {
  pnpm: ['pnpm-lock.yaml', WORKSPACE],
  yarn: ['yarn.lock', '.yarnrc.yml'],
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
};

export type Manager = keyof typeof filesOf;

export const managers = Object.keys(filesOf) as Manager[];

const textOf = (path: string): string => (existsSync(path) ? readFileSync(path, 'utf8') : '');

const managersIn = (folder: string): Manager[] =>
  managers.filter((name) => filesOf[name].some((file) => existsSync(join(folder, file))));

/** Overrides count only at the root of a workspace, and are silently ignored below it. */
export function checkIsRoot(): void {
  if (managersIn('.').length > 0) return;
  for (let folder = resolve(); folder !== (folder = dirname(folder));) {
    const manifest = join(folder, 'package.json');
    const isRoot =
      existsSync(join(folder, WORKSPACE)) ||
      (existsSync(manifest) && /"workspaces"\s*:/.test(readFileSync(manifest, 'utf8')));
    if (isRoot) throw new FileError('run this in the root of the workspace, which is here', folder);
  }
}

export function managerOf({ packageManager }: Manifest): Manager {
  const named = (text: string | undefined): Manager | undefined =>
    managers.find((name) => text?.startsWith(name));
  const [found, rival] = named(packageManager) ? [named(packageManager)] : managersIn('.');
  const isOther = packageManager ?? ['bun.lock', 'bun.lockb', 'deno.lock'].find(existsSync);
  if (rival || (!found && isOther))
    throw new FileError(
      `name its package manager with --package-manager: ${managers.join(', ')}`,
      'package.json',
    );
  return found ?? named(process.env.npm_config_user_agent) ?? 'npm';
}

/** As major and minor. Nothing, if the project shows no sign of it. */
function pnpmVersion({ packageManager }: Manifest): readonly [number, number] | undefined {
  const signs = [
    packageManager,
    textOf('node_modules/.modules.yaml'),
    process.env.npm_config_user_agent,
  ];
  const [, major, minor = 0] = /pnpm[@/](\d+)(?:\.(\d+))?/.exec(signs.join()) ?? [];
  return major === undefined ? undefined : [+major, +minor];
}

/**
 * Before 10.5, pnpm reads overrides only in package.json, and after 10 only in its own file. In
 * between, any that package.json has hide those of that file.
 */
function placesForPnpm(manifest: Manifest): { inManifest: boolean; inWorkspace: boolean } {
  const isHiding = (manifest.pnpm?.overrides ?? manifest.resolutions) !== undefined;
  const version = pnpmVersion(manifest);
  if (!version)
    return { inManifest: isHiding || !/^overrides:/m.test(textOf(WORKSPACE)), inWorkspace: true };
  const [major, minor] = version;
  const inManifest = major < 10 || (major === 10 && (minor < 5 || isHiding));
  return { inManifest, inWorkspace: !inManifest };
}

function workspaceWith(name: Original, link: string): string {
  // Before 10.5, pnpm refuses this file without its packages.
  const text = existsSync(WORKSPACE) ? textOf(WORKSPACE) : 'packages:\n  - .\n';
  const isSet = (given: string): boolean => {
    try {
      return (yaml.load(given) as Manifest['pnpm'])?.overrides?.[name] === link;
    } catch {
      return false;
    }
  };
  if (isSet(text)) return text;
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const [block] = /^overrides:.*(\r?\n([ \t#].*|(?=\r?\n)))*/m.exec(text) ?? [];
  const line = `${lineEnd}${/\n( +)[^\s#]/.exec(block ?? '')?.[1] ?? '  '}${name}: ${link}`;
  const old = new RegExp(`\\r?\\n +['"]?${name}['"]?:.*`);
  const changed = block
    ? text.replace(block, () => block.replace(old.test(block) ? old : /(?=\r?\n|$)/, line))
    : `${text}${/(^|\n)$/.test(text) ? '' : lineEnd}overrides:${line}${lineEnd}`;
  if (!isSet(changed))
    throw new FileError(
      `put "${name}: ${link}" under its overrides, and run this again`,
      WORKSPACE,
    );
  return changed;
}

export function overridingFiles(name: Original, manager: Manager, manifest: Manifest): Changes {
  const link = `${manager === 'npm' ? 'file:' : 'link:./'}${folderOfShim(name)}`;
  const listed = (['dependencies', 'devDependencies', 'optionalDependencies'] as const).filter(
    (section) => manifest[section]?.[name] !== undefined,
  );
  const own = (listed.length > 0 ? listed : ['dependencies']).map((section): Setting => [
    [section, name],
    link,
  ]);
  const withOwn = (...more: Setting[]): Changes => ({
    'package.json': withSettings('package.json', [...own, ...more]),
  });
  if (manager === 'npm') return withOwn([['overrides', name], `$${name}`]);
  if (manager === 'yarn') return withOwn([['resolutions', name], link]);
  const { inManifest, inWorkspace } = placesForPnpm(manifest);
  return {
    ...(inManifest ? withOwn([['pnpm', 'overrides', name], link]) : withOwn()),
    ...(inWorkspace && { [WORKSPACE]: workspaceWith(name, link) }),
  };
}
