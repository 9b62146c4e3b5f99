import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as acorn from 'acorn';
import { expect, onTestFinished, test } from 'vitest';
import { bin, checkout, printed, project } from '../support/project.js';
import { tsc7 } from '../support/typescript.js';

const pages = [
  'README.md',
  'examples/README.md',
  ...readdirSync(join(checkout, 'docs')).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md'));

const textOf = (page) => readFileSync(join(checkout, page), 'utf8');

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

/** Turns each statement before `// => value` or `// throws message` into an assertion. */
function withAssertions(code) {
  const statements = acorn
    .parse(code, { ecmaVersion: 'latest', sourceType: 'module' })
    .body.map(({ start, end }) => {
      const statement = code.slice(start, end);
      const [, kind, expected] = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(end)) ?? [];
      if (kind === '=>') return `assert.deepEqual(${statement.slice(0, -1)}, ${expected});`;
      if (kind !== 'throws') return statement;
      return `assert.throws(() => { ${statement} }, ({ message }) => message.endsWith(${JSON.stringify(expected)}));`;
    });
  return [`import assert from 'node:assert/strict';`, ...statements].join('\n');
}

const runners = {
  js: (code, { script }) => expect(script(withAssertions(code))).toEqual(printed('')),
  ts(code, { write, typeErrors }) {
    write({ 'example.ts': code });
    expect(typeErrors(['example.ts'])).toEqual([]);
  },
  console(transcript, { run }) {
    for (const step of transcript.split(/^\$ /m).slice(1)) {
      const [command, ...output] = step.split('\n');
      const env = { npm_config_update_notifier: 'false', npm_config_offline: 'true' };
      expect(run('sh', ['-c', `exec 2>&1; ${command}`], { env }), command).toEqual(
        printed(output.join('\n')),
      );
    }
  },
  // These cannot run here. CI runs the first, and the tests below run the others.
  sh: (line) =>
    expect([
      'npm ci && npm test',
      'npm ci && npm start',
      'node examples/express-site/server.js',
    ]).toContain(line.trim()),
  text: () => {},
};

const blocksOf = (page) => [...textOf(page).matchAll(/^(?:`(\S+)`:\n\n)?```(\w+)\n([^]*?)^```/gm)];

test.each(pages.filter((page) => blocksOf(page).some(([, , language]) => language !== 'text')))(
  'the examples in %s hold',
  (page) => {
    const folder = workspace();
    for (const [, file, language, code] of blocksOf(page)) {
      if (file) folder.write({ [file]: code });
      else runners[language](code, folder);
    }
  },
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
