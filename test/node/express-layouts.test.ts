import { promisify } from 'node:util';
import createApp from 'express';
import { describe, expect, test } from 'vitest';
import { express } from '../../src/node/index.js';
import { project } from '../support/project.js';

describe.each([false, true])('with the view cache %s', (isCached) => {
  function site(options) {
    const { path } = project({
      'v/admin.hbs': 'admin page',
      'v/page.hbs': 'page',
      'v/header.hbs': 'page with {{> header}}',
      'v/tree.hbs': '({{#each kids}}{{> tree}}{{/each}})',
      'v/.env': 'SECRET=1',
      'v/notes.txt': 'secret',
      'v/layouts/admin.hbs': '[{{{body}}}]',
      'v/layouts/takes.hbs': '<{{{body}}}>',
      'v/partials/header.hbs': 'its header',
    });
    const app = createApp().engine('hbs', express(options)).set('views', path('v'));
    app.set('view cache', isCached);
    return (name, locals = {}) => promisify(app.render).call(app, `${name}.hbs`, locals);
  }

  test('the layouts folder comes before a page of the same name', async () => {
    const render = site({ layout: 'admin' });
    expect([await render('page'), await render('admin')]).toEqual(['[page]', '[admin page]']);
  });

  test.each(['.env', '../.env', 'notes.txt'])('a local cannot print %s', async (layout) => {
    await expect(site({})('page', { layout })).rejects.toThrow(/is no .hbs file|outside the root/);
  });

  test('a layout may have any name', async () => {
    expect(await site({})('page', { layout: 'takes' })).toBe('<page>');
  });

  test('a page that includes its own name gets the partial, or else itself', async () => {
    const render = site({});
    expect(await render('header')).toBe('page with its header');
    expect(await render('tree', { kids: [{}] })).toBe('(())');
  });
});
