import { expect, test } from 'vitest';
import { printed, project } from '../support/project.js';

const link = '<a href="{{u}}">';
const hostile = ['--escape', 'auto', '--set', 'u=javascript:f()'];

const replacedIn = (name) => ({
  ...printed('<a href="about:invalid">'),
  stderr: expect.stringMatching(new RegExp(`^${name}:1:10: warning: this value was replaced`)),
});

test("the format comes from the template's name, and then from the output's", () => {
  const thot = '<a href="%%U%%">';
  const { flong, read } = project({ 'a.html.thot': thot, 'a.thot': thot, 'a.txt.hbs': link });
  expect(flong(['render', 'a.html.thot', ...hostile])).toEqual(replacedIn('a.html.thot'));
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
  expect(run('mustache')).toEqual(replacedIn('<stdin>'));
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
  ).toEqual([0, ['unprotected b.txt.hbs:1', ...lines]]);
});

test('with the option, check reports every refusal and no such warning', () => {
  const files = { 'a.hbs': `${risky}\n<script>/{{a}}/</script>` };
  expect(findings(files, '--escape', 'auto')).toEqual([
    1,
    ['unsafe-place a.hbs:6', 'unsafe-place a.hbs:9'],
  ]);
});

test('each file of a folder gets the format of its own name', () => {
  const names = ['a.yaml', '.env', '.env.local', 'a.sh', 'a.csv', 'a.txt', 'a.md'];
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
  ['a.txt.hbs', '{{u}}{{u}}', /a.txt.hbs:1:1: warning: .* says text/],
  ['Dockerfile.hbs', '{{u}}{{u}}', /Dockerfile.hbs:1:1: warning: .* not HTML/],
  ['a.yaml.tpl.hbs', '{{u}}', /a.yaml.tpl.hbs:1:1: warning: .* says yaml/],
  ['env.example.hbs', 'A={{u}}', /env.example.hbs:1:3: warning: .* says env/],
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

const auto = '--escape auto --set u=a&b';

test('a file that is not HTML and has no format is not escaped, with one warning', () => {
  const names = [
    'nginx.conf',
    'Dockerfile',
    'Dockerfile.dev',
    'a.ini',
    'a.sql',
    'a.py',
    'a.ts',
    'Order.cs',
  ];
  const files = Object.fromEntries(
    [...names, 'mail.pl', 'mail.cs'].map((name) => [`src/${name}.hbs`, '{{u}} {{u}}']),
  );
  const { flong, read, script } = project(files);
  for (const command of [`render src -o out ${auto}`, 'build src -o built --escape auto']) {
    const warned = flong(command).stderr.match(/(?<=src\/).*(?=\.hbs:1:1: warning: no value)/g);
    expect(warned.sort()).toEqual(names.toSorted());
  }
  expect(new Set(names.map((name) => read(`out/${name}`)))).toEqual(new Set(['a&b a&b']));
  expect(read('out/mail.pl') + read('out/mail.cs')).not.toContain('a&b');
  const library = script(`import { compile } from 'flong';
    for (const u of '&&') console.log(compile('{{u}}', { filename: 'a.sql.hbs', escape: 'auto' })({ u }));`);
  expect(library).toMatchObject({
    stdout: '&\n&\n',
    stderr: expect.stringMatching(/^flong: warning: a.sql.hbs: no value.*\n$/),
  });
});

test.each(['"escape": "auto",', ''])(
  'the key formats names a format, and ends the warning: %s',
  (escape) => {
    const formats = '{ "*.conf": "none", "src/bin/*": "shell", "out/*.cfg": "yaml" }';
    const { flong, read, script } = project({
      'flong.config.json': `{ ${escape} "formats": ${formats} }`,
      'src/etc/nginx.conf.hbs': '{{u}}',
      'src/bin/run.hbs': '{{u}}',
      'a.hbs': '{{u}}',
    });
    expect(flong('render src -o out --set u=&')).toEqual(printed(''));
    expect(flong('render a.hbs -o out/a.cfg --set u=&')).toEqual(printed(''));
    expect(['etc/nginx.conf', 'bin/run', 'a.cfg'].map((name) => read(`out/${name}`))).toEqual([
      '&',
      "'&'",
      '"&"',
    ]);
    expect(flong('check src --json').stdout).toBe('[]\n');
    expect(flong('build src -o built').stderr).not.toContain('warning');
    const users = `import run from './built/bin/run.hbs.js'; import { createViews } from 'flong/node';
    console.log(run({ u: '&' }), createViews({ root: 'src' })('etc/nginx.conf')({ u: '&' }));`;
    expect(script(users)).toEqual(printed("'&' &\n"));
    expect(flong('render src/bin/run.hbs --escape html --set u=&').stdout).toBe('&amp;');
  },
);

test('a wrong format is an error at its line', () => {
  const { flong } = project({
    'flong.config.json': '{ "formats": {\n"*.x": "yml" } }',
    'a.hbs': '',
  });
  expect(flong('render a.hbs')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/json:2:8: .*"yaml"/),
  });
});

test('the name of the output can make a Compose file of YAML', () => {
  const { flong, read } = project({ 'a.yaml.hbs': 'a: {{u}}' });
  flong('render a.yaml.hbs -o compose.yaml --escape auto --set u=$a');
  expect(read('compose.yaml')).toBe('a: $$a');
});

test.each([
  ['a.json', '[\n{{u}},\n]', 3],
  ['a.jsonl', '{{u}}\n{{u}} {{{u}}}\n', 2],
  ['a.yaml', 'a: !Ref b\n---\n{{u}}: 1\n{{u}}: 2\n', 4],
  ['a.toml', 'a = {{u}}\nb = {{{u}}}\n', 2],
])(
  'a command warns, with the line, where the %s that it wrote does not parse',
  (name, source, line) => {
    const { flong, has } = project({ [`src/${name}.hbs`]: source, 'rows.csv': 'n\n1\n2\n' });
    for (const [command, output] of [
      [`src/${name}.hbs`, '<stdout>'],
      [`src/${name}.hbs -o b`, 'b'],
      ['src -o out', `out/${name}`],
      [`src/${name}.hbs --each rows.csv`, '<stdout>'],
      [`src/${name}.hbs --each rows.csv -o rows/{{n}}`, 'rows/1'],
    ]) {
      const { status, stderr } = flong(`render ${command} --escape auto --set u=secret`);
      expect([status, stderr]).toEqual([
        0,
        expect.stringMatching(new RegExp(`^${output}:${line}:\\d+: warning: .* not parse .*\n$`)),
      ]);
      expect(stderr).not.toContain('secret');
      expect(output === '<stdout>' || has(output)).toBe(true);
    }
  },
);

test("it does not warn of what the file's readers take", () => {
  const { flong } = project({
    'src/tsconfig.json.hbs': '// a\n[{{u}},]',
    'src/a.jsonl.hbs': '{{u}}\n\n{{u}}\n',
    'src/a.yaml.hbs':
      'a: &a !GetAtt [b, {{u}}]\n? [b]\n: !!binary aa==\nc: !If {<<: {d: *a} }\n---\n',
  });
  expect(flong(`render src -o out ${auto}`)).toEqual(printed(''));
});
