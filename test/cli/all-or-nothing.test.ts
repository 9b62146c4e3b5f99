import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { bin, printed, project } from '../support/project.js';

const isRoot = process.getuid?.() === 0;

const many = (count, entryOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => entryOf(n)));

/** Each path under a folder, with a file's content. */
const snapshot = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .sort()
    .map((name) => {
      const path = `${folder}/${name}`;
      return [name, fs.statSync(path).isFile() && fs.readFileSync(path, 'utf8')];
    });

const sources = (count) => ({
  ...many(count, (n) => [`in/${n}.lina`, 'new']),
  ...many(count - 1, (n) => [`out/${n}`, 'old']),
  'r.csv': ['id', ...Array(count).keys()].join('\n'),
});

describe.each(['render in -o out', 'render in/0.lina --each r.csv -o out/{{id}}'])('%s', (line) => {
  /** Runs the command after a script that may change `fs`, or the user. */
  const after = (script, { node, write }) => {
    write({ 'before.cjs': `const fs = require('node:fs'); ${script}` });
    return node(['-r', './before.cjs', bin('flong'), ...line.split(' ')]);
  };

  test.each(['writeFileSync', 'renameSync'])(
    'a disk that fills in %s is reported once, and changes nothing',
    (call) => {
      const folder = project(sources(9));
      const before = snapshot(folder.path('out'));
      const { status, stderr } = after(
        `const real = fs.${call}; let calls = 0;
      fs.${call} = (...args) => {
        if (++calls === 7 || (calls > 7 && '${call}' !== 'renameSync')) throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' });
        return real(...args);
      };`,
        folder,
      );
      expect([status, stderr.match(/no space left/g)]).toEqual([1, ['no space left']]);
      expect(snapshot(folder.path('out'))).toEqual(before);
    },
  );

  test.runIf(isRoot).each([
    [0o644, 0o777, 'old'],
    [0o666, 0o777, 'new'],
    [0o666, 0o1777, undefined],
  ])(
    "another owner's file of mode %d, in a folder of mode %d, leaves no mixture",
    (mode, folderMode, text) => {
      const folder = project(sources(9));
      const { path } = folder;
      fs.chmodSync(path(), 0o755);
      fs.chmodSync(path('out'), folderMode);
      for (const name of fs.readdirSync(path('out')))
        if (name !== '5') fs.chownSync(path(`out/${name}`), 65534, 65534);
      fs.chmodSync(path('out/5'), mode);
      // Its own code is loaded first, since the checkout may be closed to others.
      const { status } = after(
        `const real = fs.mkdtempSync; fs.mkdtempSync = (...args) => (process.setuid(65534), real(...args));`,
        folder,
      );
      const texts = new Set(snapshot(path('out')).map(([, content]) => content));
      expect([...texts]).toEqual([text ?? (status === 0 ? 'new' : 'old')]);
    },
  );

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
    '%s leaves all or nothing, and no leftover',
    async (signal) => {
      const { path } = project(sources(1500));
      const child = spawn(process.execPath, [bin('flong'), ...line.split(' ')], { cwd: path() });
      const ended = once(child, 'exit');
      await vi.waitUntil(
        () => fs.readdirSync(path('out')).some((name) => name.startsWith('.flong-')),
        { interval: 2, timeout: 60_000 },
      );
      child.kill(signal);
      expect((await ended)[1]).toBe(signal);
      expect(new Set(snapshot(path('out')).map(([, content]) => content)).size).toBe(1);
    },
  );
});

test('what a killed run left is not taken for a source', () => {
  const { flong, path } = project({
    'in/.flong-Ab12Cd/files/a': '',
    'in/.flong-12-x9.tmp': '',
    'in/.a.txt.12-x9.tmp': '',
    'in/.flong-config': '',
  });
  expect(flong('render in -o out')).toEqual(printed(''));
  expect(fs.readdirSync(path('out'))).toEqual(['.flong-config']);
});

test('a file that is replaced through a link, on another disk too, stays behind its link', ({
  skip,
  onTestFinished,
}) => {
  if (!fs.existsSync('/dev/shm')) skip();
  const far = fs.mkdtempSync('/dev/shm/flong-');
  onTestFinished(() => fs.rmSync(far, { recursive: true }));
  const { flong, path } = project({ 'in/a.lina': 'new', 'in/sub/b/c': 'new', 'out/other': '' });
  fs.writeFileSync(`${far}/a`, 'old');
  fs.symlinkSync(`${far}/a`, path('out/a'));
  fs.symlinkSync(far, path('out/sub'));
  expect(flong('render in -o out')).toEqual(printed(''));
  expect(snapshot(far)).toEqual([
    ['a', 'new'],
    ['b', false],
    ['b/c', 'new'],
  ]);
});

describe('a path with .. after a link', () => {
  function linked() {
    const folder = project({
      'real/deep/keep': '',
      'real/t.lina': '{{>p}}',
      'real/p.lina': 'right',
      'p.lina': 'wrong',
      'x.txt': 'mine',
      'r.csv': 'id\nx',
      'in/x.txt': 'right',
    });
    fs.symlinkSync('real/deep', folder.path('cur'));
    fs.symlinkSync('cur/../x.txt', folder.path('link'));
    return folder;
  }

  test.each([
    'cur/../t.lina -o cur/../x.txt',
    'cur/../t.lina -o link',
    'cur/../t.lina --each r.csv -o cur/../{{id}}.txt',
    'in -o cur/..',
  ])('names what it does to a shell: %s', (args) => {
    const { flong, read } = linked();
    expect(flong(`render ${args}`)).toEqual(printed(''));
    expect([read('real/x.txt'), read('x.txt')]).toEqual(['right', 'mine']);
  });
});

test('-o with a closing slash makes no file', () => {
  const { flong, has } = project({ 't.lina': '' });
  expect(flong('render t.lina -o new/').stderr).toContain("a folder's name");
  expect(has('new')).toBe(false);
});

test('a long output is written whole', () => {
  const { flong, path } = project({
    't.lina': '{{#a}}{{s}}{{/a}}',
    'd.json': JSON.stringify({ a: Array(200).fill(1), s: 'x'.repeat(1e5) }),
  });
  expect(flong('render t.lina --data d.json -o out/a')).toEqual(printed(''));
  expect([fs.statSync(path('out/a')).size, fs.readdirSync(path('out'))]).toEqual([2e7, ['a']]);
});
