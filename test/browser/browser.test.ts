import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { preview } from 'vite';
import { expect, test } from 'vitest';
import { anyPort, built, open, served } from '../support/browser.js';
import { blocksOf } from '../support/manual.js';
import { checkout, project } from '../support/project.js';

test("the Vite example renders under script-src 'self'", async () => {
  const { page, complaints } = await open(await built(join(checkout, 'examples/vite-app')));
  expect(await page.locator('li').allTextContents()).toEqual(['Set the <type> ✓', 'Ink the forme']);
  expect([await page.title(), complaints]).toEqual(['2 tasks', []]);
});

test("Vite's dev server follows a change to an include", async () => {
  const { path, write } = project();
  cpSync(join(checkout, 'examples/vite-app'), path(), { recursive: true });
  write({ 'src/list.mustache': '{{>part}}', 'src/part.mustache': 'first' });
  const { page } = await open(await served(path()));
  await page.getByText('first').waitFor();
  write({ 'src/part.mustache': 'second' });
  await expect.poll(() => page.locator('main').textContent(), { timeout: 20_000 }).toBe('second');
});

test('the run-time entries work in a browser that forbids eval, and ask once', async () => {
  const { path } = project({
    'index.html': `<meta http-equiv="Content-Security-Policy" content="script-src 'self'"><script type="module" src="main.js"></script>`,
    'main.js': `import { compile } from 'flong';
      import { run } from 'flong/luigi';
      import Mustache from 'flong/mustache';
      const compiled = ['lina', 'mustache'].map((dialect) => compile('{{a}}', { dialect })({ a: 1 }));
      document.body.textContent = [...compiled, run('%{a|hash md5}', { a: '' }), Mustache.render('{{a}}', { a: '/' })];`,
  });
  const { page, complaints } = await open(await built(path()));
  expect(await page.locator('body').textContent()).toBe(
    '1,1,d41d8cd98f00b204e9800998ecf8427e,&#x2F;',
  );
  await expect.poll(() => complaints).toEqual(['eval']);
});

test.each([
  ['script', {}],
  ['module', { 'index.html': '<main></main><script type="module" src="module.js"></script>' }],
])('the single %s works in a page with no bundler, under a strict CSP', async (_, changes) => {
  const blocks = Object.fromEntries(
    blocksOf('docs/hosts.md').map(([, name, , code]) => [name, code]),
  );
  const { path } = project({
    'index.html': blocks['index.html'],
    'page.js': blocks['page.js'],
    'module.js': `import * as Flong from './node_modules/flong/dist/flong.min.mjs';\n${blocks['page.js']}`,
    ...changes,
  });
  const headers = { 'Content-Security-Policy': "default-src 'none'; script-src 'self'" };
  const server = await preview({
    logLevel: 'silent',
    build: { outDir: path() },
    preview: { ...anyPort, headers },
  });
  const { page, complaints } = await open(server);
  expect(await page.locator('main p').textContent()).toBe('Hello Ada');
  await expect.poll(() => complaints).toEqual(['eval']);
});
