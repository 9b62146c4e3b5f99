import { expect, test } from 'vitest';
import { printed, project } from '../support/project.js';

const files = {
  'src/a.hbs': '{{#each rows}}{{shout .}}{{/each}}{{late}}',
  'helpers.js': 'export const shout = async (text) => text + "!";',
  'data.js':
    'export default { rows: (async function* () { yield "a"; yield "b"; })(), late: Promise.resolve(1) };',
  'rows.csv': 'late\nx\ny\n',
};

test('render awaits helpers and data modules, for each destination', () => {
  const { flong, read } = project(files);
  const flags = '--helpers helpers.js --data data.js';
  expect(flong(`render src/a.hbs ${flags}`)).toEqual(printed('a!b!1'));
  flong(`render src/a.hbs ${flags} -o one`);
  flong(`render src ${flags} -o out`);
  expect([read('one'), read('out/a')]).toEqual(['a!b!1', 'a!b!1']);
  expect(
    flong('render src/a.hbs --helpers helpers.js --set-json rows=[1] --each rows.csv'),
  ).toEqual(printed('1!x1!y'));
});

test.each([
  ['Promise.reject(new Error("no"))', /no/],
  ['new Promise(() => {})', /never settles/],
])('%s fails the command, and no file is written', (late, message) => {
  const { flong, has } = project({
    'a.hbs': 'a{{late}}',
    'data.js': `export default { get late() { return ${late}; } };`,
  });
  expect(flong('render a.hbs --data data.js -o out')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(has('out')).toBe(false);
});

test.each(['', '--helpers helpers.js'])(
  'output that is larger than the heap reaches standard output (%j)',
  (flags) => {
    const { run } = project({
      ...files,
      'a.hbs': `{{#each a}}{{#each ../a}}{{.}}${'x'.repeat(99)}{{/each}}{{/each}}`,
      'a.json': JSON.stringify({ a: Array(1000).fill(1) }),
    });
    const command = `node --max-old-space-size=48 node_modules/flong/dist/bin/flong.cjs render a.hbs --data a.json ${flags} | wc -c`;
    expect(run('sh', ['-c', command]).stdout.trim()).toBe('100000000');
  },
);

test('a module that is built with --async waits without eval', () => {
  const { flong, script } = project(files);
  expect(flong('build src -o out --async --helpers helpers.js').status).toBe(0);
  const code = `import page from './out/a.hbs.js'; import data from './data.js';
    process.stdout.write(await new Response(page.stream(data)).text() + await page.async({ late: 2 }) + page({ late: 3 }));`;
  expect(script(code, ['--disallow-code-generation-from-strings'])).toEqual(printed('a!b!123'));
});
