import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { blocksOf, runExamples, textOf } from '../support/manual.js';
import { bin, checkout, printed, project } from '../support/project.js';
import { tsc7 } from '../support/typescript.js';

const pages = [
  'README.md',
  'examples/README.md',
  ...readdirSync(join(checkout, 'docs')).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md'));

/** A project with the commands on hand, and the files that the examples name. */
function workspace(hasExamples = true) {
  const folder = project();
  const filter = (path) => !/(generated|dist)$/.test(path);
  if (hasExamples) {
    cpSync(join(checkout, 'examples'), folder.path('examples'), { recursive: true, filter });
    symlinkSync(join(checkout, 'dist'), folder.path('dist'));
  }
  for (const name of '@hono @types express express4 fastify hono intl-messageformat'.split(' '))
    symlinkSync(join(checkout, 'node_modules', name), folder.path(`node_modules/${name}`));
  for (const name of ['flong', 'thot'])
    symlinkSync(bin(name), folder.path(`node_modules/.bin/${name}`));
  symlinkSync(join(tsc7, '../..'), folder.path('node_modules/typescript7'));
  symlinkSync(tsc7, folder.path('node_modules/.bin/tsc'));
  for (const name of ['rollup', 'vite']) {
    symlinkSync(
      join(checkout, 'node_modules/.bin', name),
      folder.path(`node_modules/.bin/${name}`),
    );
  }
  return folder;
}

// The page of hosts needs Bun and Jest, so the tests of the installed package run it.
const runsHere = (page) =>
  page !== 'docs/hosts.md' && blocksOf(page).some(([, , language]) => language !== 'text');

test.each(pages.filter(runsHere))('the examples in %s hold', (page) =>
  // The tutorial starts in an empty folder.
  runExamples(page, workspace(page !== 'docs/tutorial.md')),
);

test('the tutorial builds the site of the examples', () => {
  const shown = Object.fromEntries(
    blocksOf('docs/tutorial.md').map(([, file, , code]) => [file, code]),
  );
  const files = readdirSync(join(checkout, 'examples/site'), { recursive: true }).filter((name) =>
    name.includes('.'),
  );
  expect(files).toContain('server.ts');
  for (const file of files) expect(shown[file], file).toBe(textOf(`examples/site/${file}`));
});

describe.each(['fastify', 'express', 'express 4', 'http', 'hono'])('the recipe for %s', (name) => {
  /** Runs some code beside the server, where `get()` fetches its page. */
  function serving(code, files = {}) {
    const folder = workspace(false);
    for (const [, file, , text] of blocksOf('docs/views.md'))
      if (file)
        folder.write({
          [file]: name === 'express 4' ? text.replace("'express'", "'express4'") : text,
        });
    folder.write(files);
    return folder.script(`import { once } from 'node:events';
      import { setTimeout as sleep } from 'node:timers/promises';
      import { app } from './with-${name.split(' ')[0]}.js';
      import { data } from './view.js';
      console.error = () => {};
      const started = app.listen({ host: '127.0.0.1', port: 0 });
      const server = app.server ?? started;
      await once(server, 'listening');
      const get = (options) => fetch('http://127.0.0.1:' + server.address().port, options);
      const failing = (time) => ({ then: (_, reject) => time ? setTimeout(reject, time, new Error('a')) : reject(new Error('a')) });
      const result = await (async () => { ${code} })();
      process.stdout.write(String(result), () => process.exit());`);
  }

  test('serves its page', () => {
    const code = `const response = await get();
      return response.headers.get('content-type') + await response.text();`;
    expect(serving(code)).toEqual(
      printed('text/html; charset=utf-8<main><li>Q &amp; A</li>\n</main>\n'),
    );
  });

  test('answers 500 before the first byte, cuts the connection after it, and outlives a visitor', () => {
    const code = `const seen = [];
      const { books } = data;
      data.books = [{ get title() { throw new Error('a'); } }];
      seen.push((await get()).status);
      data.books = failing(0);
      seen.push((await get()).status);
      data.books = failing(300);
      seen.push(await (await get()).text().then(() => 'whole', () => 'cut'));
      const closed = {};
      closed.promise = new Promise((resolve) => (closed.resolve = resolve));
      data.books = (async function* () { try { for (;;) yield await sleep(5, books[0]); } finally { closed.resolve('closed'); } })();
      await (await get()).body.cancel();
      seen.push(await closed.promise);
      data.books = books;
      return [...seen, (await get()).status];`;
    expect(serving(code)).toMatchObject({ status: 0, stdout: '500,500,cut,closed,200' });
  });

  test('answers 500 for a view that does not compile', () => {
    const broken = { 'views/books.hbs': '{{#if}}' };
    expect(serving('return (await get()).status', broken)).toMatchObject({
      status: 0,
      stdout: '500',
    });
  });
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');
  const isBroken = ([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(checkout, target))) return true;
    return (
      anchor &&
      !textOf(target)
        .match(/^#+ .*/gm)
        .map(anchorOf)
        .includes(anchor)
    );
  };
  expect(
    [...textOf(page).matchAll(/]\(([\w./-]*)(?:#([\w-]+))?\)/g)]
      .filter(isBroken)
      .map(([link]) => link),
  ).toEqual([]);
});

test('npm start prints a C header', () => {
  expect(project().run('npm', ['start', '--silent', '--prefix', checkout]).stdout).toContain(
    '\tOP_RETURN = 0xFF\n} vm_opcode;',
  );
});

test('the Express example serves its page', async () => {
  const server = spawn(process.execPath, ['examples/express-site/server.js'], {
    cwd: checkout,
    env: { PORT: '0' },
  });
  onTestFinished(() => void server.kill());
  const [address] = await once(server.stdout, 'data');
  expect(await (await fetch(`${address}`.trim())).text()).toBe(`<!doctype html>
<title>Our books</title>
<main>
  <ul>
    <li>Type &amp; Paper</li>
    <li>The Hand Press (sold out)</li>
  </ul>
</main>
`);
});
