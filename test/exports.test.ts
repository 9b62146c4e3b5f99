import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import manifest, { exports } from '../package.json';
import { packageExports, typesVersions } from '../scripts/entries.js';
import { entries } from './support/entries.js';
import { bin, checkout, printed, project } from './support/project.js';

test('the exports of package.json are made from the table of entries', async () => {
  const made = JSON.stringify({ ...manifest, exports: packageExports, typesVersions }, null, 2);
  await expect(`${made}\n`).toMatchFileSnapshot('../package.json');
});

test('the package has these entries, and no others', () => {
  const listed = entries.map(([entry]) => entry.replace('flong', '.'));
  expect(Object.keys(exports).sort()).toEqual([...listed, './package.json'].sort());
});

test.each(entries)('%s exports what it has promised, and no more', (entry, names) => {
  const script = `console.log(Object.keys(await import('${entry}')).join());`;
  expect(project().script(script)).toEqual(printed(`${names.join()}\n`));
});

test('entries share one TemplateError, by import and by require', () => {
  const script = `import { createRequire } from 'node:module';
    import { TemplateError } from 'flong';
    const require = createRequire(import.meta.url);
    const failures = [
      () => require('flong').render('{{', {}, { dialect: 'lina' }),
      () => require('flong/luigi').run('%{a}'),
      () => require('flong/mustache').render('{{#a}}'),
      () => require('flong/runtime').requireFormat(99, [{ name: '', text: '' }, 0, 0]),
    ];
    for (const fail of failures) try { fail(); } catch (error) { console.log(error instanceof TemplateError); }`;
  expect(project().script(script)).toEqual(printed('true\n'.repeat(4)));
});

test.each([
  [`require('flong').compile('%{a}', { dialect: 'luigi' })`, ''],
  [`require('flong/runtime')`, ''],
])('%s loads only the packages "%s"', (code, packages) => {
  const script = `${code}; console.log(Object.keys(require.cache).flatMap((file) => /.*node_modules.([^/]+)/.exec(file)?.[1] ?? []).join())`;
  expect(project({ 'a.cjs': script }).node(['a.cjs'])).toEqual(printed(`${packages}\n`));
});

test("importing the runtime loads its filters on first call, and then gives require's functions", () => {
  const script = `import { createRequire } from 'node:module';
    import * as runtime from 'flong/runtime';
    const require = createRequire(import.meta.url);
    const isLoaded = () => /runtime-filters|lazy-places/.test(Object.keys(require.cache).join());
    const [wasLoaded, early] = [isLoaded(), { ...runtime }];
    console.log(wasLoaded, early.snake('aB'), early.kebab('aB'), isLoaded());
    const whole = require('flong/runtime');
    console.log(Object.keys(whole).filter((name) => runtime[name] !== whole[name]));
    const isPlainFunction = (value) => /^(\\(|function|\\w+ =>)/.test(String(value)) && typeof value === 'function';
    console.log(Object.keys(whole).filter((name) => early[name] !== whole[name] && !isPlainFunction(whole[name])));`;
  expect(project().script(script)).toEqual(printed('false a_b a-b true\n[]\n[]\n'));
});

test.each([
  `const a = await import('flong/runtime'), b = require('flong/runtime');`,
  `const b = require('flong/runtime'), a = await import('flong/runtime');`,
])('import and require give the same functions: %s', (loading) => {
  const script = `import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    ${loading}
    console.log(Object.keys(b).filter((name) => a[name] !== b[name]));`;
  expect(project().script(script)).toEqual(printed('[]\n'));
});

test('one render loads its own parser, and no pass or code generator', () => {
  const { node } = project({
    'a.hbs': '{{a}}',
    'list.cjs': `process.on('exit', () => console.log(...new Set(Object.keys(require.cache).join().match(/(?<=lazy-)\\w+/g))))`,
  });
  const library = `require('flong').render('{{a}}', {}, { dialect: 'handlebars' })`;
  for (const args of [
    ['-e', library],
    [bin('flong'), 'render', 'a.hbs'],
  ])
    expect(node(['--require', './list.cjs', ...args])).toEqual(printed('handlebars\n'));
});

test.each([
  ['mustache', 29_400],
  ['handlebars', 42_000],
  ['luigi', 42_000],
  ['lina', 42_000],
  ['thot', 42_000],
])('a bundle of flong/%s holds no other dialect, and at most %d bytes gzipped', (entry, most) => {
  const { metafile, outputFiles } = buildSync({
    stdin: {
      contents: `import * as all from 'flong/${entry}'; globalThis.all = all;`,
      resolveDir: checkout,
    },
    ...{ bundle: true, minify: true, metafile: true, write: false, format: 'esm' },
    // These two read files.
    ...(/lina|thot/.test(entry) && {
      platform: 'node',
      conditions: ['module'],
      packages: 'external',
      alias: { [`flong/${entry}`]: `./dist/esm/${entry}.js` },
    }),
  });
  const held = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
    ([, { bytesInOutput }]) => bytesInOutput > 0,
  );
  expect([
    ...new Set(held.flatMap(([path]) => /dialects\/(?!shared)(\w+)\//.exec(path)?.[1] ?? [])),
  ]).toEqual([entry]);
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(most);
});
