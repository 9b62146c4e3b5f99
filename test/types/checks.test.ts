import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mappedProject, MARK, unmarked } from '../support/typescript.js';
import { orderHeads, shop, shopOptions } from './shop.js';

// A line is a template for an `Order`. It has an error at each mark, and nowhere else.
const cases = {
  hbs: String.raw`
{{id}} {{paid}} {{placed}} {{total}} {{note}} {{odd-key}} {{[odd-key]}} {{größe}} {{this.id}} {{./id}}
{{‸idd}} {{{‸nope}}} {{~ ‸other ~}} {{this.‸no}}
{{customer.name}} {{customer.initials}} {{customer.greeting}} {{customer.address.city}} {{customer/nickname}}
{{customer.‸nam}} {{customer.address.‸town}} {{‸client.name}} {{customer.‸hidden}}
{{‸customer}} {{‸lines}} {{‸stock}} {{‸sizes}} {{‸this}} {{‸gift}} {{{‸customer.address}}}
{{lines.length}} {{lines.0.title}} {{lines.[1].price}} {{customer.name.length}} {{pair.[1].deep}} {{grid}}
{{lines.‸title}} {{lines.0.‸name}} {{id.‸toFixed}} {{lines.‸map}} {{placed.‸getTime}}
{{loose.a.b}} {{#each loose}}{{c}}{{/each}} {{opaque}} {{opaque.d}} {{stock.any.count}} {{stock.any.‸size}}
{{#each lines}}{{title}} {{@index}} {{@first}} {{../id}} {{@root.id}} {{#each tags}}{{this}}{{../price}}{{../../id}}{{/each}}{{else}}{{id}}{{/each}}
{{#each lines}}{{‸id}} {{../‸title}} {{@root.‸price}}{{else}}{{‸title}}{{/each}}
{{#each ‸linez}}{{title}}{{/each}} {{#each ‸id}}{{/each}}
{{#each lines as |line place|}}{{line.title}} {{line.‸name}} {{place}} {{euros place}}{{/each}}
{{#each stock as |entry name|}}{{@key}} {{count}} {{entry.‸size}} {{pad name}} {{euros ‸name}}{{/each}}
{{#each sizes}}{{[0]}} {{[1].width}} {{‸width}}{{/each}} {{#each colours}}{{this}}{{/each}}
{{#each grid}}{{#each this}}{{euros this}}{{/each}}{{/each}}
{{#with customer}}{{name}} {{‸id}} {{../id}} {{#with address as |at|}}{{at.city}} {{zip}} {{at.‸no}}{{/with}}{{/with}}
{{#if gift}}{{gift.title}} {{euros gift.price}} {{../‸id}}{{else if ‸nope}}{{id}}{{/if}} {{#unless ‸payed}}{{/unless}}
{{#each lines}}{{#if price}}{{../id}} {{title}}{{/if}}{{/each}}
{{#gift}}{{title}} {{‸id}}{{/gift}} {{#paid}}{{id}}{{/paid}} {{#lines}}{{price}} {{../id}}{{/lines}} {{^paid}}{{id}}{{/paid}}
{{payment.last4}} {{payment.iban}} {{payment.‸pin}}
{{#if (eq payment.kind "card")}}{{payment.last4}} {{payment.‸iban}} {{> card payment}}{{else}}{{payment.iban}}{{/if}}
{{#if payment.last4}}{{> card payment}}{{/if}} ‸{{> card payment}}
{{euros id}} {{euros 1}} {{euros ‸paid}} {{euros customer.‸name}} {{cut customer.name 3}} {{pad customer.name size=2}} {{all id paid}} {{now}}
{{euros (lookup (cheapest lines) "price")}} {{#with (cheapest lines)}}{{title}} {{‸id}}{{/with}} {{#with (head lines)}}{{title}}{{/with}}
‸{{cheapest lines}} {{pad customer.name size=‸nope}} {{euros ‸nope}}
{{#if note}}{{pad note}}{{/if}} {{#unless note}}{{else}}{{pad note}}{{/unless}} {{pad ‸note}}
{{#wrap}}{{id}} {{whatever}}{{/wrap}} {{#withLine lines}}{{title}} {{‸id}}{{/withLine}} {{#if (isBig id)}}{{id}}{{/if}}
{{upper customer.name}} {{number id}} {{date placed}} {{json customer}} {{join colours ", "}} {{default note "none"}} {{add id 1}} {{double id}}
{{upper ‸customer}} {{number ‸paid}} {{date ‸lines}} {{join ‸lines ", "}} {{join ‸id ", "}} {{add ‸placed 1}} {{double ‸note}}
{{lookup customer "name"}} {{lookup loose id}} ‸{{lookup stock "x"}}
{{#each lines}}{{> line}}{{/each}} {{> line lines.[0]}} {{> plain}} {{> maybe}} {{> labelled label="a"}} {{> tree tree}}
‸{{> line}} ‸{{> line customer}} ‸{{> labelled}} ‸{{> labelled label=id}} {{> plain ‸nope}}
{{#with gift}}{{> line}}{{/with}} {{#if gift}}{{> line gift}}{{/if}} {{#if note}}{{> noted}}{{/if}}
{{#> frame}}{{id}} {{‸nope}}{{/frame}} {{#> absent}}{{id}} {{‸nope}}{{/absent}}
{{#*inline "row"}}{{title}} {{‸id}}{{/inline}}{{#each lines}}{{> row}}{{/each}}
{{#*inline "unused"}}{{whatever}}{{/inline}}
{{#if (eq status ‸"payed")}}{{/if}} {{#eq status "paid"}}{{/eq}} {{ne ‸"shut" status}} {{eq stars ‸4}} {{eq stars "2"}} {{eq stars null}}
{{eq id "12"}} {{eq id ‸"twelve"}} {{eq note "a"}} {{eq code "a"}} {{eq paid true}} {{eq paid ‸"true"}} {{eq loose 1}} {{eq total 1}} {{eq 1 2}}
{{#*inline "tag"}}{{eq size "small"}}{{/inline}}{{> tag size="big"}}
{{> button label="a" ‸varaint="ghost"}} {{> button label=(pad "a" size=1) variant="ghost"}} {{> plain any=1}} {{#> panel hint="a" ‸hnit=1}}{{hint}}{{/panel}}
{{‸cut customer.name}} {{‸clip customer.name}} {{clip customer.name 3}} {{upper (‸clip "a")}} {{#repeat 2}}{{this}}{{/repeat}} {{‸euros}}
{{#reversed lines}}{{title}} {{‸titel}}{{/reversed}} {{#when paid}}{{id}} {{‸nope}}{{/when}} {{#with (head lines)}}{{‸titel}}{{/with}}
{{#reversed lines as |other|}}{{other.whatever}}{{/reversed}}
{{#> rows}}{{title}} {{‸titel}}{{/rows}} {{#> sheet}}{{#*inline "cell"}}{{name}} {{‸nam}}{{/inline}}{{/sheet}}
{{#each lines}}{{‸@idnex}} {{@../index}} {{@key}} {{@locale}} {{‸@level}}{{/each}}
{{#wrap}}{{@level}} {{@labs}} {{‸@frist}}{{/wrap}}
{{‸lookup sizes "a"}} {{lookup grid 0}}
‸{{> nowhere}} {{‸nope}}
{{id}} ‸{{#each lines}}{{title}}
{{‸unknown id}}
é😀 {{‸nope}}
`,
  mustache: String.raw`
{{id}} {{&paid}} {{{placed}}} {{total}} {{note}} {{odd-key}} {{größe}} {{customer.greeting}} {{customer.address.city}}
{{‸idd}} {{& ‸nope }} {{{‸other}}} {{customer.‸nam}} {{‸customer}} {{‸lines}}
{{#lines}}{{title}} {{id}} {{customer.name}} {{#tags}}{{.}} {{price}} {{id}} {{‸nope}}{{/tags}}{{/lines}} {{‸title}}
{{#‸linez}}{{title}}{{/linez}} {{^‸payed}}{{/payed}} {{^lines}}{{id}} {{‸title}}{{/lines}}
{{#paid}}{{id}} {{‸nope}}{{/paid}} {{#note}}{{.}} {{id}}{{/note}} {{#gift}}{{title}}{{/gift}} {{#id}}{{.}}{{/id}}
{{#customer}}{{initials}} {{#address}}{{city}} {{name}} {{id}}{{/address}}{{/customer}}
{{#payment}}{{last4}} {{iban}} {{‸pin}}{{/payment}}
{{#stock}}{{any.count}} {{id}}{{/stock}} {{#loose}}{{a.b}}{{/loose}} {{#lines}}‸{{.}}{{/lines}}
{{#lines}}{{> line}} {{> both}}{{/lines}} ‸{{> line}} ‸{{> both}}
{{<layout}}{{$body}}{{id}} {{‸nope}}{{/body}}{{/layout}}
{{<layout}}‸{{$bdy}}{{/bdy}}{{/layout}} {{<rows}}{{$row}}{{title}} {{id}} {{‸titel}}{{/row}}{{/rows}}
{{=<% %>=}} <%id%> <%‸nope%>
‸{{> nowhere}}
‸{{#lines}}
`,
  lina: String.raw`
{{id}} {{paid}} {{total}} {{note}} {{customer.name}} {{customer.initials}} {{lines.[0].title}} {{lines.[-1].price}}
{{‸idd}} {{customer.‸nam}} {{‸customer}} {{lines.[0].‸name}}
{{#lines}}{{title}} {{id}} {{.price}} {{.‸id}} {{#tags}}{{.}}{{#tags#Separator}}, {{/tags#Separator}}{{/tags}}{{/lines}} {{‸title}}
{{#‸linez}}{{title}}{{/linez}} {{!‸payed}}{{/payed}} {{!gift}}{{id}}{{/gift}} {{#gift}}{{title}}{{/gift}}
{{#stock:entries}}{{key}} {{value.count}} {{value.‸size}}{{/stock}} {{#sizes:entries}}{{value.width}}{{/sizes}} {{#‸lines:entries}}{{/lines}}
{{#lines:if}}{{id}} {{‸title}}{{/lines}}
{{id:hex}} {{customer.name:upper}} {{id:double}} {{id:double:double}} {{customer.name:shout=?}} {{note:default=none}} {{customer:json}} {{id:width=4}}
{{‸paid:hex}} {{‸customer:upper}} {{‸customer.name:double}} {{‸id:shout}} ‸{{id:double:shout}}
{{#lines}}{{>line}}{{/lines}} ‸{{>line}}
‸{{>nowhere}}
‸{{#lines}}
`,
};

const rules = new URL('../../src/types/check/rules/', import.meta.url);
const declared = readdirSync(rules).flatMap(
  (name) =>
    readFileSync(new URL(name, rules), 'utf8').match(/(?<=\b(type|interface) )[A-Z]\w+/g) ?? [],
);
const ourTypes = new RegExp(`'[^']*\\b(${[...declared, 'Data'].join('|')})\\b`);

test.each(Object.entries(cases))(
  'tsc finds the mistakes in .%s templates, and no others',
  (extension, lines) => {
    const templates = lines
      .trim()
      .split('\n')
      .map((line, place) => [`case-${place}.${extension}`, line]);
    const files = templates.map(([name, line]) => [name, orderHeads[extension] + unmarked(line)]);
    const errors = mappedProject({ ...shop, ...Object.fromEntries(files) }, shopOptions).errors();
    expect.soft(errors.filter((error) => !/^case-[^:]+:2:/.test(error)).join('\n')).toBe('');
    expect.soft(errors.filter((error) => ourTypes.test(error))).toEqual([]);
    for (const [name, line] of templates) {
      const own = errors.filter((error) => error.startsWith(`${name}:2:`));
      const columns = own.map((error) => Number(error.split(':')[2]) - 1).sort((a, b) => a - b);
      const marked = columns.reduceRight(
        (text, at) => text.slice(0, at) + MARK + text.slice(at),
        unmarked(line),
      );
      expect.soft(marked === line, [line, marked, ...own].join('\n')).toBe(true);
    }
  },
);

test('a mistake that TypeScript has no words for is told in ours', () => {
  const tags = ['{{euors id}}', '{{cut "a"}}', '{{@idnex}}', '{{lookup sizes "a"}}'];
  const files = { ...shop, 'a.hbs': orderHeads.hbs + tags.join('\n') };
  expect(mappedProject(files, shopOptions).errors()).toEqual([
    'a.hbs:2:3: missing helper "euors". Did you mean "euros"?',
    'a.hbs:3:3: "cut" needs another argument, even if that is optional: Handlebars would pass its options in that place',
    'a.hbs:4:3: unknown variable "@idnex". Did you mean "@index"?',
    'a.hbs:5:3: lookup reads properties, so it finds nothing in a Map or a Set',
  ]);
});
