import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { Staging } from '../../src/node/output/staging.js';
import { nearestExisting } from '../../src/node/paths.js';
import { bin, project } from '../support/project.js';

vi.mock('node:fs', { spy: true });

afterEach(() => void vi.resetAllMocks());

test('a missing root ends the search for a folder', () => {
  vi.mocked(fs.existsSync).mockReturnValue(false);
  expect(nearestExisting('/a/b')).toBe('/');
});

test('the old files are kept if the system refuses to put one back', async () => {
  const { renameSync } = await vi.importActual('node:fs');
  const { path } = project({ 'out/a': 'old', 'out/b': 'old' });
  const staging = new Staging(path('out'), { isCheck: false, setsModes: false });
  for (const name of ['a', 'b']) staging.add(name, (file) => fs.writeFileSync(file, 'new!'));
  const codes = [undefined, 'EIO', 'EPERM'];
  vi.mocked(fs.renameSync).mockImplementation((from, to) => {
    const code = codes.shift();
    if (code) throw Object.assign(new Error(code), { code });
    renameSync(from, to);
  });
  const kept = staging.commit().at(-1);
  staging.discard();
  expect(kept.message).toContain('not all could be put back');
  expect(fs.readFileSync(`${kept.filename}/0`, 'utf8')).toBe('old');
});

test.each(['render views -o out', 'build views --out out'])(
  '%s waits for a run that is writing its folder, and not for one that was killed',
  async (command) => {
    const files = { 'views/a.txt.thot': 'a', 'out/.flong-lock': `${process.pid} ${hostname()}` };
    const { path, write, flong } = project(files);
    const child = spawn(process.execPath, [bin('flong'), ...command.split(' ')], {
      cwd: path('.'),
    });
    const ended = once(child, 'exit');
    const written = () => fs.readdirSync(path('out')).filter((name) => name.startsWith('a.'));
    await sleep(1500);
    expect([child.exitCode, written()]).toEqual([null, []]);
    fs.rmSync(path('out/.flong-lock'));
    expect((await ended)[0]).toBe(0);
    expect(written()).not.toEqual([]);

    write({ 'out/.flong-lock': `${child.pid} ${hostname()}` });
    expect(flong(command).status).toBe(0);
    expect(fs.existsSync(path('out/.flong-lock'))).toBe(false);
  },
);

test('a build keeps a file that an old name in another case also reaches', () => {
  const { path, flong, read } = project({ 'views/Card.hbs': 'a' });
  flong('build views --out out');
  const types = read('out/Card.hbs.d.ts');
  fs.renameSync(path('views/Card.hbs'), path('views/card.hbs'));
  // As on a disk where case does not matter.
  if (!fs.existsSync(path('out/card.hbs.d.ts')))
    fs.symlinkSync('Card.hbs.d.ts', path('out/card.hbs.d.ts'));
  expect(flong('build views --out out').status).toBe(0);
  expect(read('out/card.hbs.d.ts')).toBe(types);
});
