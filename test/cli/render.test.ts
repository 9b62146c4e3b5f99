import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { bin, printed, project } from '../support/project.js';

test('it renders a file, or standard input', () => {
  const { flong } = project({ 'a.LINA': '{{#a}}{{.}}{{/a}}', 'data.json': '{ "a": [1, 2] }' });
  expect(flong('render a.LINA --data data.json')).toEqual(printed('12'));
  expect(flong('render a.LINA --data -', { input: 'a: 3' })).toEqual(printed('3'));
  expect(flong('render --dialect luigi --set a.b=x=y', { input: '%{a.b}' })).toEqual(
    printed('x=y'),
  );
});

test('it renders much data', () => {
  const { flong } = project({
    'a.lina': '{{#a}}{{.}}{{/a}}',
    'data.json': JSON.stringify({ a: Array(1e5).fill(1) }),
  });
  expect(flong('render a.lina --data data.json')).toEqual(printed('1'.repeat(1e5)));
});

test('later data wins, key by key, and the environment is off unless asked for', () => {
  const { flong } = project({
    't.lina': '{{o.a}} {{o.b}} {{o.c}} {{E}} {{F}}',
    '1.yaml': 'o: { a: 1, b: 1, c: 1 }',
    '2.toml': 'F = "file"\n[o]\nb = 2\nc = 2',
  });
  const line = 'render t.lina --set o.c=3 --data 1.yaml --data 2.toml';
  const env = { E: 'env', F: 'env' };
  expect(flong(line, { env })).toEqual(printed('1 2 3  file'));
  expect(flong(`${line} --env`, { env })).toEqual(printed('1 2 3 env file'));
});

test('for Thot, a later key wins in any case', () => {
  const { flong } = project({ 't.thot': '%%HOST%%', 'a.env': 'host=file' });
  expect(flong('render t.thot --data a.env --set HOST=set')).toEqual(printed('set'));
});

test('a Thot token with no value and no default gets a warning', () => {
  const { flong } = project({ 't.thot': '%%HOST%%:%%PORT(80)%%%%HOST%%' });
  expect(flong('render t.thot --set hots=a')).toEqual({
    status: 0,
    stdout: ':80',
    stderr: expect.stringMatching(/^t.thot:1:1: warning: HOST has no value.*"hots"\?\n.*\n.*\n$/),
  });
});

test('__proto__ is only a key', () => {
  const { flong } = project({
    't.mustache': '{{a}}|{{__proto__.a}}{{__proto__.b}}',
    'd.json': '{"__proto__": {"b": 2}}',
  });
  expect(flong('render t.mustache --data d.json --set __proto__.a=1')).toEqual(printed('|12'));
});

test('it takes filters, escaping and strictness', () => {
  const { flong } = project({
    't.lina': '{{a:twice}}{{b}}',
    'f.js': 'export const twice = (text) => text + text;',
  });
  expect(flong('render t.lina --filters f.js --escape html --set a=<')).toEqual(
    printed('&lt;&lt;'),
  );
  expect(flong('render t.lina --filters f.js --strict --set a=<').stderr).toContain(
    't.lina:1:12: unknown key: b',
  );
});

describe('includes', () => {
  const files = {
    'site/pages/near.lina': 'near',
    'site/far.lina': 'far',
    'site/raw.txt': 'raw',
    'secret.lina': 'secret',
  };

  test('come from beside the file, then from the root', () => {
    const { flong } = project({
      ...files,
      'site/near.lina': 'hidden',
      'site/pages/t.lina': '{{>near}} {{>far}} {{>../raw.txt}}',
    });
    expect(flong('render site/pages/t.lina --partials site')).toEqual(printed('near far raw'));
  });

  test.each(['../secret', 'ABSOLUTE', 'link', 'up/secret'])(
    'never come from outside the root: %s',
    (name) => {
      const { flong, path, write } = project(files);
      symlinkSync(path('secret.lina'), path('site/link.lina'));
      symlinkSync(path(), path('site/up'));
      write({ 'site/t.lina': `{{>${name.replace('ABSOLUTE', path('secret'))}}}` });
      expect(flong('render site/t.lina')).toEqual({
        status: 1,
        stdout: '',
        stderr: expect.stringMatching(/outside the root.*--partials/),
      });
    },
  );
});

describe('failure', () => {
  test('prints the message and the frame, and touches no output', () => {
    const { flong, read } = project({ 't.luigi': 'ok\n%{nmae}', out: 'old' });
    const stderr =
      't.luigi:2:1: unknown key: nmae. Did you mean "name"?\n  2 | %{nmae}\n    | ^^^^^^^\n';
    expect(flong('render t.luigi --set name=x')).toEqual({ status: 1, stdout: '', stderr });
    expect([flong('render t.luigi -o out').status, read('out')]).toEqual([1, 'old']);
  });

  test.each([
    ['', 2, 'name a command'],
    ['rendr', 2, 'Did you mean "render"?'],
    ['render', 2, '--dialect'],
    ['render t.lina --dat x', 2, 'Did you mean "--data"?'],
    ['render t.lina --set x', 2, 'KEY=VALUE'],
    ['render t.lina --escape latex', 2, 'html, xml, json, shell, none'],
    ['render t.lina --encoding morse', 2, 'unknown encoding'],
    ['render t.lina t.lina', 2, 'one template'],
    ['render --dialect lina --data -', 2, 'cannot both'],
    ['render none.lina', 1, 'none.lina: cannot read it: no such file'],
    ['render t.lina --data .', 1, 'it is a folder'],
    ['render t.lina --partials none', 1, 'must name a folder'],
    ['render t.lina --filters t.lina', 1, 'cannot load these filters'],
  ])('of "flong %s" exits %i', (line, status, message) => {
    const result = project({ 't.lina': 'a b' }).flong(line);
    expect(result).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });
});

describe('output', () => {
  const shell = (script) => ['-c', script, process.execPath, bin('flong')];

  test("keeps a file's mode, and goes through a link", () => {
    const { flong, path, read } = project({ 't.lina': 'new', real: 'old' });
    chmodSync(path('real'), 0o751);
    symlinkSync('real', path('link'));
    expect(flong('render t.lina -o link')).toEqual(printed(''));
    expect([
      read('real'),
      statSync(path('real')).mode & 0o777,
      lstatSync(path('link')).isSymbolicLink(),
    ]).toEqual(['new', 0o751, true]);
  });

  test('that does not fit leaves the old file whole, and nothing else', () => {
    const { run, read, path } = project({ 't.lina': 'x'.repeat(1e5), 'out/file': 'old' });
    const { status, stderr } = run('sh', shell('ulimit -f 8; "$0" "$1" render t.lina -o out/file'));
    expect([status, stderr]).toEqual([1, 'out/file: cannot write it: file too large\n']);
    expect([read('out/file'), readdirSync(path('out'))]).toEqual(['old', ['file']]);
  });

  test.each(['/dev/stdout', '/dev/fd/1', 'link'])('to %s goes on from where the shell is', (to) => {
    const { run, read, path } = project({ 't.lina': 'render\n' });
    symlinkSync('/dev/stdout', path('link'));
    run('sh', shell(`{ echo a; "$0" "$1" render t.lina -o ${to}; echo b; } > log`));
    expect(read('log')).toBe('a\nrender\nb\n');
  });

  test('refuses a read-only file', () => {
    const { flong, read, path } = project({ 't.lina': 'new', out: 'old' });
    chmodSync(path('out'), 0o444);
    expect([flong('render t.lina -o out'), read('out')]).toEqual([
      { status: 1, stdout: '', stderr: 'out: cannot write it: it is read-only\n' },
      'old',
    ]);
  });

  test.each(['1', '1234567'])('goes into a writable file in a read-only folder: %s', (text) => {
    const { node, read, path } = project({
      't.lina': text,
      'out/file': 'old',
      // Root may write anywhere.
      'as-nobody.cjs': `require(${JSON.stringify(bin('flong'))});
        if (process.getuid() === 0) process.setuid(65534);`,
    });
    chmodSync(path(), 0o755);
    chmodSync(path('out/file'), 0o666);
    chmodSync(path('out'), 0o555);
    const result = node(['as-nobody.cjs', 'render', 't.lina', '-o', 'out/file']);
    chmodSync(path('out'), 0o755);
    expect([result, read('out/file')]).toEqual([printed(''), text]);
  });

  test.each([
    ['render t.thot -o /dev/stdout', 0],
    ['check t.thot', 0],
    ['nonsense', 2],
  ])('of "flong %s" to closed pipes leaves the status %i', (line, status) => {
    const { run, read } = project({ 't.thot': '%%A%%'.padEnd(1e6) });
    run('sh', shell(`{ sleep 0.2; "$0" "$1" ${line} 2>&1; echo $? > status; } | true`));
    expect(read('status')).toBe(`${status}\n`);
  });

  test('ends quietly at a closed pipe', () => {
    const { run } = project({ 't.lina': 'line\n'.repeat(1e6) });
    expect(run('sh', shell('"$0" "$1" render t.lina | head -n 1'))).toEqual(printed('line\n'));
  });
});

test('it tells its version and its options', () => {
  const { flong } = project();
  expect(flong('--version')).toEqual(printed(`${version}\n`));
  for (const command of ['', 'render', 'build', 'check']) {
    expect(flong(`${command} --help`)).toEqual(
      printed(expect.stringContaining(`Usage: flong ${command}`)),
    );
  }
});

test.each([
  ['lina', '{{a}} {{ b :uc}} {{#a}}{{c.d}}{{/a}}', '1 {{ b :uc}} {{c.d}}'],
  ['luigi', '%{a} %{b | uc}', '1 %{b | uc}'],
  ['thot', '%%A%% {{B.upcase(x)}}', '1 {{B.upcase(x)}}'],
  ['mustache', '{{a}} {{{ b }}} {{#c}}x{{/c}}', '1 {{{ b }}} '],
  ['handlebars', '{{a}} {{ b.c }} {{upper d}}', '1 {{ b.c }} {{upper d}}'],
])('--keep-missing leaves the tags of missing names in %s', (dialect, input, expected) => {
  expect(
    project().flong(`render --dialect ${dialect} --keep-missing --set a=1`, { input }),
  ).toEqual(printed(expected));
});

test('names lists what a template and its includes read', () => {
  const { flong } = project({
    't.lina': '{{a:default=x}}{{#rows}}{{>p}}{{/rows}}',
    'p.lina': '{{id}}',
  });
  expect(flong('names t.lina')).toEqual(printed('a\nrows\nrows.id\n'));
  expect(JSON.parse(flong('names t.lina --json').stdout)[0]).toEqual({
    name: 'a',
    places: [{ filename: 't.lina', line: 1, column: 1 }],
    defaults: ['x'],
  });
});
