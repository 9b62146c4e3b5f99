import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { context } from 'esbuild';
import { createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import webpack from 'webpack';
import { project } from '../support/project.js';

const pluginOf = (bundler) => createRequire(import.meta.url)(`flong/${bundler}`);
const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 100 });

async function vite({ path }, options?, config?) {
  const server = await createServer({
    root: path('app'),
    logLevel: 'silent',
    plugins: [pluginOf('vite')(options)],
    server: { middlewareMode: true, ws: false },
    ...config,
  });
  onTestFinished(() => server.close());
  return server;
}

test.each(['views', '../views'])(
  'Vite sees a partial in %s being created, broken, mended, deleted and created again',
  async (partials) => {
    const folder = project({
      'app/main.js': `export { default } from './page.mustache';`,
      'app/page.mustache': '[{{>part}}]',
      [`app/${partials}/other.txt`]: '',
    });
    const server = await vite(folder, { partials });
    const render = () =>
      server.ssrLoadModule('/main.js').then(
        (main) => main.default(),
        () => 'error',
      );
    const part = `app/${partials}/part.mustache`;
    expect(await render()).toBe('[]');
    for (const [text, expected] of [
      ['a', '[a]'],
      ['{{#a}}', 'error'],
      ['b', '[b]'],
      [null, '[]'],
      ['c', '[c]'],
    ]) {
      // Watchers take quick changes for one.
      await new Promise((done) => setTimeout(done, 200));
      if (text === null) rmSync(folder.path(part));
      else folder.write({ [part]: text });
      await until(async () => expect(await render()).toBe(expected));
    }
  },
);

const dynamic = {
  'app/main.js': `import page from './views/page.mustache'; globalThis.page = page;`,
  'app/views/page.mustache': '{{>*kind}}',
  'app/views/sub/old.mustache': '',
};
const added = { 'app/views/sub/new.mustache': 'brand new' };

test('Vite sees a new file for a dynamic name', async () => {
  const folder = project(dynamic);
  const server = await vite(folder);
  const code = async () => JSON.stringify(await server.transformRequest('/views/page.mustache'));
  expect(await code()).not.toContain('sub/new');
  await new Promise((done) => setTimeout(done, 200));
  folder.write(added);
  await until(async () => expect(await code()).toContain('sub/new'));
});

test('esbuild sees a new file for a dynamic name', async () => {
  const { path, write, read } = project(dynamic);
  const plugins = [pluginOf('esbuild')()];
  const build = await context({
    entryPoints: [path('app/main.js')],
    bundle: true,
    outdir: path('out'),
    plugins,
  });
  onTestFinished(() => build.dispose());
  await build.watch();
  await until(() => read('out/main.js'));
  write(added);
  await until(() => expect(read('out/main.js')).toContain('brand new'));
});

test("webpack's disk cache sees a new file for a dynamic name", async () => {
  const { path, write, read } = project(dynamic);
  const build = () =>
    new Promise((done) => {
      const compiler = webpack({
        mode: 'development',
        context: path('app'),
        entry: './main.js',
        output: { path: path('out') },
        cache: { type: 'filesystem', cacheDirectory: path('cache') },
        plugins: [pluginOf('webpack')()],
      });
      compiler.run(() => compiler.close(done));
    });
  await build();
  write(added);
  await build();
  expect(read('out/main.js')).toContain('brand new');
});

test("Vite's optimiser takes a package that imports a template", async () => {
  const folder = project({
    'app/package.json': '{}',
    'app/node_modules/cards/package.json': '{ "name": "cards", "main": "index.js" }',
    'app/node_modules/cards/index.js': `export { default } from './card.mustache';`,
    'app/node_modules/cards/card.mustache': '<p>{{text}}</p>',
  });
  await vite(folder, undefined, { optimizeDeps: { include: ['cards'] } });
  await until(() =>
    expect(folder.read('app/node_modules/.vite/deps/cards.js')).toContain('"</p>"'),
  );
});
