import original from 'handlebars';
import { expect, test } from 'vitest';
import ours from '../../src/compat/handlebars/index.js';
import { ways } from '../support/ways.js';

const blocks = [
  '{{#if 1}}…{{/if}}',
  '{{#with @root.no}}{{else}}…{{/with}}',
  '{{^no}}…{{/no}}',
  '{{#each @root.xs}}…{{/each}}',
  '{{#with this}}…{{/with}}',
  '{{#same}}…{{/same}}',
];

const helpers = {
  same({ fn }) {
    return fn(this);
  },
  spell: (value) => `${JSON.stringify(value)}`.slice(0, 8),
};

const data = { xs: [undefined, null, 0, '', { a: 1 }] };

const outerContexts = '{{spell ..}},{{spell ../..}};';

const wrapped = (bodies) =>
  bodies.flatMap((body) => blocks.map((block) => block.replace('…', body)));

const withinAnyThreeBlocks = (body) => wrapped(wrapped(wrapped([body])));

test('../ leads where it does in Handlebars, from within any three blocks', () => {
  for (const source of withinAnyThreeBlocks(outerContexts)) {
    const expected = original.compile(source)(data, { helpers });
    for (const way of ['interpreted', 'compiled', 'precompiled'])
      expect(ways[way](source, { dialect: 'handlebars', helpers })(data), source).toBe(expected);
  }
});

test('with compat, it does so from within a partial too', () => {
  for (const source of withinAnyThreeBlocks('{{> p}}{{> p 5}}')) {
    const render = (library) =>
      library.compile(source, { compat: true })(data, { helpers, partials: { p: outerContexts } });
    expect(render(ours), source).toBe(render(original));
  }
});
