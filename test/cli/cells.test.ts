import { expect, test } from 'vitest';
import { printed, project } from '../support/project.js';

function rendered(table, source, name = 't.hbs') {
  const { flong } = project({ 'r.csv': table, [name]: source });
  return flong(`render ${name} --data rows=r.csv`);
}

const each = (tag) => `{{#each rows}}${tag};{{/each}}`;

test.each([
  [
    'paid\nFALSE\nTRUE\nfalse\n',
    '{{#if paid}}y{{else}}n{{/if}}{{not paid}} {{paid}}',
    'ntrue FALSE;yfalse TRUE;ntrue false;',
  ],
  [
    'a,b\n90 CHF,100 CHF\nEUR 9,EUR 10\n9 kg,10 kg\n9%,10%\nABC9,ABC10\n',
    '{{lt a b}}',
    'true;true;true;true;false;',
  ],
  ['a,b\nTRUE,FALSE \n', '{{eq a true}}{{ne b false}}{{not b}}', 'truefalsetrue;'],
  ['a\n90 CHF\n', '{{gt a 89}} {{currency a "EUR"}}', 'true €90.00;'],
  ['a\n12.5%\n', '{{number a}} {{number a maximumFractionDigits=0}}', '12.5% 13%;'],
  ['```csv\na,b\n1,2\n```\n', '{{a}}', '1;'],
  ['```\na\n1\n```\n', '{{a}}', '1;'],
  ['a,b\nTotal,1\nTotalEnergies,2\n', '{{b}}', '1;2;'],
])('in %j, %s gives %j', (table, tag, text) => {
  expect(rendered(table, each(tag))).toEqual(printed(text));
});

test('FALSE is false in a section too', () => {
  const source = '{{#rows}}{{#paid}}y{{/paid}}{{^paid}}n{{/paid}}{{/rows}}';
  expect(rendered('paid\nFALSE\nTRUE\n', source, 't.mustache')).toEqual(printed('ny'));
});

test.each([
  'render t.hbs --each r.csv',
  'render t.hbs --data rows=r.csv',
  'check t.hbs --each r.csv',
])('%s warns of a last row that is a total', (command) => {
  const { flong } = project({ 'r.csv': 'a,b\nx,1\n,Total: 1\n\n', 't.hbs': '.' });
  const { status, stdout, stderr } = flong(command);
  expect(status).toBe(0);
  expect(stdout + stderr).toContain('r.csv:3:1: warning: this last row looks like a total');
});

test('text after a closing fence gets a warning', () => {
  expect(rendered('a\n1\n```\nEnjoy\n', '').stderr).toContain(
    'r.csv:4:1: warning: this line follows',
  );
});

test('--set keeps an escaped dot in its key', () => {
  const { flong } = project({ 't.hbs': '{{{json ann}}}' });
  expect(flong('render t.hbs --set ann.prometheus\\.io/port=1')).toEqual(
    printed('{"prometheus.io/port":"1"}'),
  );
});
