import { expect, test } from 'vitest';
import { installed, tarballIn } from '../support/installed.js';
import { runExamples } from '../support/manual.js';
import { printed, project } from '../support/project.js';

const views = {
  'views/page.hbs': '{{> row}}',
  'parts/row.hbs': '{{twice a}}',
  'views/broken.hbs': '\n{{#if a}}',
  'helpers.cjs': 'exports.twice = (value) => value * 2;',
};

const options = { partials: 'parts', helpers: 'helpers.cjs' };

function checkBun({ write, run, node }) {
  const bun = (...args) => run('node_modules/.bin/bun', args);
  write({
    'bunfig.toml': 'preload = ["./preload.js"]',
    'preload.js': `import flong from 'flong/bun'; Bun.plugin(flong(${JSON.stringify(options)}));`,
    'page.js': `import page from './views/page.hbs'; process.stdout.write(page({ a: 2 }));`,
    'bytes.js': `import page from './views/page.hbs'; process.stdout.write(page.bytes({ a: 2 }));`,
    'text.js': `import text from './views/page.hbs?raw'; process.stdout.write(text);`,
    'build.js': `import flong from 'flong/bun';
      await Bun.build({ entrypoints: ['page.js'], outdir: 'out', plugins: [flong(${JSON.stringify(options)})] });`,
    'broken.js': `import './views/broken.hbs';`,
  });
  expect(bun('page.js')).toEqual(printed('4'));
  expect(bun('bytes.js')).toEqual(printed('4'));
  expect(bun('build.js')).toEqual(printed(''));
  expect(node(['out/page.js'])).toEqual(printed('4'));
  expect(bun('text.js')).toEqual(printed('{{> row}}'));
  expect(bun('broken.js')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('broken.hbs:2:1: block "if" is never closed'),
  });
}

function checkGuard({ write, run }) {
  write({
    'guard.js': `import { open } from 'node:fs/promises';
      import { createHash } from 'node:crypto';
      import { IncomingMessage } from 'node:http';
      import { Socket } from 'node:net';
      import { PassThrough } from 'node:stream';
      import { render } from 'flong';
      class Own extends PassThrough { title() { return 'own'; } }
      const [stream, socket, request] = [new Own(), new Socket(), new IncomingMessage(new Socket())];
      const [hash, file, timer] = [createHash('md5'), await open('guard.js'), setTimeout(() => {}, 1).unref()];
      const source = '{{#each all}}{{title}}{{destroy}}{{digest}}{{datasync}}{{ref}}{{removeAllListeners}}{{/each}}';
      const text = render(source, { all: [stream, socket, request, hash, file, timer] }, { dialect: 'handlebars' });
      const isWhole = !(stream.destroyed || socket.destroyed || request.destroyed || timer.hasRef());
      process.stdout.write([text, isWhole, hash.digest().length, (await file.stat()).isFile()].join());
      await file.close();`,
  });
  const permission = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  for (const [command, ...flags] of [
    [process.execPath, '--pending-deprecation', '--throw-deprecation'],
    [process.execPath, permission, '--allow-fs-read=*', '--no-warnings'],
    ['node_modules/.bin/bun'],
    ['node_modules/.bin/deno', 'run', '--allow-read', '--no-prompt'],
  ])
    expect(run(command, [...flags, 'guard.js']), command).toEqual(printed('own,true,16,true'));
}

function checkJest({ write, node }) {
  const jest = (name, ...flags) =>
    node([...flags, 'node_modules/jest/bin/jest.js', name, '--cacheDirectory', 'cache']);
  const body = `test('page', () => expect(page({ a: 2 })).toBe('4'));`;
  const transform = { '\\.hbs$': ['flong/jest', options] };
  write({
    'jest.config.json': JSON.stringify({ transform }),
    'page.test.cjs': `const page = require('./views/page.hbs'); ${body}`,
    'module.test.js': `import page from './views/page.hbs'; ${body}`,
    'broken.test.cjs': `require('./views/broken.hbs');`,
  });
  expect(jest('page.test')).toMatchObject({ status: 0 });
  expect(jest('broken.test').stderr).toContain('broken.hbs:2:1: block "if" is never closed');
  for (const extensionsToTreatAsEsm of [[], ['.hbs']]) {
    write({ 'jest.config.json': JSON.stringify({ transform, extensionsToTreatAsEsm }) });
    expect(jest('module.test', '--experimental-vm-modules')).toMatchObject({ status: 0 });
  }
  // Its cache must not outlive a partial.
  write({ 'parts/row.hbs': 'changed' });
  expect(jest('module.test', '--experimental-vm-modules').stderr).toContain('Received: "changed"');
}

test(
  'templates are imported in Node, Bun and Jest as the manual says, and with options',
  { timeout: 300_000 },
  () => {
    const app = installed({}, tarballIn(project().path()), 'bun@1.5.0', 'deno@2', 'jest@30.5.2');
    runExamples('docs/hosts.md', app);
    app.write(views);
    checkGuard(app);
    checkBun(app);
    checkJest(app);
  },
);
