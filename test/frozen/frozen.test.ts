import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entries, unfrozen } from '../support/entries.js';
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

test('the frozen modules import every export of the runtime', () => {
  const code = folders
    .flatMap((folder) =>
      readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8')),
    )
    .join('\n');
  const imported = code
    .match(/^import .*/gm)
    .join()
    .match(/\w+/g);
  const exported = entries.flatMap(([entry, names]) =>
    entry.startsWith('flong/runtime') ? names : [],
  );
  expect(exported.filter((name) => !imported.includes(name)).sort()).toEqual(unfrozen.toSorted());
});
