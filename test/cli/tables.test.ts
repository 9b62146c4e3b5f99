import { describe, expect, test } from 'vitest';
import { CellValues } from '../../src/cli/data/cell-values.js';
import { sharedHelpers } from '../../src/dialects/handlebars/shared-helpers.js';
import { NOWHERE } from '../../src/runtime/errors/span.js';
import { printed, project } from '../support/project.js';
import { errorOf } from '../support/ways.js';

describe('names', () => {
  const table = { 'r.csv': 'Name,Ship.City,ship.zip\nAda,Oslo,01' };

  test.each([
    ['t.hbs', '{{name}} {{ship.city}} {{#with ship}}{{zip}}{{/with}}'],
    ['t.mustache', '{{NAME}} {{Ship.City}} {{#ship}}{{zip}}{{/ship}}'],
    ['t.lina', '{{name}} {{ship.city}} {{ship.zip}}'],
    ['t.luigi', '%{name} %{ship.city} %{ship.zip}'],
  ])('%s finds a column in another case, or by its dots', (name, source) => {
    const { flong } = project({ ...table, [name]: source });
    expect(flong(`render ${name} --each r.csv`)).toEqual(printed('Ada Oslo 01'));
  });

  test('so do a named table, a partial and the pattern of -o; loops see only the columns', () => {
    const { flong, read } = project({
      ...table,
      't.hbs': '{{#each rows}}{{> p a=1}}{{{json this}}}{{/each}}',
      'p.hbs': '{{name}} {{ship.city}} ',
      'empty.hbs': 'x',
    });
    expect(flong('render t.hbs --data rows=r.csv')).toEqual(
      printed('Ada Oslo {"Name":"Ada","Ship.City":"Oslo","ship.zip":"01"}'),
    );
    flong('render empty.hbs --each r.csv -o {{name}}.txt');
    expect(read('Ada.txt')).toBe('x');
  });

  test('an exact key of the other data wins over a column in another case', () => {
    const { flong } = project({
      ...table,
      't.lina': '{{name}}',
      'u.lina': '{{#rows}}{{name}}{{/rows}}',
    });
    expect(flong('render t.lina --each r.csv --set name=Acme')).toEqual(printed('Acme'));
    expect(flong('render u.lina --data rows=r.csv --set name=Acme')).toEqual(printed('Acme'));
  });

  test.each([
    ['t.hbs', '{{nmae}}{{#if nmae}}{{from}}{{/if}}{{default tip 0}}', '--each r.csv'],
    ['t.mustache', '{{#Name}}{{nmae}}{{from}}{{/Name}}', '--each r.csv'],
    ['t.hbs', '{{#each rows}}{{nmae}}{{../from}}{{/each}}{{rows.length}}', '--data rows=r.csv'],
  ])('%s holding %s gets one warning, with the nearest column', (name, source, data) => {
    const { flong } = project({ 'r.csv': 'Name,b\nAda,1\nBo,2', [name]: source });
    expect(flong(`render ${name} ${data} --set from=me`)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(
        /^t.\w+:1:\d+: warning: r.csv has no column "nmae". Did you mean "Name"\?\n$/,
      ),
    });
  });

  test.each(['--each r.csv', '--data rows=r.csv'])('%s with no records gets a warning', (data) => {
    expect(project({ 'r.csv': 'a,b\n', 't.lina': '' }).flong(`render t.lina ${data}`)).toEqual({
      status: 0,
      stdout: '',
      stderr: 'r.csv: warning: this file has no records\n',
    });
  });

  test('check --each reports each fault once, with its first row', () => {
    const { flong } = project({
      'r.csv': 'Name,owed\nAda,1\nBo,"1,250"\nCy,"2,250"',
      't.hbs': '{{name}}{{nmae}}\n{{number owed}}\n{{#if tip}}{{/if}}',
    });
    const { status, stderr } = flong('check t.hbs --each r.csv');
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /1:9: unknown key: nmae[^]*2:1: .*--data-locale[^]*in row 2 [^]*3:1: warning.*"tip"[^]*2 errors, 1 warning/,
    );
  });
});

describe('cells', () => {
  const apply = (name, cells, locale?, delimiter = ',') => {
    const values = new CellValues(locale);
    values.setRecord({ ...cells }, delimiter);
    return values.adapt(name, (...args) => args.slice(0, -1))(...cells, NOWHERE);
  };

  test.each([
    ['1,250.00', '1250.00'],
    ['80,25', '80.25'],
    ['1.250,5', '1250.5'],
    ['1.250.000', '1250000'],
    ['0,250', '0.250'],
    ['1234,567', '1234.567'],
    ['1\u202f250,50 €', '1250.50'],
    ["1'250.50", '1250.50'],
    ['12,34,567.8', '1234567.8'],
    ['-$1,250.00', '-1250.00'],
    ['(5.00)', '-5.00'],
    ['1.250', '1.250'],
    ['1,2,3', '1,2,3'],
  ])('%s is the number %s', (cell, number) => expect(apply('number', [cell])).toEqual([number]));

  test.each([
    ['11/23/2026', '2026-11-23'],
    ['23.11.2026 9:05', '2026-11-23T09:05'],
    ['3/3/2026 12:30:01 AM', '2026-03-03T00:30:01'],
    ['2026/3/4', '2026-03-04'],
    ['11/23/99', '1999-11-23'],
    ['4-Mar-26', '2026-03-04'],
    ['March 4th, 2026', '2026-03-04'],
    ['02/30/2026', '02/30/2026'],
  ])('%s is the date %s', (cell, date) => expect(apply('date', [cell])).toEqual([date]));

  test.each([
    ['number', '1,250', ',', '1250', '1.250'],
    ['number', '1.250', ';', '1.250', '1250'],
    ['date', '03/04/2026', ',', '2026-03-04', '2026-04-03'],
  ])('the %s %s needs a locale', (name, cell, delimiter, american, german) => {
    expect(errorOf(() => apply(name, [cell], undefined, delimiter))).toMatchObject({
      code: 'ambiguous-value',
      reason: expect.stringContaining('--data-locale'),
    });
    expect(['en-US', 'de'].flatMap((locale) => apply(name, [cell], locale, delimiter))).toEqual([
      american,
      german,
    ]);
  });

  test.each([
    ['gt', '1,250.00', '900.00'],
    ['lt', '80,25', '100,00'],
    ['gt', '11/23/2026', '2026-02-01'],
    ['gt', '12%', '9%'],
    ['eq', '1,250.00', 1250],
    ['ne', '1,250', '1250'],
    ['lt', '1,250', 'text'],
  ])('%s of %s and %s holds', (name, ...cells) => {
    const filter = new CellValues(undefined).adapt(name, sharedHelpers.get(name).operation.callee);
    expect(filter(...cells, NOWHERE)).toBe(true);
  });

  test.each([
    ['t.hbs', '{{a}} {{currency a "EUR"}} {{date d}} {{number rate}}', '--each r.csv'],
    ['t.lina', '{{#r}}{{a}} {{a:currency=EUR}} {{d:date}}{{/r}} {{rate:number}}', '--data r=r.csv'],
  ])('in %s they print as typed, and the locale leaves other data alone', (name, source, data) => {
    const { flong } = project({ 'r.csv': 'a;d\n1.250;3. März 2026', [name]: source });
    const line = `render ${name} ${data} --set rate=1.125`;
    expect(flong(line)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--data-locale'),
    });
    expect(flong(`${line} --data-locale de`)).toEqual(printed('1.250 €1,250.00 Mar 3, 2026 1.125'));
  });
});
