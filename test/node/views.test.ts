import { once } from 'node:events';
import { createServer } from 'node:http';
import { rmSync, symlinkSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { createViews, respond } from '../../src/node/index.js';
import { project } from '../support/project.js';
import { errorOf, streamed, written } from '../support/ways.js';

const files = {
  'views/layouts/main.hbs': '<title>{{title}}</title>{{{body}}}.',
  'views/layouts/bare.hbs': '[{{> @partial-block}}]',
  'views/partials/shared.hbs': 'shared',
  'views/books/near.hbs': 'near',
  'views/books/list.hbs':
    '{{#*inline "row"}}<a href="{{url}}">{{/inline}}{{> shared}} {{> near}}{{#each books}}{{> row}}{{/each}}',
  'secret.hbs': 'secret',
};

function site(options, more = {}) {
  const folder = project({ ...files, ...more });
  return {
    ...folder,
    view: createViews({ root: folder.path('views'), layout: 'main', ...options }),
  };
}

describe.each([false, true])('with cache: %s', (cache) => {
  test('a view has its layout and partials, is escaped by place, and has every method', async () => {
    const list = site({ cache }).view('books/list');
    const data = { title: '<', books: [{ url: 'javascript:x' }] };
    const page = '<title>&lt;</title>shared near<a href="about:invalid">.';
    const results = [
      list(data),
      list.bytes(data),
      written(list, data),
      await list.async(data),
      await streamed(list.stream(data)),
    ];
    expect(results.map(String)).toEqual(Array(5).fill(page));
  });

  test('a call picks the layout, and the data never does', () => {
    const { view } = site({ cache });
    expect(view('books/near', { layout: 'bare' })({})).toBe('[near]');
    expect(view('books/near', { layout: false })({})).toBe('near');
    expect(view('books/near')({ layout: 'bare', body: '<b>' })).toBe('<title></title>near.');
    expect(view('books/list#row')({ url: '/a' })).toBe('<a href="/a">');
  });

  test('Mustache has layouts too', () => {
    const { view } = site(
      { cache },
      { 'views/m.mustache': '{{a}}', 'views/layouts/main.mustache': '({{&body}})' },
    );
    expect(view('m')({ a: '<' })).toBe('(&lt;)');
  });

  test('the head of the layout is sent while the page waits', async () => {
    const stream = site({ cache })
      .view('books/list')
      .stream({ title: 'T', books: new Promise(() => {}) });
    const reader = stream.getReader();
    expect(`${Buffer.from((await reader.read()).value)}`).toBe('<title>T</title>shared near');
    await reader.cancel();
  });

  test('a name cannot leave the root', () => {
    const { view, path } = site({ cache });
    symlinkSync(path('secret.hbs'), path('views/link.hbs'));
    for (const name of ['../secret', 'books/../../secret.hbs', 'link'])
      expect(() => view(name), name).toThrow(/lies outside/);
    for (const name of [path('secret'), 'none', 'books', '', 'a\0b'])
      expect(() => view(name), name).toThrow(/no template here is the view/);
    expect(() => view('books/near', { layout: '../../secret' })).toThrow(/outside/);
    expect(() => view('books/near', { layout: 'none' })).toThrow(/its layout "none"/);
  });

  test('an error is at its line in the page', () => {
    const { view, path } = site({ cache, strict: true }, { 'views/bad.hbs': '\n {{a}}' });
    expect(errorOf(() => view('bad')({ title: '' }))).toMatchObject({
      filename: path('views/bad.hbs'),
      line: 2,
      column: 2,
    });
  });
});

test('a layout with no place for its page is an error', () => {
  const { view } = site({}, { 'views/layouts/main.hbs': '{{body}}' });
  expect(() => view('books/near')).toThrow(/three braces/);
});

test('edits to a view, a partial and a layout show at once', () => {
  const { view, write } = site({}, { 'views/a.hbs': '1{{> shared}}' });
  expect(view('a')({})).toBe('<title></title>1shared.');
  write({
    'views/a.hbs': '2{{> shared}}',
    'views/partials/shared.hbs': '3',
    'views/layouts/main.hbs': '4{{{body}}}',
  });
  expect(view('a')({})).toBe('423');
});

test('in production, a warm call needs no file', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const { view, path } = site({}, { 'views/a.hbs': '{{> (lookup . "part")}}' });
  vi.unstubAllEnvs();
  const data = { part: 'shared' };
  const page = view('a')(data);
  rmSync(path('views'), { recursive: true });
  for (let count = 0; count < 50; count++) expect(view('a')(data)).toBe(page);
  expect(await view('a').async(data)).toBe(page);
});

describe.each([false, true])('a layout that needs its page first, with cache: %s', (cache) => {
  const helpers = {
    section(name, options) {
      (this._sections ??= {})[name] = options.fn(this);
    },
    setTitle(title) {
      this.heading = title;
    },
  };
  const section = '{{#section "head"}}<i>{{a}}</i>{{/section}}p';

  test.each([
    ['{{#if body}}[{{{body}}}]{{else}}none{{/if}}', '{{a}}', '[&lt;]'],
    ['{{#if body}}[{{{body}}}]{{else}}none{{/if}}', '', 'none'],
    ['{{> content}}', '{{a}}', '<main>&lt;</main>'],
    ['{{{_sections.head}}}|{{{body}}}', section, '<i>&lt;</i>|p'],
    ['{{#if _sections.head}}yes{{/if}}|{{> @partial-block}}', section, 'yes|p'],
    ['{{{body}}}|{{{_sections.head}}}', section, 'p|<i>&lt;</i>'],
    ['<title>{{heading}}</title>{{{body}}}', '{{setTitle a}}p', '<title>&lt;</title>p'],
    ['{{> top}}|{{{body}}}', '{{#*inline "top"}}<a href="{{a}}">{{/inline}}p', '<a href="&lt;">|p'],
    ['{{#if heading}}{{heading}}{{else}}Site{{/if}}{{{body}}}', '{{setTitle a}}p', '&lt;p'],
    ['{{#> top}}none{{/top}}|{{{body}}}', 'p', 'none|p'],
    ['{{> top}}|{{> content}}', '{{#*inline "top"}}t{{/inline}}p', 't|<main>p</main>'],
  ])('%s around %s', async (layout, page, text) => {
    const more = {
      'views/layouts/main.hbs': layout,
      'views/page.hbs': page,
      'views/partials/content.hbs': '<main>{{{body}}}</main>',
    };
    const view = site({ cache, helpers }, more).view('page');
    class Model {
      #a = '<';
      get a() {
        return this.#a;
      }
    }
    // Frozen, since nothing that one render stores may reach the next.
    for (const data of [Object.freeze({ a: '<' }), Object.freeze(new Model())])
      expect([
        view(data),
        `${Buffer.from(view.bytes(data))}`,
        `${written(view, data)}`,
        await view.async(data),
        `${await streamed(view.stream(Promise.resolve(data)))}`,
      ]).toEqual(Array(5).fill(text));
  });

  test('pageFirst is for a helper that keeps its text to itself', () => {
    const kept = [];
    const own = { css: (name) => void kept.push(name), styles: () => kept.join() };
    const more = {
      'views/layouts/main.hbs': '{{styles}}|{{{body}}}',
      'views/page.hbs': '{{css "a"}}p',
    };
    expect(site({ cache, helpers: own, pageFirst: true }, more).view('page')({})).toBe('a|p');
  });

  test("an item's own body is not the page", () => {
    const more = {
      'views/layouts/main.hbs': '{{#each notes}}{{{body}}}{{/each}}|{{{body}}}',
      'views/page.hbs': 'p',
    };
    expect(site({ cache }, more).view('page')({ notes: [{ body: 'n' }] })).toBe('n|p');
  });

  test('a layout with inline partials from its page still streams', async () => {
    const more = {
      'views/layouts/main.hbs': '{{> top}}{{#if user}}u{{/if}}{{{body}}}',
      'views/page.hbs': '{{#*inline "top"}}<head>{{/inline}}{{same slow}}',
    };
    const view = site({ cache, helpers: { same: (value) => value } }, more).view('page');
    const reader = view.stream({ slow: new Promise(() => {}) }).getReader();
    expect(`${Buffer.from((await reader.read()).value)}`).toBe('<head>');
    await reader.cancel();
  });
});

test.each([
  ['answers', (response) => response.writeHead(503).end('sorry'), 503],
  ['throws', () => JSON.parse(''), 500],
])('respond settles where its onError %s', async (_, onError, status) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { view } = site({});
  let responded;
  const server = createServer((_, response) => {
    responded = respond(
      response,
      () => view('none').stream(),
      () => onError(response),
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  expect((await fetch(`http://127.0.0.1:${server.address().port}`)).status).toBe(status);
  await expect(responded).resolves.toBeUndefined();
  server.close();
  logged.mockRestore();
});
