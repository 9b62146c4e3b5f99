import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { printed, project } from '../support/project.js';

const footer = `<footer>${'The same on every page. '.repeat(10)}{{year}}</footer>`;

const site = {
  'v/layout.mustache': '<main>{{$body}}none{{/body}}</main>{{>parts/footer}}',
  'v/parts/footer.mustache': footer,
  'v/one.mustache': '{{<layout}}{{$body}}{{#tree}}{{>even}}{{/tree}}{{/body}}{{/layout}}',
  'v/two.mustache': '{{>parts/footer}}',
  'v/even.mustache': '({{#next}}{{>odd}}{{/next}})',
  'v/odd.mustache': '[{{#next}}{{>even}}{{/next}}]',
  'v/pick.hbs': '{{#each kinds}}{{> (lookup . "name")}}{{/each}}',
  'v/frame.hbs': '<{{> @partial-block}}|{{> side}}>',
  'v/framed.hbs': '{{#> frame}}{{#*inline "side"}}s{{/inline}}{{name}}{{/frame}}',
};

describe.each([
  ['esm', 'size'],
  ['cjs', 'size'],
  ['esm', 'speed'],
  ['cjs', 'speed'],
])('as %s, for %s', (format, goal) => {
  const build = `build v --out out --format ${format} --optimize ${goal}`;

  test('layouts, cycles and dynamic names work across modules, cold and hot', () => {
    const { flong, script } = project(site);
    expect(flong(build).status).toBe(0);
    const user = `import odd from './out/odd.mustache.js';
      import all from './out/index.js';
      const tree = { next: { next: { next: null } } };
      const render = () => [
        odd(tree),
        all['one.mustache']({ tree, year: 1999 }),
        all['pick.hbs']({ kinds: [{ name: 'framed' }] }),
      ].join();
      console.log(...new Set(Array.from({ length: 300 }, render)));`;
    expect(script(user)).toEqual(
      printed(`[([])],<main>([()])</main>${footer.replace('{{year}}', '1999')},<framed|s>\n`),
    );
  });

  test('a partial is in one module, however many include it', () => {
    const { flong, path, read } = project(site);
    flong(build);
    const holders = readdirSync(path('out'), { recursive: true }).filter(
      (name) => name.endsWith('.js') && read(`out/${name}`).includes('<footer>'),
    );
    expect(holders).toEqual(['parts/footer.mustache.js']);
  });

  test('without the source, an error keeps its place and its includes', () => {
    const { flong, script, read } = project({
      'v/page.lina': 'a\r\n {{>part}}',
      'v/part.lina': `${'.'.repeat(200)}\n\n  {{secretName:hex}}`,
    });
    flong(`${build} --no-source`);
    const user = `import page from './out/page.lina.js';
      try { page({ secretName: 'x' }); } catch (error) { console.log(error.message, [error.frame]); }`;
    expect(script(user)).toEqual(
      printed(
        `part.lina:3:3: filter "hex" works only on integers\n  included from page.lina:2:2 [ '' ]\n`,
      ),
    );
    expect(read('out/part.lina.js') + read('out/part.lina.js.map')).not.toContain('{{');
  });
});

test('a partial from outside SRC gets a module too, which the index leaves out', () => {
  const { flong, script } = project({
    'v/a.lina': '{{>shared}}',
    'v/b.lina': '{{>shared}}',
    'p/shared.lina': 'S',
  });
  expect(flong('build v --out out --partials p').stderr).toContain('10 files written');
  expect(
    script(`import all from './out/index.js'; console.log(Object.keys(all), all['b.lina']());`),
  ).toEqual(printed(`[ 'a.lina', 'b.lina' ] S\n`));
});

test.each(['esm', 'cjs'])('a module for speed has typed bytes and write, as %s', (format) => {
  const user = `import page from './out/page.lina.js';
    const data = { rows: ['é', 'b'] };
    const chunks = [page.bytes(data)];
    page.write(data, (chunk) => chunks.push(chunk));
    console.log(chunks.map((chunk) => new TextDecoder().decode(chunk)).join());`;
  const { flong, script, typeErrors } = project({
    'v/page.lina': '{{#rows}}<{{.}}>{{/rows}}',
    'user.ts': user,
  });
  flong(`build v --out out --optimize speed --format ${format}`);
  expect(script(user)).toEqual(printed('<é><b>,<é><b>\n'));
  expect(typeErrors(['user.ts'])).toEqual([]);
});
