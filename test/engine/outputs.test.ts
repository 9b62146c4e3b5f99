import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { printed, project } from '../support/project.js';
import { errorOf, thrownBy, written } from '../support/ways.js';

const numbers = (count) => Array.from({ length: count }, (_, index) => index);

function* upTo(count) {
  for (let index = 0; index < count; index++) yield index;
}

describe.each([undefined, 'interpreter'])('backend %s', (backend) => {
  const make = (source, options?) =>
    compile(source, { dialect: 'handlebars', backend, ...options });
  const outputs = (template, data) => [
    template(data),
    `${template.bytes(data)}`,
    `${written(template, data)}`,
  ];
  const hot = (template, data) => {
    for (let run = 0; run < 40; run++) outputs(template, data);
    return template;
  };
  const list = '{{#each a}}<{{this}}{{x}}>{{/each}}';
  const data = { a: numbers(200) };
  const expected = `<${data.a.join('><')}>`;

  test("results are the caller's to keep", () => {
    const template = hot(make(list), data);
    const kept = template.bytes(data);
    outputs(template, { a: Array(50_000).fill('other') });
    expect([Buffer.isBuffer(kept), `${kept}`]).toEqual([true, expected]);
  });

  test('a result may be transferred, and no other Buffer suffers', async () => {
    const template = make(list);
    for (const count of [1, 30, 300, 30_000]) {
      for (let run = 0; run < 20; run++) {
        const neighbour = Buffer.from('neighbour');
        const results = [template.bytes({ a: numbers(count) })];
        template.write({ a: numbers(count) }, (chunk) => results.push(chunk));
        expect(results.filter(({ length, buffer }) => length !== buffer.byteLength)).toEqual([]);
        const start = (controller) => results.forEach((bytes) => controller.enqueue(bytes));
        await new ReadableStream({ type: 'bytes', start }).cancel();
        expect([results[0].length, `${neighbour}`]).toEqual([0, 'neighbour']);
      }
    }
  });

  test('a render may run within another, of the same template too', () => {
    const template = hot(make(list), data);
    const inner = {
      toString: () => '!',
      get x() {
        return outputs(template, { a: numbers(100) }).join('').length;
      },
    };
    expect(outputs(template, { a: [...data.a, inner, 1] })).toEqual(
      Array(3).fill(`${expected}<!1170><1>`),
    );
    const seen = [];
    template.write({ a: numbers(30_000) }, () => seen.push(...outputs(template, data)));
    expect(new Set(seen)).toEqual(new Set([expected]));
  });

  test('an error leaves nothing for the next render', () => {
    const template = hot(make(list), data);
    const thrown = new Error();
    const broken = {
      a: [
        ...numbers(30_000),
        '\ud83d',
        {
          get x() {
            throw thrown;
          },
        },
      ],
    };
    for (const fail of [template, template.bytes, (values) => written(template, values)]) {
      expect(thrownBy(() => fail(broken))).toBe(thrown);
      expect(outputs(template, data)).toEqual(Array(3).fill(expected));
    }
  });

  test('limits hold', () => {
    const template = hot(make(list, { limits: { output: 2000, iterations: 5000 } }), data);
    expect(errorOf(() => template.bytes({ a: numbers(999) })).code).toBe('output-limit');
    expect(errorOf(() => written(template, { a: upTo(Infinity) })).code).toBe('output-limit');
  });

  test.each([
    ['lina', '{{#a:l-s=,}}{{.}}{{/a}}{{#a#Last}}{{/a#Last}}'],
    ['mustache', '{{<frame}}{{$b}}{{#a}}{{.}},{{/a}}{{/b}}{{/frame}}{{^a}}none{{/a}}'],
    ['mustache', '{{>*name}}'],
    [
      'handlebars',
      '{{#> layout}}{{#each a}}{{@index}}{{#unless @last}},{{/unless}}{{/each}}{{/layout}}',
    ],
    ['handlebars', '  {{> rows}}'],
  ])('%s streams an iterable in %s', (dialect, source) => {
    const partials = {
      frame: '[{{$b}}{{/b}}]',
      layout: '[{{> @partial-block}}]',
      rows: '{{#each a}}{{.}}\n{{/each}}',
      list: '{{#a}}{{.}}{{/a}}',
    };
    const template = make(source, { dialect, partials });
    const a = upTo(100_000);
    expect(() => template.write({ a, name: 'list' }, () => expect.fail('stop'))).toThrow('stop');
    expect(a.next().value).toBeLessThan(20_000);
    expect(`${written(template, { a: upTo(3000), name: 'list' })}`).toBe(
      template({ a: numbers(3000), name: 'list' }),
    );
  });

  test('write repeats a short iterator or any other iterable, and refuses a long iterator', () => {
    const template = make(list + list);
    expect(`${written(template, { a: upTo(200) })}`).toBe(expected + expected);
    expect(`${written(template, { a: { [Symbol.iterator]: () => upTo(3000) } })}`).toBe(
      template({ a: numbers(3000) }),
    );
    expect(errorOf(() => written(template, { a: upTo(3000) })).code).toBe('spent-iterator');
  });
});

test('a host without Buffer has bytes and write', () => {
  const script = `const { compile } = (delete globalThis.Buffer, await import('flong'));
    const template = compile('%{a}', { dialect: 'luigi' });
    for (let run = 0; run < 40; run++) template.bytes({ a: 1 });
    template.write({ a: 'é' }, (chunk) => console.log(chunk.constructor.name, chunk.join(), template.bytes({ a: '\\ud800' }).join()));`;
  expect(project().script(script)).toEqual(printed('Uint8Array 195,169 239,191,189\n'));
});
