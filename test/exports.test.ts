import { expect, test } from 'vitest';
import { exports } from '../package.json';
import { entries } from './support/entries.js';
import { printed, project } from './support/project.js';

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
  [`require('flong').compile('%{a}', { dialect: 'luigi' })`, 'astring'],
  [`require('flong/runtime')`, ''],
])('%s loads only the packages "%s"', (code, packages) => {
  const script = `${code}; console.log(Object.keys(require.cache).flatMap((file) => /.*node_modules.([^/]+)/.exec(file)?.[1] ?? []).join())`;
  expect(project({ 'a.cjs': script }).node(['a.cjs'])).toEqual(printed(`${packages}\n`));
});
