// `flong replace`, judged by the package managers themselves.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { run, tarballIn } from '../support/installed.js';
import { project } from '../support/project.js';

let tools, dependencies;

beforeAll(() => {
  tools = mkdtempSync(join(tmpdir(), 'flong-managers-'));
  const managers = [
    'pnpm@12',
    'pnpm9@npm:pnpm@9',
    'pnpm10.4@npm:pnpm@10.4',
    'pnpm10@npm:pnpm@10',
    'yarn@1',
    'berry@npm:@yarnpkg/cli-dist@4',
  ];
  run(
    tools,
    'npm',
    'install',
    '--prefix',
    '.',
    '--prefer-offline',
    '--no-audit',
    '--ignore-scripts',
    ...managers,
  );
  mkdirSync(join(tools, 'library'));
  const needs = { handlebars: '^4', mustache: '^4' };
  writeFileSync(
    join(tools, 'library/package.json'),
    JSON.stringify({ name: 'library', version: '1.0.0', dependencies: needs }),
  );
  const paths = [
    'handlebars',
    'handlebars/runtime',
    'handlebars/dist/cjs/handlebars.js',
    'mustache',
  ];
  writeFileSync(
    join(tools, 'library/index.js'),
    `module.exports = ${JSON.stringify(paths)}.map((path) => require(path));`,
  );
  dependencies = {
    flong: `file:${tarballIn(tools)}`,
    library: `file:${join(tools, run(tools, 'npm', 'pack', '--silent', './library'))}`,
  };
});

afterAll(() => rmSync(tools, { recursive: true, force: true }));

const script = (path) => () => [process.execPath, join(tools, 'node_modules', path)];

/** How to start each, what it needs to install in CI, how it runs a command of the project, and more for package.json. */
const managers = {
  npm: [() => ['npm'], ['--prefer-offline', '--no-audit'], ['exec', '--no', '--']],
  'pnpm 12': [script('pnpm/bin/pnpm.mjs'), ['--no-frozen-lockfile'], ['exec']],
  'pnpm 10': [script('pnpm10/bin/pnpm.cjs'), ['--no-frozen-lockfile'], ['exec']],
  'pnpm 10, beside resolutions': [
    script('pnpm10/bin/pnpm.cjs'),
    ['--no-frozen-lockfile'],
    ['exec'],
    { resolutions: { other: '1.0.0' } },
  ],
  'pnpm 10.4': [script('pnpm10.4/bin/pnpm.cjs'), ['--no-frozen-lockfile'], ['exec']],
  'pnpm 9': [script('pnpm9/bin/pnpm.cjs'), ['--no-frozen-lockfile'], ['exec']],
  'Yarn 1': [script('yarn/bin/yarn.js'), ['--ignore-engines'], ['--silent', 'exec', '--']],
  'Yarn 4': [script('berry/bin/yarn.js'), ['--no-immutable'], ['exec']],
};

test.each(Object.entries(managers))(
  'with %s, a dependency gets Flong in place of its engine',
  { timeout: 300_000 },
  (_, [starter, installing, executing, more]) => {
    const app = project({
      'package.json': JSON.stringify(
        { name: 'app', license: 'MIT', dependencies, ...more },
        null,
        2,
      ),
      'a.mjs': `import loaded from 'library';
        import Handlebars from 'flong/handlebars';
        import Mustache from 'flong/mustache';
        import { compile } from 'handlebars';
        const own = [Handlebars, Handlebars, Handlebars, Mustache];
        console.log(loaded.every((each, place) => each === own[place]), compile === Handlebars.compile);`,
    });
    rmSync(app.path('node_modules'), { recursive: true });
    const registry = run(tools, 'npm', 'config', 'get', 'registry');
    const env = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name))),
      npm_config_registry: registry,
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_ENABLE_TELEMETRY: '0',
      YARN_CACHE_FOLDER: join(tools, 'cache'),
    };
    const [command, ...first] = starter();
    const manager = (...args) => app.run(command, [...first, ...args], { env });
    const flong = (line) => manager(...executing, 'flong', ...line.split(' '));
    const succeeds = (result) => expect(result.status, result.stdout + result.stderr).toBe(0);

    succeeds(manager('install', ...installing));
    expect(flong('replace handlebars --check')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('library@1.0.0 loads the original, from '),
    });
    succeeds(flong('replace handlebars'));
    // pnpm would install before it runs the next command.
    succeeds(manager('install', ...installing));
    succeeds(flong('replace mustache'));
    succeeds(manager('install', ...installing));
    for (const name of ['handlebars', 'mustache'])
      expect(flong(`replace ${name} --check`)).toMatchObject({
        status: 0,
        stdout: expect.stringContaining('library@1.0.0 loads Flong'),
      });
    const result = manager(...executing, 'node', 'a.mjs');
    expect(result.stdout, result.stderr).toBe('true true\n');
    expect(flong('replace handlebars').stdout).toMatch(/^Nothing to change/);
  },
);
