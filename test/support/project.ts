import { spawn, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const checkout = join(import.meta.dirname, '../..');

export const bin = (name) => join(checkout, `dist/bin/${name}.cjs`);

/** A folder for one test, in which the built package is installed as `flong`. */
export function project(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'flong-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const path = (name = '') => join(root, name);
  const write = (more) => {
    for (const [name, content] of Object.entries(more)) {
      fs.mkdirSync(dirname(path(name)), { recursive: true });
      fs.writeFileSync(path(name), content);
    }
  };
  write({ 'package.json': '{ "type": "module" }', ...files });
  fs.mkdirSync(path('node_modules/.bin'), { recursive: true });
  fs.symlinkSync(checkout, path('node_modules/flong'));

  const environment = (env) => ({ PATH: process.env.PATH, HOME: path('home'), ...env });
  const run = (command, args, { input = '', env = {}, timeout = 100_000 } = {}) => {
    const options = {
      cwd: root,
      input,
      env: environment(env),
      encoding: 'utf8',
      timeout,
      maxBuffer: 1 << 28,
    };
    const { status, stdout, stderr } = spawnSync(command, args, options);
    return { status, stdout, stderr };
  };
  const node = (args, options?) => run(process.execPath, args, options);
  const words = (line) => (typeof line === 'string' ? line.split(' ').filter(Boolean) : line);
  return {
    path,
    write,
    run,
    node,
    /** Runs the compiler of the checkout on some files, and gives its errors. */
    typeErrors(files, module = 'nodenext') {
      const resolution = module === 'preserve' ? ['--moduleResolution', 'bundler'] : [];
      const flags = [
        '--ignoreConfig',
        '--skipDefaultLibCheck',
        '--noEmit',
        '--strict',
        '--target',
        'es2022',
        '--module',
        module,
        ...resolution,
      ];
      const { stdout } = node([
        join(checkout, 'node_modules/typescript/bin/tsc'),
        ...flags,
        ...files,
      ]);
      return stdout.split('\n').filter((line) => /^\S/.test(line));
    },
    read: (name) => fs.readFileSync(path(name), 'utf8'),
    has: (name) => fs.existsSync(path(name)),
    flong: (line, options?) => node([bin('flong'), ...words(line)], options),
    thot: (line, options?) => node([bin('thot'), ...words(line)], options),
    /** Runs the text of an ES module. */
    script(code, flags = [], options?) {
      write({ 'script.mjs': code });
      return node([...flags, 'script.mjs'], options);
    },
    /** Starts `flong` and leaves it running until the test ends. */
    start(line) {
      const child = spawn(process.execPath, [bin('flong'), ...words(line)], {
        cwd: root,
        env: environment({}),
      });
      onTestFinished(() => void child.kill());
      const output = { stderr: '' };
      child.stderr.on('data', (chunk) => (output.stderr += chunk));
      return output;
    },
  };
}

export const printed = (stdout) => ({ status: 0, stdout, stderr: '' });
