import { once } from 'node:events';
import { promisify } from 'node:util';
import createApp from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { render } from '../../src/index.js';
import { express, folderLoader, renderFile } from '../../src/node/index.js';
import { exportedNames } from '../../src/node/modules/module-exports.js';
import { project } from '../support/project.js';
import { errorOf } from '../support/ways.js';

test('renderFile renders a file and its includes as they are now', () => {
  const { path, write } = project({ 'v/a.lina': '{{a}}{{>b}}', 'v/b.lina': 'old' });
  expect(renderFile(path('v/a.lina'), { a: 1 })).toBe('1old');
  write({ 'v/b.lina': 'new' });
  expect(renderFile(path('v/a.lina'), { a: 1 })).toBe('1new');
  expect(renderFile(path('v/a.lina'), {}, { partials: { b: 'given' } })).toBe('given');
});

test('a folder loader finds names in its root, and only there', () => {
  const { path } = project({ 'v/sub/a.html': '{{>b}}', 'v/sub/b.html': 'B', 'secret.html': 'S' });
  const options = {
    dialect: 'mustache',
    partials: folderLoader(path('v'), { extension: '.html' }),
  };
  expect(render('{{>sub/a}}', {}, options)).toBe('B');
  expect(errorOf(() => render('{{>*name}}', { name: '../secret' }, options)).code).toBe(
    'outside-root',
  );
  expect(errorOf(() => render('{{>sub/c}}', {}, { ...options, strict: true })).reason).toContain(
    'Did you mean "sub/a"?',
  );
});

test("a folder loader needs no extension for a string's includes, unless two files fit", () => {
  const partials = folderLoader(
    project({ 'v/a.lina': 'A', 'v/b.lina': '', 'v/b.mustache': '' }).path('v'),
  );
  expect(render('{{>a}}', {}, { dialect: 'lina', partials })).toBe('A');
  expect(() => render('{{>b}}', {}, { dialect: 'lina', partials })).toThrow('two dialects');
});

test.each([true, false])('Express renders views, with its view cache %s', async (isCached) => {
  const { path, write } = project({
    'views/layout.mustache': '<main>{{$body}}{{/body}}</main>',
    'views/users/show.mustache': '{{<layout}}{{$body}}{{site}} {{name}}{{/body}}{{/layout}}',
    'views/broken.mustache': '\n{{#a}}',
  });
  const app = createApp().engine('mustache', express()).set('views', path('views'));
  app.set('view engine', 'mustache').set('view cache', isCached).set('env', 'test');
  app.locals.site = 'Shop';
  app.get('/', (_, response) => response.render('users/show', { name: '<Ada>' }));
  app.get('/broken', (_, response) => response.render('broken'));
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const get = async (route) =>
    (await fetch(`http://127.0.0.1:${server.address().port}${route}`)).text();

  expect(await get('/')).toBe('<main>Shop &lt;Ada&gt;</main>');
  write({ 'views/layout.mustache': 'changed' });
  expect((await get('/')) === 'changed').toBe(!isCached);
  expect(await get('/broken')).toContain('broken.mustache:2:1');
});

test("a module's exports are read without running it", () => {
  const { path } = project({
    'a.js': `export const a = 1, { b, c: [d] } = {}; export function e() {}
      export { a as 'f-g' }; export * from './more.cjs'; export default 1; throw 1;`,
    'more.cjs': 'module.exports = { h() {} }; exports.i = 1;',
  });
  expect(exportedNames(path('a.js'))).toEqual(['a', 'b', 'd', 'e', 'f-g', 'h', 'i']);
});

test('apps that share an engine keep their own partials, and a local may be named settings', async () => {
  const { path } = project({
    'common/page.mustache': '{{>logo}}{{settings}}',
    'a/logo.mustache': 'A',
    'b/logo.mustache': 'B',
  });
  const engine = express();
  const renderIn = (own) => {
    const app = createApp()
      .engine('mustache', engine)
      .set('views', [path(own), path('common')])
      .enable('view cache');
    return promisify(app.render).call(app, 'page.mustache', { settings: '!' });
  };
  expect([await renderIn('a'), await renderIn('b')]).toEqual(['A!', 'B!']);
});
