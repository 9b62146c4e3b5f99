import { expect, test } from 'vitest';
import { printed, project } from '../support/project.js';

const flags = ['--import', 'flong/register', '--enable-source-maps'];

test('Node imports a template, with its includes', () => {
  const { script } = project({ 'v/a.mustache': '[{{>b}}]', 'v/b.mustache': '{{a}}' });
  expect(
    script(`import a from './v/a.mustache'; console.log(a({ a: () => '{{b}}', b: 1 }));`, flags),
  ).toEqual(printed('[1]\n'));
});

test('errors point at the template', () => {
  const { script } = project({ 'broken.lina': '\n{{#a}}', 'a.lina': '\n\n{{a}}' });
  expect(script(`import './broken.lina';`, flags).stderr).toContain(
    'broken.lina:2:1: block "a" is never closed',
  );
  expect(
    script(`import a from './a.lina'; a({ get a() { throw new Error(); } });`, flags).stderr,
  ).toMatch(/at render \(.*a\.lina:3:1\)/);
});
