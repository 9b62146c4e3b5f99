import { cpSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { entries } from '../support/entries.js';
import { installed, run, tarballIn } from '../support/installed.js';
import { bin, checkout, printed, project } from '../support/project.js';

/** Each gives what `npm install` takes. */
const origins = {
  'a tarball': tarballIn,
  'a git URL'(folder) {
    const filter = (path) => !['node_modules', 'dist', '.git'].includes(basename(path));
    cpSync(checkout, `${folder}/repository`, { recursive: true, filter });
    const git = (...args) =>
      run(
        `${folder}/repository`,
        'git',
        '-c',
        'user.name=test',
        '-c',
        'user.email=test@example.com',
        ...args,
      );
    git('init');
    git('add', '.');
    git('commit', '--message=Test');
    return `git+file://${folder}/repository`;
  },
};

test.each(Object.keys(origins))(
  'installed from %s, all of it works',
  { timeout: 300_000 },
  (origin) => {
    const names = entries.map(([entry]) => entry);
    const typed = `import { compile, type Options } from 'flong';
    import Mustache from 'flong/mustache';
    import vite from 'flong/vite';
    ${names.map((name, index) => `import * as entry${index} from '${name}';`).join('\n')}
    const options: Options = { dialect: 'lina' };
    export const texts: string[] = [compile('', options)(), Mustache.render(''), vite().name];`;
    const files = {
      'a.mts': typed,
      'a.cts': typed,
      'a.cjs': `for (const name of ${JSON.stringify(names)}) require(name);
      console.log(require('flong/mustache').render('{{a}}', { a: 1 }), require('flong/rollup')().name);`,
      'v/a.luigi': '%{a|hash md5}',
      'data.yaml': 'a: ""',
      'data.toml': 'b = 1',
    };
    const app = installed(files, origins[origin](project().path()));

    expect(app.has('node_modules/flong/config.schema.json')).toBe(true);

    const digest = 'd41d8cd98f00b204e9800998ecf8427e';
    const command = (line, input?) => app.run('sh', ['-c', `node_modules/.bin/${line}`], { input });
    expect(command('flong render v/a.luigi --data data.yaml --data data.toml')).toEqual(
      printed(digest),
    );
    expect(command('thot', '%%A(a)%%')).toEqual(printed('a\n'));
    expect(command('flong build v --out out').status).toBe(0);
    const imports = names.map((name) => `import '${name}';`).join('\n');
    expect(
      app.script(`${imports} import a from './out/a.luigi.js'; console.log(a({ a: '' }));`),
    ).toEqual(printed(`${digest}\n`));
    expect(app.node(['a.cjs'])).toEqual(printed('1 flong\n'));
    expect(app.typeErrors(['a.mts', 'a.cts'], 'node16')).toEqual([]);
    expect(app.typeErrors(['a.mts'], 'preserve')).toEqual([]);
  },
);

test('npx flong in a clone uses the last build', () => {
  const builtAt = () => statSync(bin('flong')).mtimeMs;
  const before = builtAt();
  expect(run(checkout, 'npx', '--cache', project().path(), 'flong', '--version')).toMatch(/^\d/);
  expect(builtAt()).toBe(before);
});
