import { expect, test } from 'vitest';
import { configSchema } from '../../src/node/config/options.js';
import { printed, project } from '../support/project.js';
import { mappedProject } from '../support/typescript.js';

test('the schema for editors is made from the table of options', async () => {
  await expect(`${JSON.stringify(configSchema(), null, 2)}\n`).toMatchFileSnapshot(
    '../../config.schema.json',
  );
});

const site = {
  'app/flong.config.json': `{
    // Comments are allowed.
    "partials": ["one", "two"],
    "aliases": { "logo": "art/l.hbs" },
    "helpers": "helpers.cjs",
    "locale": "de",
    "escape": "auto",
  }`,
  'app/helpers.cjs': 'exports.twice = (n) => n * 2;',
  'app/one/a.hbs': '{{twice n}}',
  'app/two/a.hbs': 'hidden',
  'app/two/b.hbs': '{{number n}}',
  'app/art/l.hbs': '<a href="{{u}}">',
  'app/views/deep/page.hbs': '{{> a}} {{> b}} {{> logo}}',
  'data.json': '{ "n": 1000, "u": "javascript:x" }',
};
const page = '2000 1.000 <a href="about:invalid">';
const showing = (path) =>
  `import page from '${path}'; process.stdout.write(page(${site['data.json']}));`;
const main = showing('./app/views/deep/page.hbs');

test.each(
  Object.entries({
    'flong render': ({ flong }) => flong('render app/views/deep/page.hbs --data data.json'),
    'flong build'({ flong, script }) {
      expect(flong('build app/views --out out').status).toBe(0);
      return script(showing('./out/deep/page.hbs.js'));
    },
    'flong/register': ({ script }) => script(main, ['--import', 'flong/register']),
    'flong/register, by require': ({ node }) =>
      node([
        '--require',
        'flong/register',
        '--input-type=commonjs',
        '-e',
        `process.stdout.write(require('./app/views/deep/page.hbs')(${site['data.json']}))`,
      ]),
    'a plugin'({ write, script, node }) {
      write({ 'main.js': main });
      const build = `import flong from 'flong/esbuild'; import { build } from '${import.meta.resolve('esbuild')}';
        await build({ entryPoints: ['main.js'], bundle: true, outdir: 'out', plugins: [flong()] });`;
      expect(script(build)).toEqual(printed(''));
      return node(['out/main.js']);
    },
    createViews: ({ script }) =>
      script(`import { createViews } from 'flong/node';
        process.stdout.write(createViews({ root: 'app/views' })('deep/page')(${site['data.json']}));`),
  }),
)('%s uses the config above the template', (_, render) => {
  const stderr = expect.stringMatching(/^.*l\.hbs:1:10: .*this value was replaced/);
  expect(render(project(site))).toEqual({ ...printed(page), stderr });
});

test('flong check finds the helpers and partials that it names', () => {
  expect(project(site).flong('check app/views')).toMatchObject({
    status: 0,
    stderr: 'Checked 1 template: 0 errors, 0 warnings.\n',
  });
});

test('compile and renderFile never read it', () => {
  const { script } = project({ 'flong.config.json': '{ broken', 'a.hbs': '{{number 1000}}' });
  expect(
    script(`import { render } from 'flong'; import { renderFile } from 'flong/node';
      console.log(render('{{number 1000}}', {}, { filename: 'a.hbs' }), renderFile('a.hbs', {}));`),
  ).toEqual(printed('1,000 1,000\n'));
});

test('the nearest one counts, whole, and a flag wins over it', () => {
  const { flong, read } = project({
    'flong.config.json': '{ "locale": "de", "strict": true }',
    'v/a.txt.hbs': '{{{number 1000.5}}}',
    'v/in/flong.config.json': '{ "locale": "de-CH" }',
    'v/in/b.txt.hbs': '{{number 0.5}}{{missing}}',
  });
  expect(flong('render v -o out').status).toBe(0);
  expect([read('out/a.txt'), read('out/in/b.txt')]).toEqual(['1.000,5', '0.5']);
  expect(flong('render v/a.txt.hbs --locale en')).toEqual(printed('1,000.5'));
});

test('a build is redone when its config changes', () => {
  const { flong, write, script } = project({
    'flong.config.json': '{ "locale": "de" }',
    'v/a.hbs': '{{number n}}',
  });
  flong('build v --out out');
  write({ 'flong.config.json': '{ "locale": "en" }' });
  flong('build v --out out');
  expect(script(showing('./out/a.hbs.js'))).toEqual(printed('1,000'));
});

test.each([
  ['"stirct": true', '2:1: unknown option "stirct". Did you mean "strict"?'],
  ['"strict": "yes"', '2:11: strict must be true or false'],
  ['"escape": "htlm"', '2:11: escape must be one of "auto"'],
  ['"limits": { "output": -1 }', '2:23: output must be a whole number'],
  ['"knownHelpers": ["a", 1]', '2:23: each of knownHelpers must be a string'],
  ['"partials": [".", "none"]', '2:19: no folder is at this path'],
  ['"aliases": { "a": "none" }', '2:19: no file is at this path'],
  ['"locale": "no such"', '2:11: '],
  ['"__proto__": {}', '2:1: unknown option "__proto__"'],
  ['"strict" true', '2:10: '],
])('%s is an error at its line', (entry, message) => {
  const { flong } = project({ 'flong.config.json': `{\n${entry}\n}`, 'a.hbs': '' });
  for (const command of ['render a.hbs', 'names a.hbs', 'check a.hbs', 'build a.hbs --out out'])
    expect(flong(command), command).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`flong.config.json:${message}`),
    });
});

test('a limit may be written as any whole number of JSON', () => {
  const { flong } = project({
    'flong.config.json': '{ "limits": { "output": 2.0 } }',
    'a.hbs': '{{a}}',
  });
  expect(flong('render a.hbs --set a=12')).toEqual(printed('12'));
  expect(flong('render a.hbs --set a=123').stderr).toContain('a.hbs:1:1');
});

test('knownHelpers quiets check, for those names alone', () => {
  const { flong } = project({
    'flong.config.json': '{ "knownHelpers": ["asset"] }',
    'a.hbs': '{{asset "a"}}{{aset "a"}}',
  });
  const { stderr } = flong('check a.hbs');
  expect(stderr).toContain('a.hbs:1:14');
  expect(stderr).not.toContain('a.hbs:1:1:');
});

test('the mapper reads it', () => {
  const { errors } = mappedProject({
    'flong.config.json': '{ "helpers": "h.ts", "knownHelpers": ["asset"], "partials": "parts" }',
    'h.ts': 'export const twice = (n: number): number => n * 2;',
    'parts/row.hbs': '',
    'v/a.hbs': '{{! @data { s: string } }}{{> row}}{{asset s}}\n{{twice s}}',
  });
  expect(errors()).toEqual([expect.stringMatching(/^v\/a.hbs:2:9: .*'number'/)]);
});
