import { expect, test } from 'vitest';
import { link } from '../../src/engine/link/link.js';
import { resolveSettings } from '../../src/engine/options/resolve.js';
import { coreTraits, filterTraits } from '../../src/ir/traits.js';
import { expressionsOf, walkProgram } from '../../src/ir/walk.js';
import * as runtime from '../../src/runtime/index.js';
import { notLoaded } from '../../src/dialects/dialect.js';
import { holdsAny } from '../../src/ir/operands.js';

const ofOne = `lower upper camel pascal snake kebab constant shell url address oneline json number
  date list not odd even log`.split(/\s+/);
const ofTwo = 'and or eq ne lt le gt ge add sub default join indent currency lookup'.split(' ');

const templates = {
  handlebars: [
    ...ofOne.map((name) => `{{${name} a}}`),
    ...ofTwo.map((name) => `{{${name} a b}}`),
    '{{number a style="percent"}}{{currency a b useGrouping=false}}{{date a year="numeric"}}',
    '{{plural a other="x"}}{{late a}}{{#shown a}}x{{/shown}}{{unknown a}}{{@locale}}',
    '{{#if a includeZero=true}}{{#with b}}{{#each c}}{{../d}}{{/each}}{{/with}}{{/if}}',
  ].join(''),
  mustache: '{{^a}}x{{/a}}',
  luigi: '%{a | json}%{a | count}%{a | key b}',
  lina: '{{a:hex}}{{#b:entries:if}}x{{/b}}{{#c}}{{c#Index}}{{/c}}',
};

function shown(value, options) {
  return value ? options.fn(this) : '';
}

const traitsByName = { ...coreTraits, ...filterTraits };

const names = new Map(Object.keys(traitsByName).map((name) => [runtime[name], name]));

test('each dialect calls a function of the table with its traits', () => {
  const met = new Set();
  function check(expression) {
    const isLibrary = expression.type === 'invoke' && expression.kind === 'library';
    const name = names.get(isLibrary ? expression.callee.value : expression.callee);
    if (!name) return;
    met.add(name);
    expect(isLibrary ? expression.call : expression, name).toMatchObject(traitsByName[name]);
  }
  for (const [dialect, text] of Object.entries(templates)) {
    const settings = resolveSettings({ dialect, helpers: { late: notLoaded, shown } });
    walkProgram(link({ name: dialect, text }, settings), (node) => {
      for (const value of expressionsOf(node)) holdsAny(value, check);
    });
  }
  expect([...met].sort()).toEqual([...names.values()].sort());
});
