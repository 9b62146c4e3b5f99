// Configuration files with a value in every kind of place, and what their readers should get.
import fc from 'fast-check';
import { constants, helpers, tags, wrapping, wraps } from './wrapping.js';

const pieces = [
  ...`" ' \` \\ < > & ]]> ] -- - : : # , ; = + @ * ! | % ? ~ . _ [ { } ( ) $ $( \${ / */ a b E e 0 1 é 😀`.split(
    ' ',
  ),
  ...[
    ' ',
    ' ',
    '\n',
    '\n',
    '\r',
    '\t',
    '\x01',
    '\x7f',
    '\x85',
    '\u2028',
    '\ufeff',
    ': ',
    ' #',
    '- ',
    '---',
    '\\n',
  ],
  ...["'''", '"""', 'EOF', '$(echo ran)', '`echo ran`', '$HOME', '\nk: v', '\nk = 1', '&amp;'],
];

const words =
  `true false null ~ NO yes on y 007 1.10 1.5 -5 0 -0 1e3 1e+21 0x1F 0o7 1_000 22:22 .5 5. .inf .NaN NaN
  Infinity 2026-01-31 << = EOF 1.2.3 10.0.0.1 12345678901234567890 =1+1 --flag a=1&b=2 C:\\new`.split(
    /\s+/,
  );

export const awkwardText = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((list) => list.join('')),
  },
  fc.constantFrom(...words),
);

const number = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
);

const awkwardValue = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    awkwardText,
    number,
    fc.boolean(),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(awkwardText, tie('value'), { maxKeys: 2, noNullPrototype: true }),
  ),
})).value;

/** Text that spells a boolean or a number counts as one, where the template has no quotes. */
const typed = (value) =>
  typeof value === 'string' && /^(true|false)$/.test(value)
    ? value === 'true'
    : typeof value === 'string' && `${+value}` === value && isFinite(+value)
      ? +value
      : value;

const same = (value) => value;

/** `@` is the value, and `K` a name of the place's own. `gives` is what is read under that name. */
const text = (source, gives = same, more = {}) => ({ source, gives, ...more });
const bare = (source, gives = same) => ({
  source,
  gives: (value) => gives(typed(value)),
  isTyped: true,
});

const clipped = (lines) => lines.replace(/\n*$/, /[^\n]/.test(lines) ? '\n' : '');

export const placesOf = {
  json: [
    bare('"K": @,\n'),
    bare('"K":[@,@],', (v) => [v, v]),
    text('"K": "@",'),
    text('"K": "\\"@\\u0041@",', (v) => `"${v}A${v}`),
    text('"K": { "@": 1 },', (v) => ({ [v]: 1 })),
    text('"K": { @: 1 },', (v) => ({ [v]: 1 })),
  ],
  toml: [
    bare('K = @\n'),
    bare("K = [\n  @, # it's\n  { a = @ },\n]\n", (v) => [v, { a: v }]),
    ...['"', "'", '"""', "'''"].flatMap((quote) => [
      text(`K = ${quote}@${quote}\n`, same, { mayFail: quote === "'''" }),
      text(`K = ${quote}a@@b${quote} # @\n`, (v) => `a${v}${v}b`, { mayFail: quote === "'''" }),
    ]),
    ...['@', '"@"', "'@'"].map((key) => text(`K.${key} = ""\n`, (v) => ({ [v]: '' }))),
    text('K = { a-@ = 1 }\n', (v) => ({ [`a-${v}`]: 1 })),
  ],
  yaml: [
    bare('K: @\n'),
    bare("K: &K @  # it's\n"),
    bare('K:\n- @\n-   - @\n', (v) => [v, [v]]),
    bare('K:\n  - a: @\n    b: [@, { c: @ }]\n', (v) => [{ a: v, b: [v, { c: v }] }]),
    text('K: @:@\n', (v) => typed(`${v}:${v}`)),
    text('K: a @ b # @\n', (v) => `a ${v} b`),
    text('K: -@\n', (v) => typed(`-${v}`)),
    text('K: [a/@ , b]\n', (v) => [`a/${v}`, 'b']),
    text('K: ${{ a }} @\n', (v) => `\${{ a }} ${v}`, { only: 'thot' }),
    ...['"', "'"].flatMap((quote) => [
      text(`K: ${quote}@${quote}\n`),
      text(`K: ${quote}a: @\n  @ #b${quote}\n`, (v) => `a: ${v} ${v} #b`, {
        isFilled: true,
        isBare: true,
      }),
      text(`K:\n  ${quote}@${quote}: 1\n`, (v) => ({ [v]: 1 })),
    ]),
    text('K:\n  k@: 1\n', (v) => ({ [`k${v}`]: 1 })),
    text('K:\n  @: 1\n', (v) => ({ [typed(v)]: 1 })),
    ...[
      text('K: |\n  @\n', (v) => clipped(v), { refuses: /(^|\n)[ \t]+\n*$/ }),
      text('K:\n  - a: |+ # b\n       @\n       c: "@\n    d: 1\n', (v) => [
        { a: `${v}\nc: "${v}\n`, d: 1 },
      ]),
      text('K: |-\n  a\n    @b\n', (v) => `a\n  ${v}b`),
      text('K: >-\n  a@b\n  c\n', (v) => `a${v}b c`, { refuses: /\n[ \t]/ }),
    ].map((place) => ({ ...place, mayFail: true, isBare: true })),
  ],
  env: [
    ...['', '"', "'", '`'].flatMap((quote) => [
      text(`K=${quote}@${quote}\n`, same, { mayFail: true }),
      text(`export K=${quote}a @/b${quote} # @\n`, (v) => `a ${v}/b`, { mayFail: true }),
    ]),
    text('K="a\\n@"\n', (v) => `a\n${v}`, { mayFail: true }),
  ],
  shell: [
    ...['@', '"@"', "'@'", '${none:-@ }', '"${none:-@ }"'].map((word) =>
      text(`show K ${word}\n`, (v) => (/^"\$/.test(word) ? v + ' ' : v), {
        only: word.includes('$') ? 'thot' : undefined,
      }),
    ),
    text('show K a@"b@"\\\'@ # it\'s @\n', (v) => `a${v}b${v}'${v}`),
    text('v=@; show K "$v@$none@."\n', (v) => `${v}${v}${v}.`),
    text('show K "$(printf %s. @ "@")"\n', (v) => `${v}.${v}.`),
    text('case a in a) show K @;; esac\n'),
    text('show K $((1 << 2))@\n', (v) => `4${v}`),
    ...['EOF', "'EOF'", '-EOF', '\\EOF'].map((end) =>
      text(`input K <<${end}\n@\n"a' @\nEOF\n`, (v) => `${v}\n"a' ${v}\n`, {
        mayFail: true,
        isBare: true,
      }),
    ),
    text('input K <<EOF\n$(printf %s. @)\nEOF\n', (v) => `${v}.\n`, { mayFail: true }),
  ],
  xml: [
    text('<K>@</K>'),
    text('<K>]@]<!--@-@--></K>', (v) => `]${v}]`),
    text('<K><![CDATA[@@]]></K>', (v) => v + v),
    text('<K><![CDATA[]@]]]></K>', (v) => `]${v}]`),
    text('<K a="@"/>'),
    text("<K b='>' a='@'/>"),
  ].map((place) => ({ ...place, mayFail: true })),
};

const guarded = (cell) =>
  /^[=+@\t\r-]/.test(cell) && !/^-[\d.,]*\d(e[+-]?\d+)?$/i.test(cell) ? `'${cell}` : cell;

const cells = (separator) =>
  [
    ['@', same],
    ['"@"', same],
    ['a @', (v) => `a ${v}`],
    ['@@', (v) => v + v],
    ['"@"" @"', (v) => `${v}" ${v}`],
  ].map(([cell, gives]) => text(`K${separator}${cell}${separator}z\n`, (v) => guarded(gives(v))));

Object.assign(placesOf, { csv: cells(','), 'csv with semicolons': cells(';'), tsv: cells('\t') });

/** A few places of a format, in a dialect. `expected` has what each should give, under its name. */
export const files = (format, dialect) =>
  fc
    .array(
      fc.record({
        place: fc.constantFrom(
          ...placesOf[format].filter(({ only }) => (only ?? dialect) === dialect),
        ),
        outer: wraps,
        inner: wraps,
        text: awkwardText,
        value: awkwardValue,
      }),
      { minLength: 1, maxLength: 4 },
    )
    .map((chosen) => {
      const { partials, wrap } = wrapping(dialect);
      const [data, expected] = [{ ...constants }, {}];
      const lines = chosen.map(({ place, outer, inner, text, value }, index) => {
        const name = `v${index}`;
        // Within a loop or a helper's block, a value is part of a text.
        const keepsType = place.isTyped && dialect !== 'thot';
        const given = keepsType
          ? value
          : place.isFilled || place.refuses?.test(text)
            ? text.replace(/\n/g, '') + 'x'
            : text;
        [data[name], expected[name]] = [given, place.gives(given)];
        const tag = () => wrap(tags[dialect](name), place.isBare || keepsType ? [] : inner);
        return wrap(place.source.replaceAll('K', name).replace(/@/g, tag), outer);
      });
      const options = { dialect, escape: `auto:${format.split(' ')[0]}`, partials, helpers };
      return {
        body: lines.join(''),
        options,
        data,
        expected,
        mayFail: chosen.some(({ place }) => place.mayFail),
      };
    });
