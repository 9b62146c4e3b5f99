import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { compile } from '../../src/index.js';
import { streamed, waitingWays } from '../support/ways.js';

function deferred() {
  const handles = {};
  handles.promise = new Promise((resolve, reject) => Object.assign(handles, { resolve, reject }));
  return handles;
}

const later = async (value) => (await sleep(1), value);

async function* listed(...items) {
  for (const item of items) yield later(item);
}

/** Counts for ever, and tells how far it was read and whether it was closed. */
function counter(isAsync = true) {
  const state = { pulled: 0, isClosed: false };
  function* count() {
    try {
      for (;;) yield state.pulled++;
    } finally {
      state.isClosed = true;
    }
  }
  async function* countLater() {
    yield* count();
  }
  return Object.assign(state, { rows: isAsync ? countLater() : count() });
}

function readerOf(stream) {
  const reader = stream.getReader();
  return {
    cancel: () => reader.cancel(),
    read: async () => `${Buffer.from((await reader.read()).value ?? '')}`,
  };
}

const failure = (promise) =>
  promise.then(
    () => expect.fail('it did not fail'),
    (error) => error,
  );

describe.each(Object.entries(waitingWays))('%s', (_, prepare) => {
  const hbs = (source, options?) => prepare(source, { dialect: 'handlebars', ...options });
  const mustache = (source, options?) => prepare(source, { dialect: 'mustache', ...options });

  it('waits for the data, a step, a condition, a list, an item, an argument and a context', async () => {
    const source =
      '{{a.b.c}} {{#if no}}x{{else}}y{{/if}} {{#each list}}{{.}}{{/each}} {{upper a.b.c}} {{> p a.b}} {{list.length}}';
    const data = later({
      a: later({ b: later({ c: later('<') }) }),
      no: later(0),
      list: later([later(1), 2]),
    });
    expect(await hbs(source, { partials: { p: '{{c}}' } }).async(data)).toBe(
      '&lt; y 12 &lt; &lt; 2',
    );
  });

  it('waits for what a getter, a function, a filter and a lambda return', async () => {
    class Model {
      get a() {
        return later('a');
      }
      b() {
        return later('{{a}}');
      }
      wrap = async (text) => `(${text})`;
      bold = () => async (text, render) => `*${await render(text)}*`;
    }
    expect(await hbs('{{a}}{{b}}').async(new Model())).toBe('a{{a}}');
    expect(
      await mustache('{{b}}{{#wrap}}{{a}}{{/wrap}}{{#bold}}{{a}}{{/bold}}').async(new Model()),
    ).toBe('a(a)*a*');
    const filters = { twice: async (text) => text + text };
    expect(
      await prepare('%{a | twice | uc}', { dialect: 'luigi', filters }).async(new Model()),
    ).toBe('AA');
  });

  it("runs a query builder's query once, and none that the render does not reach", async () => {
    const query = (value) => ({ then: vi.fn((resolve) => resolve(value)) });
    const data = { user: query({ name: 'Ada' }), other: query(1), stuck: deferred().promise };
    const template = hbs('{{user.name}}{{user.name}}{{#if no}}{{other}}{{stuck}}{{/if}}');
    expect(await template.async(data)).toBe('AdaAda');
    expect([data.user, data.other].map(({ then }) => then.mock.calls.length)).toEqual([1, 0]);
  });

  it.each(['async', 'stream'])(
    '%s starts every wait before any has ended, and keeps the order',
    async (method) => {
      const calls = [];
      const helpers = {
        slow: (value) => (calls.push(deferred()), calls.at(-1).promise.then(() => value)),
      };
      const template = hbs('{{#each rows}}{{add (slow this) (slow 10)}} {{/each}}', { helpers });
      const text =
        method === 'async'
          ? template.async({ rows: [1, 2, 3] })
          : streamed(template.stream({ rows: [1, 2, 3] }));
      expect(calls).toHaveLength(6);
      for (const { resolve } of calls.toReversed()) resolve();
      expect(`${await text}`).toBe('11 12 13 ');
    },
  );

  it('repeats a block for any async iterable, with positions and an else', async () => {
    const template = hbs(
      '{{#if rows}}!{{/if}}{{#each rows}}{{@index}}{{.}}{{#if @last}}.{{/if}}{{else}}none{{/each}}',
    );
    const sources = [
      listed('a', 'b'),
      Readable.from(['a', 'b']),
      ReadableStream.from(['a', 'b']),
      listed(),
    ];
    expect(await Promise.all(sources.map((rows) => template.async({ rows })))).toEqual([
      '!0a1b.',
      '!0a1b.',
      '!0a1b.',
      'none',
    ]);
  });

  it('lets an async helper await its block, nested too', async () => {
    const helpers = {
      async bold(options) {
        await sleep(1);
        return `<b>${await options.fn(this)}</b>`;
      },
    };
    expect(
      await hbs('{{#bold}}{{a}}{{#bold}}{{#each b}}{{.}}{{/each}}{{/bold}}{{/bold}}', {
        helpers,
      }).async({ a: later(1), b: listed(2, 3) }),
    ).toBe('<b>1<b>23</b></b>');
  });

  it.each([
    (options) => `<b>${options.fn({ a: later(1) })}</b>`,
    (options) => options.fn({ a: later(1) }).trim(),
    (options) => options.fn({ a: later(1) }),
    async (options) => '<b>' + options.fn({ a: later(1) }),
  ])('names a helper that does not wait for its block: %s', async (bold) => {
    const error = await failure(hbs('{{#bold}}{{a}}{{/bold}}', { helpers: { bold } }).async({}));
    expect(error).toMatchObject({
      code: 'block-must-wait',
      reason: expect.stringContaining('"bold"'),
    });
  });

  it("sends a layout's head while the page waits, and a live feed's item before the next", async () => {
    const [query, next] = [deferred(), deferred()];
    async function* feed() {
      yield 'one';
      yield next.promise;
    }
    const partials = { layout: '<head>\n  {{> @partial-block}}\n</end>' };
    const template = hbs('{{#> layout}}{{title}}\n{{#each rows}}{{.}}\n{{/each}}{{/layout}}', {
      partials,
    });
    const reader = readerOf(template.stream({ title: query.promise, rows: feed() }));
    expect(await reader.read()).toBe('<head>\n');
    query.resolve('T');
    expect(await reader.read()).toBe('  T\n  one\n');
    next.resolve('two');
    expect(await reader.read()).toBe('  two\n</end>');
  });

  it.each([true, false])(
    "goes at its reader's pace, and closes its iterator when cancelled (async: %s)",
    async (isAsync) => {
      const source = counter(isAsync);
      const reader = readerOf(hbs('{{#each rows}}{{.}}\n{{/each}}').stream(source));
      await sleep(5);
      expect(source.pulled).toBe(0);
      const { length } = await reader.read();
      await sleep(20);
      expect(length).toBeGreaterThan(10_000);
      expect(source.pulled).toBeLessThan(5_000);
      await reader.cancel();
      expect(source.isClosed).toBe(true);
    },
  );

  it('renders long arrays only a little ahead of its reader', async () => {
    const count = vi.fn(() => 'x'.repeat(10));
    const list = Array(300).fill(1);
    const template = hbs('{{#each list}}{{#each ../list}}{{count}}{{/each}}{{/each}}', {
      helpers: { count },
    });
    const reader = readerOf(template.stream({ list }));
    await reader.read();
    expect(count.mock.calls.length).toBeLessThan(30_000);
    await reader.cancel();
    expect(await streamed(template.stream({ list }))).toHaveLength(900_000);
  });

  it.each(['async', 'stream'])(
    '%s stops at an abort, and closes a source that is waiting',
    async (method) => {
      const controller = new AbortController();
      const [source, live, slow] = [
        counter(),
        new Readable({ objectMode: true, read() {} }),
        deferred(),
      ];
      const count = vi.fn();
      const template = hbs('{{#if rows}}{{/if}}{{#each live}}{{/each}}{{count slow}}', {
        helpers: { count },
      });
      const result = template[method]({ ...source, live, slow: slow.promise }, controller);
      const failed = failure(method === 'async' ? result : streamed(result));
      await sleep(5);
      controller.abort('enough');
      expect(await failed).toBe('enough');
      slow.resolve();
      await sleep(5);
      expect([source.isClosed, live.destroyed, count.mock.calls.length]).toEqual([true, true, 0]);
    },
  );

  it('can be aborted by a timer while an endless source is always ready', async () => {
    const failed = await failure(
      hbs('{{#each rows}}{{/each}}').async(counter(), { signal: AbortSignal.timeout(10) }),
    );
    expect(failed.name).toBe('TimeoutError');
  });

  it('fails as a throw would have, with the first error in the text, and leaves no rejection unhandled', async () => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    onTestFinished(() => void process.off('unhandledRejection', unhandled));
    const helpers = {
      fail: async (delay) => Promise.reject(await sleep(delay, new Error(`after ${delay}`))),
    };
    const template = hbs('{{> p}}{{fail 1}}{{gone}}', {
      helpers,
      partials: { p: '\n{{#each l}}{{> p2}}{{/each}}', p2: '{{fail 10}}' },
    });
    const error = await failure(
      template.async({ l: later([1]), gone: Promise.reject(new Error('gone')) }),
    );
    expect(error).toMatchObject({
      code: 'helper-failed',
      filename: 'p2',
      cause: { message: 'after 10' },
    });
    expect(error.includes.map(({ filename, line }) => `${filename}:${line}`)).toEqual([
      'p:2',
      '<template>:1',
    ]);
    const own = new RangeError('own');
    expect(await failure(streamed(hbs('a{{b}}').stream({ b: Promise.reject(own) })))).toBe(own);
    await sleep(5);
    expect(unhandled).not.toHaveBeenCalled();
  });

  it('gives the text before an error, and then the error', async () => {
    const query = deferred();
    const reader = readerOf(hbs('a{{b}}').stream({ b: query.promise }));
    query.reject('no');
    await sleep(5);
    expect(await reader.read()).toBe('a');
    expect(await failure(reader.read())).toBe('no');
  });

  it('holds limits against an endless source', async () => {
    for (const source of ['{{#each rows}}{{/each}}', '{{join rows ","}}']) {
      const data = counter();
      const error = await failure(hbs(source, { limits: { iterations: 50 } }).async(data));
      expect([error.code, data.isClosed]).toEqual(['iteration-limit', true]);
    }
  });

  it('escapes what comes late for its place', async () => {
    const template = hbs('<a href="{{a}}{{b}}" onclick="f({{c}})">', { escape: 'auto' });
    expect(await template.async({ a: later('java'), b: later('script:'), c: later([1]) })).toBe(
      '<a href="about:invalid" onclick="f([1])">',
    );
  });

  it('keeps a surrogate pair whole across a wait', async () => {
    expect(
      `${await streamed(hbs('{{a}}{{b}}').stream({ a: '\ud83d', b: sleep(5, '\ude00') }))}`,
    ).toBe('😀');
  });

  it('shares nothing between renders that interleave, nor with one that starts within', async () => {
    const inner = hbs('{{#each rows}}{{.}}{{/each}}');
    const template = hbs('{{#each rows}}{{.}}{{nested .}}{{/each}}', {
      helpers: { nested: (x) => inner.async({ rows: listed(x, x) }) },
    });
    const texts = await Promise.all(
      [...'abc'].map((x) => template.async({ rows: listed(x, x.toUpperCase()) })),
    );
    expect(texts).toEqual(['aaaAAA', 'bbbBBB', 'cccCCC']);
  });
});

it('streams over HTTP to a client that stalls, and then hangs up', async () => {
  const source = counter();
  const template = compile(`{{#rows}}{{.}}${'x'.repeat(100)}{{/rows}}`, { dialect: 'mustache' });
  const ended = deferred();
  const server = createServer(
    (_, response) => void pipeline(template.stream(source), response).catch(ended.resolve),
  );
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const client = connect(server.address().port, '127.0.0.1').pause();
  client.write('GET / HTTP/1.1\r\nHost: localhost\r\n\r\n');

  // The system's buffers fill, and then nothing more is read.
  for (let before = 0; before === 0 || source.pulled > before; await sleep(200))
    before = source.pulled;
  expect(source.pulled).toBeLessThan(500_000);
  client.destroy();
  await ended.promise;
  await expect.poll(() => source.isClosed).toBe(true);
});
