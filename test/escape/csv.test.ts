import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { inEveryWay } from '../support/ways.js';

const x = 'x,=1+1;"y"|z';

inEveryWay('handlebars', (render) => {
  const table = (source, value = x) =>
    render(source, { x: value, list: [value, value] }, { escape: 'auto:csv' });

  it.each([
    ['{{x}}, "{{x}}"', ','],
    ['"{{x}}" ,  "{{x}}" \n', ','],
    ['a; "b"\n"{{x}}"; "{{x}}"', ';'],
    ['{{#each list}}{{#unless @first}}, {{/unless}}"{{.}}"{{/each}}', ','],
    ['{{x}}, {{#if x}}"{{x}}"{{/if}}', ','],
    ['Size (w|h|d),b\n{{x}},{{x}}', ','],
    ['w|h|d,b\n{{x}},{{x}}', ','],
    ['Name;Price, net, per kg\n{{x}};{{x}}', ';'],
    ['Size (w,h,d)|b\n{{x}}|{{x}}', '|'],
  ])('%j gives two cells to a strict reader', (source, delimiter) => {
    expect(parse(table(source), { delimiter }).at(-1)).toEqual([x, x]);
  });

  it('quotes for every separator that the first line leaves in doubt', () => {
    expect(table('a|b,c\n{{x}},1', 'd|e')).toBe('a|b,c\n"d|e",1');
    expect(table('a,c\n{{x}},1', 'd|e')).toBe('a,c\nd|e,1');
  });

  it('takes no separator from a title', () => {
    expect(table('Sales, 2027\n{{x}};1', 'd;e')).toBe('Sales, 2027\n"d;e";1');
  });
});
