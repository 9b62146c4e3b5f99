import { expect, test } from 'vitest';
import { precompileCalls } from '../../src/plugin/inline/index.js';
import { printed, project } from '../support/project.js';

const named = `import { compile } from 'flong';`;
const call = `('%{a}', { dialect: 'luigi' })`;

test.each([
  ['a new name', `import { compile as make } from 'flong'; const t = make${call};`],
  ['a namespace', `import * as flong from 'flong'; const t = flong.compile${call};`],
  [
    'joined strings and partials',
    `${named} const t = compile(\`{{>\` + 'p}}', { filename: 'a.lina', partials: { p: '{{a}}' } });`,
  ],
  [
    'names that helpers have',
    `${named} const explain = 0, flongTemplate1 = 0, t = compile${call};`,
  ],
])('a call with %s is replaced', (_, module) => {
  const { code } = precompileCalls(`${module} console.log(t({ a: 'ok' }));`, 'a.js', false);
  expect(code).not.toContain(`'flong'`);
  expect(project().script(code)).toEqual(printed('ok\n'));
});

test('TypeScript is read too', () => {
  const module = `${named} const t: unknown = compile<{ a: 1 }>('%{a}', { dialect: 'luigi' } as const);`;
  expect(precompileCalls(module, 'a.ts', false).code).toContain(
    'const t: unknown = flongTemplate1;',
  );
});

test.each([
  `${named} compile(source, { dialect: 'luigi' });`,
  `${named} compile(\`\${a}\`, { dialect: 'luigi' });`,
  `${named} compile('', { dialect });`,
  `${named} compile('', { dialect: 'luigi', ...more });`,
  `${named} compile('', { dialect: 'luigi', filters: { f() {} } });`,
  `${named} compile('', { dialect: 'luigi', backend: 'interpreter' });`,
  `${named} function f(compile) { compile${call}; }`,
  `import { compile } from 'other'; compile${call};`,
])('%s is left alone', (module) => {
  expect(precompileCalls(module, 'a.js', false)).toBeUndefined();
});

test('a broken template fails at its call', () => {
  expect(() =>
    precompileCalls(`${named}\n  compile('{{', { dialect: 'lina' });`, 'a.js', false),
  ).toThrow(/^a\.js:2:3: .*unclosed tag/);
});
