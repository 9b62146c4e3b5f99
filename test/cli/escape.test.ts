import { expect, test } from 'vitest';
import { printed, project } from '../support/project.js';

const link = '<a href="{{u}}">';
const hostile = ['--escape', 'auto', '--set', 'u=javascript:f()'];

test("the format comes from the template's name, and then from the output's", () => {
  const thot = '<a href="%%U%%">';
  const { flong, read } = project({ 'a.html.thot': thot, 'a.thot': thot, 'a.txt.hbs': link });
  expect(flong(['render', 'a.html.thot', ...hostile])).toEqual(printed('<a href="about:invalid">'));
  expect(flong(['render', 'a.thot', ...hostile])).toEqual(printed('<a href="javascript:f()">'));
  flong(['render', 'a.thot', '-o', 'b.html', ...hostile]);
  flong(['render', 'a.txt.hbs', '-o', 'c.html', ...hostile]);
  expect([read('b.html'), read('c.html')]).toEqual([
    '<a href="about:invalid">',
    '<a href="javascript:f()">',
  ]);
});

test('standard input needs its format named, unless its dialect is one for HTML', () => {
  const { flong } = project();
  const run = (dialect) => flong(['render', '--dialect', dialect, ...hostile], { input: link });
  expect(run('mustache')).toEqual(printed('<a href="about:invalid">'));
  expect(run('lina')).toMatchObject({ status: 2, stderr: expect.stringContaining('auto:html') });
});

test('the path of a record is not escaped', () => {
  const { flong, read } = project({ 'a.hbs': '{{n}}', 'rows.csv': 'n\na&b\n' });
  flong(['render', 'a.hbs', '--each', 'rows.csv', '-o', 'out/{{n}}.html', '--escape', 'auto']);
  expect(read('out/a&b.html')).toBe('a&amp;b');
});

test('a built module escapes a partial for the place that includes it', () => {
  const { flong, script } = project({
    'src/page.hbs': '<script>a = {{> value}}</script>{{> value}}',
    'src/value.hbs': '{{u}}',
  });
  expect(flong(['build', 'src', '-o', 'out', '--escape', 'auto']).status).toBe(0);
  expect(
    script(`import page from './out/page.hbs.js'; process.stdout.write(page({ u: '<' }))`),
  ).toEqual(printed('<script>a = "\\u003c"</script>&lt;'));
});

const findings = (files, ...flags) => {
  const { status, stdout } = project(files).flong(['check', '.', '--json', ...flags]);
  return [
    status,
    JSON.parse(stdout).map(({ code, filename, line }) => `${code} ${filename}:${line}`),
  ];
};

const risky = [
  '<p title="{{a}}"><a href="/{{a}}">{{a}}<script>{{{a}}}</script>',
  '<script>f({{a}})</script>',
  `<b onclick="f('{{a}}')">`,
  '<b style="color: {{a}}">',
  '<b class={{a}}>',
  '<iframe srcdoc="{{a}}"></iframe>',
  link,
  link,
].join('\n');

test('without the option, check warns of each unprotected tag, and once a file of links', () => {
  const lines = [2, 3, 4, 5, 6, 7].map((line) => `unprotected a.hbs:${line}`);
  expect(
    findings({ 'a.hbs': risky, 'b.txt.hbs': risky, 'c.lina': risky.replace('{{{a}}}', '') }),
  ).toEqual([0, lines]);
});

test('with the option, check reports every refusal and no such warning', () => {
  const files = { 'a.hbs': `${risky}\n<script>/{{a}}/</script>` };
  expect(findings(files, '--escape', 'auto')).toEqual([
    1,
    ['unsafe-place a.hbs:6', 'unsafe-place a.hbs:9'],
  ]);
});

test('each file of a folder gets the format of its own name', () => {
  const names = ['a.yaml', '.env', '.env.local', 'a.sh', 'a.csv', 'a.txt', 'a.conf'];
  const { flong, read } = project(
    Object.fromEntries(
      names.map((name) => [`src/${name}.hbs`, name.includes('env') ? 'A={{u}}' : '{{u}}']),
    ),
  );
  expect(flong(['render', 'src', '-o', 'out', '--escape', 'auto', '--set', 'u=& #,'])).toEqual(
    printed(''),
  );
  expect(names.map((name) => read(`out/${name}`))).toEqual([
    '"& #,"',
    "A='& #,'",
    "A='& #,'",
    "'& #,'",
    '"& #,"',
    '& #,',
    '&amp; #,',
  ]);
});

test.each([
  ['a.env.hbs', 'A={{{u}}}\nB={{u}}{{u}}', /a.env.hbs:2:3: warning: .* says env/],
  ['a.hbs', '{{u}} {{shell u}} {{shell u}}', /a.hbs:1:7: warning: .* filter shell/],
])('without the option, %s gets one warning from each command', (name, source, warning) => {
  const { flong } = project({ [`src/${name}`]: source });
  for (const command of [
    `render src/${name}`,
    'render src -o out',
    'check src',
    'build src -o built',
  ]) {
    const { status, stderr } = flong(command);
    expect([status, stderr.match(/warning:/g).length]).toEqual([0, 1]);
    expect(stderr).toMatch(warning);
  }
  expect(flong(`render src/${name} --escape none`).stderr).toBe('');
});
