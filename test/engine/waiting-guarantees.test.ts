import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { compile } from '../../src/index.js';
import Handlebars from '../../src/compat/handlebars/index.js';
import { errorOf, inEveryWay, streamed, waitingWays } from '../support/ways.js';

const never = new Promise(() => {});

describe.each(Object.entries(waitingWays))('%s', (_, prepare) => {
  const hbs = (source, options?) => prepare(source, { dialect: 'handlebars', ...options });
  const both = async (template, makeData) => [
    await template.async(makeData()),
    `${await streamed(template.stream(makeData()))}`,
  ];

  it.each([
    '{{#each rows}}{{#if (slow this)}}{{next}}{{/if}}{{/each}}{{next}}',
    '{{#each promised}}{{next}}{{/each}}{{next}}',
    '{{#each cursor}}{{slow ""}}{{#with (slow this)}}{{next}}{{/with}}{{/each}}{{next}}',
    '{{#each rows}}{{> p}}{{/each}}{{next}}',
    '{{#each rows}}{{#wrap}}{{> p}}{{/wrap}}{{/each}}{{next}}',
    '{{#> frame}}{{#each rows}}{{> p}}{{/each}}{{/frame}}',
  ])('with sequential, %s counts in order', async (source) => {
    let count;
    const helpers = {
      slow: (time) => sleep(time || 0, time),
      next: () => ++count,
      async wrap(options) {
        return await options.fn(this);
      },
    };
    const partials = {
      p: '{{#if (slow this)}}{{next}}{{/if}}',
      frame: '{{> @partial-block}}{{next}}',
    };
    const rows = [9, 5, 1];
    function data() {
      count = 0;
      return { rows, promised: rows.map((time) => sleep(time)), cursor: Readable.from(rows) };
    }
    expect(await both(hbs(source, { helpers, partials, sequential: true }), data)).toEqual([
      '1234',
      '1234',
    ]);
    if (!source.includes('cursor'))
      expect(await hbs(source, { helpers, partials }).async(data())).not.toBe('1234');
  });

  it.each(['cancel', 'abort', 'failure'])("after a %s, a helper's finally runs", async (end) => {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    const helpers = {
      async locked(options) {
        try {
          return await options.fn(this);
        } finally {
          release('released');
        }
      },
    };
    const template = hbs('{{first}}{{#locked}}{{never}}{{/locked}}', { helpers });
    if (end === 'cancel') await template.stream({ never }).cancel();
    else if (end === 'abort')
      await expect(template.async({ never }, { signal: AbortSignal.timeout(1) })).rejects.toThrow();
    else
      await expect(
        template.async({ never, first: Promise.reject(new Error('a')) }),
      ).rejects.toThrow();
    expect(await released).toBe('released');
  });

  it('aborts without waiting for a clean-up, or for the other branch of a tee', async () => {
    async function* cursor() {
      try {
        yield 1;
      } finally {
        await never;
      }
    }
    const [branch] = new ReadableStream({ start: (controller) => controller.enqueue(1) }).tee();
    for (const rows of [cursor(), branch]) {
      const signal = AbortSignal.timeout(5);
      const text = hbs('{{#if rows}}{{never}}{{/if}}').async({ rows, never }, { signal });
      await expect(text).rejects.toMatchObject({ name: 'TimeoutError' });
    }
  });

  it.each(['{{slow}}{{#each file}}{{/each}}', '{{#if slow}}{{file}}{{/if}}'])(
    'fails the render, and not the process, if a stream in %s fails before its turn',
    async (source) => {
      const data = { slow: sleep(30, 'a'), file: createReadStream('no such file') };
      await expect(streamed(hbs(source).stream(data))).rejects.toThrow(/ENOENT/);
    },
  );

  it('lets timers run while it streams a long array', async () => {
    let [calls, callsAtTimer] = [0, 0];
    const helpers = {
      work() {
        // Each thousand rows take longer than a turn.
        if (++calls % 1000 === 0) for (const end = Date.now() + 12; Date.now() < end;);
      },
    };
    setTimeout(() => (callsAtTimer = calls));
    await streamed(
      hbs('{{#each rows}}{{work}}{{/each}}', { helpers }).stream({ rows: Array(21_000).fill(1) }),
    );
    expect(callsAtTimer).toBeGreaterThan(0);
    expect(callsAtTimer).toBeLessThan(21_000);
  });

  it('tests a request without reading it', async () => {
    const req = Object.assign(Readable.from(['a'], { objectMode: false }), {
      headers: {},
      url: '/u',
    });
    const { body } = new Response('b');
    const source = '{{#if req}}1{{/if}}{{#if (and req body)}}2{{/if}}{{#req}}{{url}}{{/req}}';
    expect(await both(hbs(source), () => ({ req, body }))).toEqual(['12/u', '12/u']);
    expect(`${await once(req, 'data')}${await new Response(body).text()}`).toBe('ab');
  });

  it.each(['{{bytes}}', '{{#each bytes}}{{this}}{{/each}}', '{{lower bytes}}'])(
    'reads bytes as UTF-8 in %s',
    async (source) => {
      const chunks = [...Buffer.from('é<😀')].map((byte) => Uint8Array.of(byte));
      for (const from of [(list) => Readable.from(list), (list) => ReadableStream.from(list)])
        expect(await both(hbs(source), () => ({ bytes: from(chunks) }))).toEqual([
          'é&lt;😀',
          'é&lt;😀',
        ]);
    },
  );

  it('tells the last item to any helper that takes options, and holds up no other', async () => {
    const key = ['la', 'st'].join('');
    const helpers = { isEnd: (options) => options.data[key], shown: (last) => last };
    const ends = hbs('{{#each rows}}{{isEnd}} {{/each}}', { helpers });
    expect(await ends.async({ rows: Readable.from([1, 2]) })).toBe('false true ');
    const rows = new ReadableStream({ start: (controller) => controller.enqueue('a') });
    const reader = hbs('{{#each rows}}{{shown this}}{{/each}}', { helpers })
      .stream({ rows })
      .getReader();
    expect(`${Buffer.from((await reader.read()).value)}`).toBe('a');
    await reader.cancel();
  });
});

class Query {
  then(resolve) {
    resolve([]);
  }
  toString() {
    return 'select 1';
  }
}

inEveryWay('handlebars', (render) => {
  it.each([
    '{{#if q}}a{{/if}}',
    '{{q}}',
    '{{q.name}}',
    '{{#with q}}a{{/with}}',
    '{{#each q}}{{/each}}',
    '{{not q}}',
  ])('a plain render of %s refuses a thenable', (source) =>
    expect(errorOf(() => render(source, { q: new Query() })).code).toBe('unawaited'),
  );
});

it('leaves a thenable to flong/handlebars as the object that it is', () => {
  expect(Handlebars.compile('{{#if q}}{{q}}{{q.a}}{{/if}}')({ q: new Query() })).toBe('select 1');
});

it('logs an error with its frame as lines, above the stack', () => {
  const options = {
    dialect: 'handlebars',
    strict: true,
    partials: { p: 'a\n{{b}}' },
    filename: 't.hbs',
  };
  const error = errorOf(() => compile('{{> p}}', options)({}));
  for (const text of [inspect(error), error.stack]) {
    expect(text).toContain(`${error.message}\n${error.frame}\n    at `);
    expect(text.split('{{b}}')).toHaveLength(2);
  }
});
