import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as lina from '../../src/compat/lina/index.js';
import { TemplateError } from '../../src/index.js';
import { project } from '../support/project.js';
import { thrownBy } from '../support/ways.js';

const { Formatter, FormatterType, Template, TextStream, Token } = lina;

/** Often enough that the interpreter hands over to generated code. */
const renders = (template, data) => [
  ...new Set(Array.from({ length: 20 }, () => template.Render(data))),
];

describe('Template', () => {
  test('renders a context, simple items or nothing', () => {
    const template = new Template('Hi {{name}}');
    expect(renders(template, { name: 'Ada' })).toEqual(['Hi Ada']);
    expect([template.RenderSimple({ name: 'Bo' }), template.RenderSimple()]).toEqual([
      'Hi Bo',
      'Hi ',
    ]);
  });

  test.each([
    ['{{a}', 'InvalidToken'],
    ['{{}}', 'InvalidToken'],
    ['{{/a}}', 'InvalidToken'],
    ['{{#a}}', 'InvalidBlock'],
    ['{{a:nope}}', 'InvalidFormatter'],
    ['{{a:indent=1}}', 'InvalidFormatter'],
    ['{{a:w}}', 'InvalidFormatter'],
    ['{{_TAB}}', 'InvalidNamedCharacterToken'],
    ['{{a.b}}', 'TemplateException'],
    ['{{>a}}', 'TemplateException'],
  ])('%s throws %s when rendered', (tag, name) => {
    const template = new Template(`\n ${tag}`, undefined, { filename: 'f' });
    const error = thrownBy(() => template.Render({ a: 1 }));
    expect(error.constructor).toBe(lina[name]);
    expect(error).toBeInstanceOf(TemplateError);
    expect(error.GetPosition()).toEqual({ line: 2, column: 2, filename: 'f' });
    expect(error.stack).toMatch(new RegExp(`^${name}: f:2:2: \\w`));
  });

  test('exceptions form the original hierarchy', () => {
    const position = { line: 1, column: 2 };
    const error = new lina.InvalidNamedCharacterToken('bad', position);
    expect(error).toBeInstanceOf(lina.InvalidWhitespaceToken);
    expect(error).toBeInstanceOf(lina.TemplateException);
    expect(error.GetPosition()).toBe(position);
  });
});

describe('includes', () => {
  test('a handler gives the templates', () => {
    class Handler extends lina.IncludeHandler {
      Get(name) {
        return new Template(`${name}:{{.}} `, this);
      }
    }
    expect(renders(new Template('{{#a}}{{>item}}{{/a}}', new Handler()), { a: [1, 2] })).toEqual([
      'item:1 item:2 ',
    ]);
    expect(() => new lina.IncludeHandler().Get('a')).toThrow(lina.TemplateException);
  });

  test('a repository reads its folder, and nothing outside', () => {
    const { path } = project({ 'in/a.txt': '\ufeffA{{>b}}', 'in/b.txt': 'B', 'secret.txt': 'S' });
    symlinkSync(path('secret.txt'), path('in/link.txt'));
    const repository = new lina.TemplateRepository(path('in'), '.txt');
    expect(repository.Get('a').Render({})).toBe('AB');
    for (const name of ['../secret', path('secret'), 'link']) {
      expect(() => repository.Get(name)).toThrow('outside');
      expect(() => new Template(`{{>${name}}}`, repository).Render({})).toThrow('outside');
    }
    expect(() => repository.Get('none')).toThrow(lina.TemplateException);
  });
});

describe('Formatter', () => {
  test('knows its type, and changes nothing by default', () => {
    const [block, value] = [new Formatter(0), new Formatter(FormatterType.Value)];
    expect([block.IsBlockFormatter(), block.IsValueFormatter(), value.IsValueFormatter()]).toEqual([
      true,
      false,
      true,
    ]);
    expect([value.Format('a'), block.OnBlockBegin(true), block.OnBlockEnd(true)]).toEqual([
      'a',
      undefined,
      undefined,
    ]);
  });

  test('a registered value formatter runs, and its errors pass unchanged', () => {
    class Repeat extends Formatter {
      constructor(private times) {
        super(FormatterType.Value);
      }
      Format(text) {
        return text.repeat(this.times);
      }
    }
    lina.registerFormatter(['repeat', 'r'], (value) => new Repeat(Number(value)));
    expect(renders(new Template('{{a:r=2:uc}}'), { a: 'x' })).toEqual(['XX']);
    expect(thrownBy(() => new Template('{{a:repeat=-1}}').Render({ a: 'x' }))).toBeInstanceOf(
      RangeError,
    );
  });

  test('block formatters begin, then format, then end', () => {
    class Marker extends Formatter {
      constructor(private id) {
        super(FormatterType.Block);
      }
      OnBlockBegin = (isFirst) => `<${this.id}${isFirst ? '^' : ''}`;
      Format = (text) => `${this.id}(${text})`;
      OnBlockEnd = (isLast) => (isLast ? `${this.id}$` : undefined);
    }
    lina.registerFormatter('mark', (value) => new Marker(value));
    expect(renders(new Template('{{#a:mark=p:l-s=,:mark=q}}{{.}}{{/a}}'), { a: [1, 2] })).toEqual([
      '<p^<q^q(p(1)),<p<qq(p(2))p$q$',
    ]);
  });
});

test('TextStream reads, steps back and knows its place', () => {
  const stream = new TextStream('a\n😀c', { filename: 'f' });
  expect([stream.Peek(), stream.Get(), stream.Get(), stream.Get()]).toEqual(['a', 'a', '\n', '😀']);
  stream.Unget();
  expect([stream.GetOffset(), stream.GetPosition()]).toEqual([
    2,
    { line: 2, column: 1, filename: 'f' },
  ]);
  stream.Skip(9);
  expect([stream.IsAtEnd(), stream.Get(), stream.Peek()]).toEqual([true, null, null]);
  stream.Reset();
  expect([stream.IsAtEnd(), stream.Get(), stream.Substring(0, 2)]).toEqual([false, 'a', 'a\n']);
});

describe('Token', () => {
  const position = { line: 1, column: 1 };
  const kinds = [
    'IsValue',
    'IsBlockStart',
    'IsNegatedBlockStart',
    'IsBlockClose',
    'IsInclude',
    'IsNamedCharacter',
  ];

  test.each(['', '#', '!', '/', '>', '_'].map((prefix, index) => [prefix, kinds[index]]))(
    'the prefix "%s" makes it %s',
    (prefix, kind) => {
      const token = new Token(`${prefix}a`, 3, 9, position);
      expect(kinds.filter((each) => token[each]())).toEqual([kind]);
      expect([token.GetName(), token.GetStart(), token.GetEnd(), token.GetPosition()]).toEqual([
        'a',
        3,
        9,
        position,
      ]);
    },
  );

  test('its formatters work, and must be of its kind', () => {
    const values = new Token('.:default=x:uc:w=2', 0, 0, position);
    expect(values.IsSelfReference()).toBe(true);
    expect(values.GetFormatters().reduce((value, each) => each.Format(value), null)).toBe('X ');
    const [indent, separator] = new Token('#a:indent=1:l-s=,', 0, 0, position).GetFormatters();
    expect([indent.OnBlockBegin(true), indent.Format('\n'), separator.OnBlockEnd(false)]).toEqual([
      '\t',
      '\n\t',
      ',',
    ]);
    expect(() => new Token('#a:uc', 0, 0, position)).toThrow(lina.InvalidFormatter);
  });

  test('it evaluates a named character', () => {
    expect(new Token('_SPACE', 0, 0, position).EvaluateNamedCharacterToken(position)).toBe(' ');
    expect(() => new Token('_TAB', 0, 0, position).EvaluateNamedCharacterToken(position)).toThrow(
      lina.InvalidNamedCharacterToken,
    );
  });
});
