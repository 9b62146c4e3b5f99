import { describe, expect, it } from 'vitest';
import { check, names } from '../../src/index.js';
import { printed, project } from '../support/project.js';
import { errorOf, inEveryWay } from '../support/ways.js';

const data = {
  total: 5,
  paid: false,
  errors: [],
  line1: 'a',
  customer: { name: 'Ada' },
  nobody: null,
  lines: [{ price: 1 }, { price: 2, note: 'b' }],
};

const partials = { row: '{{prise}}', card: '{{title}}{{total}}', layout: '{{> @partial-block}}' };
const helpers = { each2: () => '' };

const found = (source, dialect = 'handlebars', given = data) =>
  check(source, { dialect, data: given, partials, helpers }).map(({ reason }) =>
    reason.replace('unknown key: ', '').replace(/\. Did you mean "(.*)"\?/, '>$1'),
  );

describe('check with data', () => {
  it.each([
    ['{{currency totl "EUR"}}', ['totl>total']],
    ['{{#each lnies}}{{price}}{{/each}}', ['lnies>lines']],
    ['{{#each orders}}{{/each}}{{json secret}}', ['orders', 'secret']],
    ['{{add totl (sub fee 1)}}', ['totl>total', 'fee']],
    ['{{> card title=titel}}', ['titel>total']],
    ['{{#if paid}}{{custmer.name}} {{customer.nmae}}{{/if}}', ['custmer>customer', 'nmae>name']],
    [
      '{{#if paid}}{{#each lines as |l|}}{{l.cost}}{{../totl}}{{@root.fee}}{{/each}}{{/if}}',
      ['cost', 'totl>total', 'fee'],
    ],
    ['{{#each errors}}{{anything}}{{../totl}}{{else}}{{fee}}{{/each}}', ['fee', 'totl>total']],
    ['{{#if paid}}{{#> layout}}{{fee}}{{/layout}}{{/if}}', ['fee']],
    ['{{#each lines}}{{> row}}{{> row}}{{/each}}', ['prise>price']],
    ['{{#each lines}}{{upper note}}{{/each}}', ['note']],
    ['{{#if piad}}{{piad}}{{else}}{{piad}}{{/if}}', ['piad>paid']],
    ['{{default totl 0}}{{#if (gt Total 1)}}{{/if}}', ['totl>total', 'Total>total']],
    ['{{#with custmer}}{{name}}{{/with}}', ['custmer>customer']],
  ])('finds in %j, once each, %j', (source, expected) => {
    expect(found(source)).toEqual(expected);
  });

  it.each([
    '{{#if coupon}}{{coupon}} {{upper coupon.code}}{{/if}}',
    '{{#unless coupon.code}}{{json coupon}}{{/unless}}',
    '{{default fee 0}} {{or fee tax}} {{#eq kind "a"}}{{kind}}{{/eq}}',
    '{{#with coupon}}{{code}}{{/with}} {{#each orders}}{{id}}{{else}}none{{/each}}',
    '{{#each lines}}{{#if note}}{{note}}{{/if}}{{@index}}{{/each}} {{#if paid}}{{lines.[5].a}}{{/if}}',
    '{{#if error}}{{/if}} {{errors.length}} {{#if line2}}{{/if}}',
    '{{#if nobody}}{{nobody.name}}{{/if}}',
    '{{#if paid}}{{#each2 lines}}{{anything}}{{../anything}}{{/each2}}{{> card title="a"}}{{/if}}',
    '{{#*inline "p"}}{{price}}{{../total}}{{/inline}}{{#if paid}}{{#each lines}}{{> p}}{{/each}}{{/if}}',
  ])('finds nothing in %j', (source) => {
    expect(found(source)).toEqual([]);
  });

  it('searches outwards in Mustache and Lina', () => {
    const source =
      '{{#paid}}{{#lines}}{{price}}{{total}}{{cost}}{{/lines}}{{/paid}}{{#lnies}}{{a}}{{/lnies}}{{#coupon}}{{code}}{{/coupon}}';
    for (const dialect of ['mustache', 'lina'])
      expect(found(source, dialect).sort()).toEqual(['cost', 'lnies>lines']);
  });

  it('runs no getter and reads no iterator for a branch that is not taken', () => {
    let reads = 0;
    const given = {
      get a() {
        return reads++;
      },
      b: [1].values(),
    };
    expect(found('{{#if no}}{{a.x}}{{#each b}}{{y}}{{/each}}{{/if}}', 'handlebars', given)).toEqual(
      [],
    );
    expect([reads, ...given.b]).toEqual([0, 1]);
  });
});

inEveryWay('handlebars', (render) => {
  const all = (source) => render(source, data, { strict: 'all', partials });

  it.each([
    '{{currency totl "EUR"}}',
    '{{#each lnies}}{{/each}}',
    '{{json customer.age}}',
    '{{> card title=a}}',
    '{{number total style=a}}',
  ])("strict: 'all' refuses %j, and strict does not", (source) => {
    expect(errorOf(() => all(source)).code).toBe('unknown-key');
    expect(typeof render(source, data, { strict: true, partials })).toBe('string');
  });

  it("strict: 'all' lets conditions and default miss a name, and takes null", () => {
    const source =
      '{{#if a}}{{else if (eq b 1)}}{{/if}}{{#unless c}}{{default d 1}}{{/unless}}{{#gt e 1}}{{/gt}}';
    expect(all(`${source}{{json nobody}}{{#each lines}}{{add @index 1}}{{/each}}`)).toBe('1null12');
  });
});

describe('the commands', () => {
  const files = {
    'a.hbs': '{{#if piad}}{{/if}}{{json totl}}{{fee}}',
    'd.json': JSON.stringify(data),
  };

  it('render warns of likely slips, and of no other missing name', () => {
    const { status, stdout, stderr } = project(files).flong('render a.hbs --data d.json');
    expect([status, stdout]).toEqual([0, 'null']);
    expect(stderr.match(/^a.hbs.*/gm)).toEqual([
      'a.hbs:1:1: warning: the data has no "piad". Did you mean "paid"?',
      'a.hbs:1:20: warning: the data has no "totl". Did you mean "total"?',
    ]);
  });

  it('take --strict=all, also from a config', () => {
    const { flong, write } = project({ 'a.hbs': '{{json a}}' });
    expect(flong('render a.hbs --strict')).toEqual(printed('null'));
    expect(flong('render --strict=all a.hbs').stderr).toMatch(/^a.hbs:1:1: unknown key: a/);
    expect(flong('render a.hbs --strict=some').status).toBe(2);
    write({ 'flong.config.json': '{ "strict": "all" }' });
    expect(flong('render a.hbs').status).toBe(1);
    expect(flong('render a.hbs --no-strict')).toEqual(printed('null'));
  });

  it('give no hint that repeats its name', () => {
    const { flong } = project({ 'v/a.hbs': '{{@root.__ "a"}}' });
    flong('init v');
    expect(flong('check v').stderr).toMatch(/0 errors, 0 warnings/);
  });
});

it('names follows each partial once for one scope, and gives up on names without end', () => {
  const doubling = (call) =>
    Array.from({ length: 40 }, (_, n) => `{{#*inline "p${n + 1}"}}${call(n)}{{/inline}}`).join('') +
    '{{#*inline "p0"}}{{x}}{{/inline}}{{> p40}}';
  const options = { dialect: 'handlebars' };
  expect(
    names(
      doubling((n) => `{{> p${n}}}{{> p${n}}}`),
      options,
    ),
  ).toMatchObject([{ name: 'x' }]);
  const endless = doubling((n) => `{{> p${n} a}}{{> p${n} b}}`);
  expect(errorOf(() => names(endless, options)).code).toBe('too-large');
});

it('a check with data ends where a render would not', () => {
  const levels = Array.from(
    { length: 40 },
    (_, n) => `{{#*inline "p${n + 1}"}}{{> p${n}}}{{> p${n}}}{{/inline}}`,
  );
  const source = `{{#*inline "p0"}}{{a}}{{/inline}}${levels.join('')}{{nmae}}{{> p40}}`;
  const errors = check(source, { dialect: 'handlebars', data: { a: '', name: '' } });
  expect(errors.map(({ code }) => code)).toEqual(['unknown-key']);
});

it('takes a short word that is one letter from another for a word of its own', () => {
  const given = { date: 1, items: [1] };
  expect(found('{{#if rate}}{{/if}}{{#if data}}{{/if}}', 'handlebars', given)).toEqual([]);
  expect(found('{{#if items.lenght}}{{/if}}', 'handlebars', given)).toEqual(['lenght>length']);
});

it("finds a slip of a loop's variable, and lets a helper's own variables be", () => {
  const source =
    '{{#each lines}}{{#if @frist}}{{/if}}{{#if @odd}}{{/if}}{{#if @last}}{{/if}}{{/each}}';
  expect(found(source)).toEqual(['frist>first']);
});
