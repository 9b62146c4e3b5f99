import { expect, test } from 'vitest';
import { check, compile } from '../../src/index.js';
import { suggestIfSlip } from '../../src/runtime/errors/slips.js';

test.each([
  ['{{#if a > 1}}', '(gt a 1)'],
  ['{{#if a.b<=c}}', '(le a.b c)'],
  ['{{~#unless a == "x > y"~}}', '(eq a "x > y")'],
  ['{{#if a = 1}}', '(eq a 1)'],
  ['{{#if a}}{{else if b != (f c)}}', '(ne b (f c))'],
  ['{{#if a || b || c}}', '(or a b c)'],
  ['{{#if a and b}}', '(and a b)'],
  ['{{#if !a}}', '(not a)'],
  ['{{#if a > 1 && b}}', '(and (gt a 1) (not b))'],
])('%s says to write %s', (open, advice) => {
  const source = `line\n ${open}{{/${/if|unless/.exec(open)}}}`;
  expect(() => compile(source, { dialect: 'handlebars' })).toThrow(advice);
  expect(check(source, { dialect: 'handlebars' }).map(({ reason }) => reason)).toEqual([
    expect.stringContaining(advice),
  ]);
});

test('a name is suggested only for a likely slip', () => {
  const known = ['if', 'gt', 'each', 'money', 'formatDate', 'list'];
  const meant = (name) => /"(.*)"/.exec(suggestIfSlip(name, known))?.[1];
  const slips = ['fi', 'iff', 'eahc', 'mony', 'format_date', 'fromatDte'];
  expect(slips.map(meant)).toEqual(['if', 'if', 'each', 'money', 'formatDate', 'formatDate']);
  expect(['is', 'get', 'gte', 'match', 'foreach', 'link'].filter(meant)).toEqual([]);
});

test('with data, check stays within the limits', () => {
  const source = '{{#each @root}}'.repeat(40) + '{{/each}}'.repeat(40);
  const options = { dialect: 'handlebars', data: [1, 2], limits: { iterations: 100 } } as const;
  expect(check(source, options).map(({ code }) => code)).toEqual(['iteration-limit']);
});
