import { rmSync } from 'node:fs';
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

test.each(['--import', '--require'])(
  'after %s, require gives a template too, wherever it lies',
  (flag) => {
    const outside = project({ 'far.thot': '%%A%%' });
    rmSync(outside.path('node_modules'), { recursive: true });
    const { node } = project({
      'v/a.hbs': '[{{>b}}]',
      'v/b.hbs': '{{a}}',
      'v/C.LINA': '{{a}}',
      'v/broken.hbs': '\n{{#if a}}',
      'main.cjs': `for (const name of ['./v/a.hbs', './v/C.LINA', ${JSON.stringify(outside.path('far.thot'))}, './v/broken.hbs', './v/a'])
      try { console.log(require(name)({ a: 1 })); } catch ({ code }) { console.log(code); }`,
    });
    expect(node([flag, 'flong/register', 'main.cjs'])).toEqual(
      printed('[1]\n1\n1\nunclosed-block\nMODULE_NOT_FOUND\n'),
    );
  },
);

test('a module is built for speed, unless the config says otherwise', () => {
  const { script } = project({
    'a.hbs': '',
    'small/a.hbs': '',
    'small/flong.config.json': '{ "optimize": "size" }',
  });
  const code = `import a from './a.hbs'; import small from './small/a.hbs';
    console.log(typeof a.bytes, typeof small.bytes);`;
  expect(script(code, flags)).toEqual(printed('function undefined\n'));
});
