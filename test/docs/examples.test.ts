import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { blocksOf, runExamples, textOf } from '../support/manual.js';
import { bin, checkout, project } from '../support/project.js';
import { tsc7 } from '../support/typescript.js';

const pages = [
  'README.md',
  'examples/README.md',
  ...readdirSync(join(checkout, 'docs')).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md'));

/** A project with the commands on hand, and the files that the examples name. */
function workspace() {
  const folder = project();
  const filter = (path) => !/(generated|dist)$/.test(path);
  cpSync(join(checkout, 'examples'), folder.path('examples'), { recursive: true, filter });
  symlinkSync(join(checkout, 'dist'), folder.path('dist'));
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
  runExamples(page, workspace()),
);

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
