// What the optimiser does to partials, judged by Handlebars: margins, named arguments and inlining.
import fc from 'fast-check';
import original from 'handlebars';
import { expect, test } from 'vitest';
import ours from '../../src/compat/handlebars/index.js';
import { runs } from '../support/arbitraries.js';
import { streamed, waitingWays, ways } from '../support/ways.js';

const helpers = {
  either(value, options) {
    return value ? options.fn(this) : options.inverse(this);
  },
  twice(options) {
    return `${options.fn(this)}|${options.fn(this).length}`;
  },
  keys() {
    return Object.keys(this).join();
  },
  mark(options) {
    this.a = 'marked';
    options.data.root.b = 'changed';
    return '';
  },
};

const leaf = fc.constantFrom(
  ...['x', 'x\n', '\n', '\n\n', ' ', '{{a}}', '{{b}}', '{{given}}', '{{none}}', '{{{lines}}}'],
  ...['{{../given}}', '{{keys}}', '{{mark}}', '{{@index}}', '{{item.a}}'],
);

const opening = fc.constantFrom(
  ...[
    'if a',
    'if none',
    'each list',
    'each list as |item|',
    'with inner',
    'inner',
    'list',
    'called',
  ],
  ...['either a', 'either none', 'twice'],
);

const sourceWith = (names) =>
  fc.letrec((tie) => ({
    body: fc.array(tie('node'), { maxLength: 4 }).map((nodes) => nodes.join('')),
    node: fc.oneof(
      { maxDepth: 2, depthSize: 'small' },
      leaf,
      fc
        .tuple(opening, fc.constantFrom('', '\n'), tie('body'), fc.option(tie('body')))
        .map(([open, end, body, otherwise]) => {
          const inverse = otherwise === null ? '' : `{{else}}${end}${otherwise}`;
          const isSection = !open.includes(' ') && open !== 'twice';
          return `{{#${open}}}${end}${body}${isSection ? '' : inverse}{{/${open.split(' ')[0]}}}${end}`;
        }),
      ...names.map((name) =>
        fc
          .tuple(
            fc.constantFrom('', '\n  ', '\n\t'),
            fc.constantFrom('', ' given=a', ' a=1 more=b'),
          )
          .map(([lead, args]) => `${lead}{{> ${name}${args}}}${lead && '\n'}`),
      ),
    ),
  })).body;

const programs = fc.record({
  main: sourceWith(['p', 'q', 'tree']),
  p: sourceWith(['q']),
  q: sourceWith([]),
  tree: sourceWith(['q']).map((text) => `${text}{{#if next}}\n  {{> tree next}}\n{{/if}}`),
  isInline: fc.boolean(),
});

function dataOf() {
  const item = (a) => ({ a, b: 'b\n', lines: '1\n\n2' });
  return {
    ...item('A'),
    list: [item('l\n'), { ...item(''), inner: item('deep') }],
    inner: item('i'),
    called: (options) => ({ a: options.fn(item('lent')).length }),
    next: { ...item('n'), next: { ...item('m'), next: item('o') } },
  };
}

function renderOf(library, source, partials) {
  const engine = library.create();
  engine.registerHelper(helpers);
  engine.registerPartial(partials);
  return engine.compile(source);
}

test('partials print what they do in Handlebars, however they are compiled', async () => {
  await fc.assert(
    fc.asyncProperty(programs, async ({ main, isInline, ...partials }) => {
      // Handlebars fails on `../` in an inline partial at the top.
      const source =
        isInline && !partials.q.includes('../')
          ? `{{#*inline "q"}}${partials.q}{{/inline}}${main}`
          : main;
      const expected = renderOf(original, source, partials)(dataOf());
      const options = { dialect: 'handlebars', partials, helpers };
      for (const [name, way] of Object.entries(ways))
        expect(way(source, options)(dataOf()), name).toBe(expected);
      const dropIn = renderOf(ours, source, partials);
      for (let render = 0; render < 40; render++)
        expect(dropIn(dataOf()), `render ${render}`).toBe(expected);
      const waiting = waitingWays.compiled(source, { ...options, sequential: true });
      expect(`${await streamed(waiting.stream(dataOf()))}`, 'streamed').toBe(expected);
    }),
    runs(150),
  );
});
