import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addedByFormat4, asyncAddedByFormat4, entries } from '../support/entries.js';
import { printed, project } from '../support/project.js';

const folders = readdirSync(import.meta.dirname)
  .filter((name) => name.startsWith('format-'))
  .map((name) => join(import.meta.dirname, name));

test.each(folders.map((folder, index) => [index + 1, folder]))(
  'modules of format %i print what they printed when released',
  (_, folder) => {
    const { path, node, read } = project();
    cpSync(folder, path(), { recursive: true });
    expect(node(['--disallow-code-generation-from-strings', 'run.js'])).toEqual(
      printed(read('expected.txt')),
    );
  },
);

test('the frozen modules use every export of the released runtime', () => {
  const code = folders
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true })
        .filter((name) => name.endsWith('js'))
        .map((name) => readFileSync(join(folder, name), 'utf8')),
    )
    .join('\n');
  const used = code
    .match(/^import .*|(?<=\b(flong|waiting|lambdas)\.)\w+/gm)
    .join()
    .match(/\w+/g);
  const exported = entries.flatMap(([entry, names]) =>
    entry.startsWith('flong/runtime') ? names : [],
  );
  const unreleased = `${addedByFormat4} ${asyncAddedByFormat4}`.split(/\s+/);
  expect(exported.filter((name) => !used.includes(name) && !unreleased.includes(name))).toEqual([]);
});

test.each([2, 3])(
  "a build reads the record of format %i, and removes that build's files alone",
  (format) => {
    const { path, flong, write } = project({ 'views/new.hbs': '' });
    cpSync(join(import.meta.dirname, `format-${format}/size`), path('out'), { recursive: true });
    write({ 'out/own.js': '' });
    expect(flong('build views --out out').status).toBe(0);
    expect(readdirSync(path('out')).filter((name) => name.endsWith('.js'))).toEqual([
      'index.js',
      'new.hbs.js',
      'own.js',
    ]);
  },
);
