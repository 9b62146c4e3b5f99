import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build as esbuild } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { blocksOf } from '../support/manual.js';
import { printed, project } from '../support/project.js';

const load = (name) => `await import('${import.meta.resolve(name)}')`;

/** Each builds `main.js` to `out/main.js`, and gives the files that it would watch. */
const builds = {
  rollup: `const bundle = await (${load('rollup')}).rollup({ input: 'main.js', plugins: [plugin], external: /^flong/ });
    await bundle.write({ dir: 'out' });
    return bundle.watchFiles;`,
  vite: `const watched = [];
    const spy = { ...plugin, load: { ...plugin.load, handler(...args) {
      const context = Object.create(this, { addWatchFile: { value: (file) => watched.push(file) }, ...Object.fromEntries(['error', 'warn'].map((name) => [name, { value: this[name].bind(this) }])) });
      return plugin.load.handler.apply(context, args);
    } } };
    const rollupOptions = { input: 'main.js', output: { entryFileNames: 'main.js' } };
    await (${load('vite')}).build({ logLevel: 'warn', plugins: [spy], build: { outDir: 'out', rollupOptions } });
    return watched;`,
  esbuild: `const watched = [];
    const spy = { name: 'spy', setup: (build) => plugin.setup({ ...build, onLoad: (filter, load) =>
      build.onLoad(filter, async (args) => { const result = await load(args); watched.push(...result?.watchFiles ?? []); return result; }) }) };
    await (${load('esbuild')}).build({ entryPoints: ['main.js'], bundle: true, outdir: 'out', plugins: [spy], logLevel: 'warning' });
    return watched;`,
  webpack: `const webpack = (${load('webpack')}).default;
    const config = { mode: 'production', entry: './main.js', output: { path: process.cwd() + '/out' }, plugins: [plugin] };
    const { compilation } = await new Promise((done, fail) => webpack(config, (error, stats) => (error ? fail(error) : done(stats))));
    if (compilation.errors.length > 0) throw compilation.errors[0];
    for (const { message } of compilation.warnings) console.warn(message);
    return [...compilation.fileDependencies];`,
};

const app = {
  'main.js': `import { compile } from 'flong';
    import page from './views/page.mustache';
    import note from './views/note.luigi';
    const inline = compile('%%A.upcase%%', { dialect: 'thot' });
    console.log(page({ a: '<' }), note({ a: 'x' }), inline({ a: 'y' }));`,
  'views/page.mustache': '[{{>part}}]',
  'views/part.mustache': '{{a}}',
  'views/note.luigi': '%{a | twice}',
  'filters.js': 'export const twice = (text) => text + text;',
};

/** What makes each build one for a server. Rollup cannot tell. */
const forServer = {
  vite: ['build: {', 'build: { ssr: true,'],
  esbuild: ['bundle: true,', "bundle: true, platform: 'node',"],
  webpack: ["mode: 'production',", "mode: 'production', target: ['node20', 'es2022'],"],
};

/** Minifying is most of webpack's time, and these tests only run the result. */
const unminified = (code) =>
  code.replace('entry:', 'optimization: { minimize: false }, performance: false, entry:');

test.each(Object.keys(forServer))('%s builds for speed where the target is a server', (bundler) => {
  const folder = project({
    'main.js': `import { compile } from 'flong'; import page from './a.hbs';
      console.log(page({ a: 1 }), typeof page.bytes, typeof compile('a', { dialect: 'thot' }).bytes);`,
    'a.hbs': '{{> b}}',
    'b.hbs': '{{a}}',
    ...(bundler === 'webpack' && { 'out/package.json': '{}' }),
  });
  const built = (code, options) => {
    const script = `import flong from 'flong/${bundler}'; const plugin = flong({ ${options} });
      await (async () => { ${unminified(code)} })();`;
    expect(folder.script(script)).toEqual(printed(''));
    return folder.node(['out/main.js']);
  };
  const server = builds[bundler].replace(...forServer[bundler]);
  expect(built(server, '')).toEqual(printed('1 function function\n'));
  expect(built(server, "optimize: 'size'").stdout).toMatch(/^1 undefined/);
  expect(built(builds[bundler], '').stdout).toMatch(/^1 undefined/);
});

describe.each(Object.entries(builds))('%s', (bundler, code) => {
  const build = ({ script }, options = '') =>
    script(`import flong from 'flong/${bundler}';
      const plugin = flong({ filters: 'filters.js', ${options} });
      console.log(await (async () => { ${code} })().catch((error) => error.message));`);

  test('builds an app that holds no compiler, and watches its includes', () => {
    const folder = project(app);
    expect(build(folder)).toEqual(
      printed(expect.stringContaining(folder.path('views/part.mustache'))),
    );
    expect(folder.node(['--disallow-code-generation-from-strings', 'out/main.js'])).toEqual(
      printed('[&lt;] xx Y\n'),
    );
    expect(folder.read('out/main.js')).not.toMatch(/from 'flong'|unclosed-tag/);
  });

  test('bundles a shared partial once, in a cycle too', () => {
    const folder = project({
      'main.js': `import a from './views/a.mustache'; import b from './views/b.mustache';
        console.log(a({ next: { next: null } }), b({}));`,
      'views/a.mustache': 'a{{>parts/shared}}',
      'views/b.mustache': 'b{{>parts/shared}}',
      'views/parts/shared.mustache': '<shared>{{#next}}{{>b}}{{/next}}',
      'filters.js': '',
    });
    build(folder, 'sourceText: false');
    expect(folder.node(['out/main.js'])).toEqual(printed('a<shared>b<shared> b<shared>\n'));
    expect(folder.read('out/main.js').match(/<shared>/g)).toHaveLength(1);
  });

  test('warns of a missing layout, and of a tag from Handlebars', () => {
    const { status, stderr } = build(
      project({ ...app, 'views/part.mustache': '{{<up}}{{/up}}{{else}}' }),
    );
    expect(status).toBe(0);
    expect(stderr).toContain('part.mustache:1:1: no template to include for "up"');
    expect(stderr).toContain('part.mustache:1:15: Mustache has no else');
  });

  test('reports a broken include at its line', () => {
    const { stdout } = build(project({ ...app, 'views/part.mustache': '\n {{#a}}' }));
    expect(stdout).toContain('part.mustache:2:2: block "a" is never closed');
  });
});

test('a browser bundle can require flong/mustache', async () => {
  const { path, node } = project({
    'main.cjs': `console.log(require('flong/mustache').render('{{a}}', { a: 1 }));`,
  });
  await esbuild({ entryPoints: [path('main.cjs')], bundle: true, outfile: path('out.js') });
  expect(node(['out.js'])).toEqual(printed('1\n'));
});

test.each([
  ['webpack', `import text from './a.mustache' with { type: 'text' };`],
  ['webpack', `import text from './a.mustache?raw';`],
  ['webpack', `const text = new URL('./a.mustache', import.meta.url);`],
  ['vite', `import text from './a.mustache?raw';`],
  ['esbuild', `import text from './a.mustache' with { type: 'text' };`],
])('%s is left to serve %s', (bundler, line) => {
  const { script, path, read } = project({
    'main.js': `${line} console.log(text);`,
    'a.mustache': '{{#unclosed}}',
  });
  const rules = `module: { rules: [{ resourceQuery: /raw/, type: 'asset/source' }] }, mode:`;
  const result = script(`import flong from 'flong/${bundler}'; const plugin = flong();
    await (async () => { ${builds[bundler].replace('mode:', rules)} })();`);
  expect(result).toEqual(printed(''));
  expect(
    readdirSync(path('out'))
      .map((name) => read(`out/${name}`))
      .join(),
  ).toContain('{{#unclosed}}');
});

test.each([
  ['vite', 'build: {', 'resolve: { alias }, build: {'],
  ['webpack', 'mode:', 'resolve: { alias }, mode:'],
  ['esbuild', 'bundle: true,', 'bundle: true, alias,'],
])("with %s, the manual's aliases give Flong for each of their paths", (bundler, before, after) => {
  const [, , , aliases] = blocksOf('docs/replacing.md').find(([, file]) => file === 'aliases.js');
  const paths = aliases.match(/[\w/.]+(?='?: ')/g);
  const imports = paths.map((path, place) => `import engine${place} from '${path}';`);
  const { script, node } = project({
    'aliases.js': aliases,
    'main.js': `${imports.join('\n')} import own from 'flong/handlebars'; import other from 'flong/mustache';
      console.log([${paths.map((_, place) => `engine${place}`)}].filter((each) => each === own || each === other).length);`,
  });
  const building = `import flong from 'flong/${bundler}'; import alias from './aliases.js'; const plugin = flong();
    await (async () => { ${unminified(builds[bundler].replace(before, after))} })();`;
  expect(script(building)).toEqual(printed(''));
  expect(node(['out/main.js'])).toEqual(printed('7\n'));
});

test("esbuild leaves another plugin's virtual files to it", () => {
  const script = `import flong from 'flong/esbuild';
    const virtual = { name: 'virtual', setup(build) {
      build.onResolve({ filter: /^virtual/ }, ({ path }) => ({ path: '/nowhere/' + path }));
      build.onLoad({ filter: /nowhere/ }, () => ({ contents: 'export default 1' }));
    } };
    await (${load('esbuild')}).build({ entryPoints: ['main.js'], bundle: true, outdir: 'out', plugins: [flong(), virtual] });`;
  const folder = project({
    'main.js': `import a from 'virtual.js'; import b from 'virtual.hbs'; console.log(a + b);`,
  });
  expect(folder.script(script)).toEqual(printed(''));
  expect(folder.node(['out/main.js'])).toEqual(printed('2\n'));
});

test("webpack's map leads through an earlier loader's to the source", () => {
  const folder = project({
    'main.js': `import { compile } from 'flong';\nconsole.log(compile('a', { dialect: 'lina' })());\nthrow new Error();`,
    'shift.cjs': `const { MagicString } = require('${createRequire(import.meta.url).resolve('magic-string')}');
      module.exports = function (code) {
        const edit = new MagicString(code).prepend('\\n'.repeat(7));
        this.callback(null, edit.toString(), edit.generateMap({ source: this.resourcePath, hires: true, includeContent: true }));
      };`,
  });
  const rules = `[{ test: /main.js$/, loader: process.cwd() + '/shift.cjs' }]`;
  const script = `import flong from 'flong/webpack';
    const output = { path: process.cwd() + '/out', filename: 'main.cjs' };
    const config = { mode: 'development', devtool: 'source-map', entry: './main.js', output, module: { rules: ${rules} }, plugins: [flong()] };
    (${load('webpack')}).default(config, (error, stats) => console.log(error ?? stats.compilation.errors));`;
  expect(folder.script(script)).toEqual(printed('[]\n'));
  expect(folder.node(['--enable-source-maps', 'out/main.cjs']).stderr).toMatch(/main\.js:3:\d/);
});
