import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { FULL } from '../../src/runtime/buffer/chunk.js';
import { LONGEST_VECTORISED } from '../../src/runtime/buffer/vectors.js';
import { runs } from '../support/arbitraries.js';
import { printed, project } from '../support/project.js';

// Among them are units with a special character in either of their bytes.
const unit = fc.oneof(
  fc.constantFrom(...'aaa &<>"\'`=/\0é\u00bc\u013c\u3c00\u803c\uff26😀', '\ud83d', '\ude00'),
  fc.nat(127).map((code) => String.fromCharCode(code)),
);
const text = fc.oneof(
  fc.string({ unit, minLength: 25, maxLength: 90, size: 'max' }),
  fc
    .tuple(unit, fc.integer({ min: -2, max: 2 }))
    .map(([each, off]) => each.repeat(LONGEST_VECTORISED + off)),
);
const lead = fc.constantFrom(0, 1, FULL / 2 - 30, FULL - 30);

const real = WebAssembly;
const refuse = function () {
  throw new Error('refused');
};

const hosts = {
  allows: (calls) => ({
    Memory: real.Memory,
    Module: real.Module,
    Instance: function (module, imports) {
      const { escape } = new real.Instance(module, imports).exports;
      return { exports: { escape: (...args) => (calls.add(args.at(-1)), escape(...args)) } };
    },
  }),
  lacks: () => undefined,
  'has no memory for': () => ({ Memory: refuse, Module: real.Module, Instance: real.Instance }),
  'will not compile': () => ({ Memory: real.Memory, Module: refuse }),
};

describe.each(Object.keys(hosts))('in a host that %s WebAssembly', (host) => {
  test.each([undefined, 'auto'])(
    'with escape: %s, long values are as the interpreter has them',
    async (escape) => {
      const widthsVectorised = new Set();
      vi.resetModules();
      vi.stubGlobal('WebAssembly', hosts[host](widthsVectorised));
      onTestFinished(() => void vi.unstubAllGlobals());
      const { byteWays, ways } = await import('../support/ways.js');
      const source = `{{{lead}}}{{#items}}{{.}}{{.}}<a title="{{.}}">{{/items}}`;
      const settings = fc.record({
        dialect: fc.constantFrom('mustache', 'handlebars'),
        escape: fc.constant(escape),
      });
      fc.assert(
        fc.property(lead, fc.array(text, { maxLength: 4 }), settings, (length, items, options) => {
          const data = { lead: '-'.repeat(length), items };
          const expected = ways.interpreted(source, options)(data);
          expect(ways.buffered(source, options)(data) === expected).toBe(true);
          expect(Buffer.from(expected).equals(byteWays.bytes(source, options)(data))).toBe(true);
        }),
        runs(200),
      );
      expect(widthsVectorised.size).toBe(host === 'allows' ? 2 : 0);
    },
  );
});

test.each(['node', 'node --jitless', 'ulimit -v 4000000; node'])(
  'the built package prints the same under: %s',
  (command) => {
    const { run } = project({
      'a.js': `import { compile } from 'flong';
        const list = compile('{{#a}}{{.}}{{/a}}', { dialect: 'mustache' });
        for (let count = 0; count < 50; count++) list.bytes({ a: ['<'.repeat(40)] });
        process.stdout.write(list.bytes({ a: ['é<'.repeat(20)] }));`,
    });
    expect(run('sh', ['-c', `${command} a.js 2>/dev/null`])).toEqual(printed('é&lt;'.repeat(20)));
  },
);

test('no memory for WebAssembly is made until a long value is escaped into the buffer', () => {
  const { script } = project();
  const code = `let made = 0;
    WebAssembly.Memory = new Proxy(WebAssembly.Memory, { construct: (real, args) => (made++, new real(...args)) });
    const { compile } = await import('flong');
    const list = compile('{{#a}}{{.}}{{/a}}', { dialect: 'mustache' });
    for (const text of ['<', '<'.repeat(40)]) {
      for (let count = 0; count < 50; count++) list.bytes({ a: [text] });
      process.stdout.write(String(made));
    }`;
  expect(script(code)).toEqual(printed('01'));
});
