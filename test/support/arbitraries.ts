import fc from 'fast-check';

const names = ['a', 'b', 'c', 'list', 'name', 'size', 'length', 'constructor', '__proto__', 'map'];
const name = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom('a', 'b', 'list') },
  { weight: 1, arbitrary: fc.constantFrom(...names) },
);
const joined = (piece, maxLength = 5) =>
  fc.array(piece, { maxLength }).map((pieces) => pieces.join(''));
const format = (make, ...parts) => fc.tuple(...parts).map((values) => make(...values));

const text = fc.constantFrom(
  'x',
  ' ',
  '  ',
  '\t',
  '\n',
  '\n',
  '\r\n',
  '<b>',
  'é😀',
  '"\\',
  '`${x',
  '</script>',
  '\u2028',
  '} ',
);

const scalar = fc.constantFrom(
  null,
  true,
  false,
  0,
  1,
  -31,
  1.5,
  '',
  'v',
  'p',
  'q',
  'a\nb',
  `<&'"/=>`,
  ' É ',
  '{{a}}',
);

/** What `JSON.parse` could give, with the keys that the templates use. */
export const jsonData = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'data' },
    scalar,
    scalar,
    tie('record'),
    fc.array(tie('value'), { maxLength: 3 }),
  ),
  record: fc.array(fc.tuple(name, tie('value')), { maxLength: 5 }).map(Object.fromEntries),
})).record;

class Model {
  get a() {
    return 'getter';
  }
  b() {
    return 'method';
  }
}

const exotic = fc.constantFrom(
  undefined,
  10n,
  NaN,
  new Set(['s', 2]),
  new Map([['k', 'v']]),
  new Model(),
  new Error('boom'),
  new Date(0),
  new Uint8Array(2),
  Object.create(null),
  [new Model(), new Error('listed'), undefined, new Set()],
  () => 'plain',
  () => '{{c}}',
  () => [1, 2],
  (raw) => `(${raw})`,
);

export const anyData = fc.oneof(
  jsonData,
  format((data, key, value) => ({ ...data, [key]: value }), jsonData, name, exotic),
);

const dotted = fc.oneof(
  name,
  name,
  name,
  fc.constant('.'),
  format((a, b) => `${a}.${b}`, name, name),
);
const partialName = fc.constantFrom('p', 'q', 'p', 'q', 'gone');

function nested(leaves, blocks) {
  return fc.letrec((tie) => ({
    piece: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'template' },
      fc.oneof(text, text, ...leaves),
      fc.oneof(text, ...leaves),
      fc.oneof(...blocks(tie('body'))),
    ),
    body: joined(tie('piece')),
  })).body;
}

const linaFormatters = joined(
  fc.constantFrom(
    ':uc',
    ':w=4',
    ':w=-3',
    ':default=d',
    ':cbool',
    ':wrap-string',
    ':escape-string',
    ':prefix=<',
    ':mine',
    ':hex',
  ),
  2,
);
const linaBlockFormatters = joined(
  fc.constantFrom(':indent=1', ':l-s=,NEWLINE', ':separator=;'),
  2,
);
const mark = format(
  (block, place) => `${block}#${place}`,
  name,
  fc.constantFrom('First', 'Last', 'Separator'),
);

const lina = nested(
  [
    format((key, formatters) => `{{${key}${formatters}}}`, dotted, linaFormatters),
    format((key) => `{{${key}}}`, name),
    fc.constantFrom('{{_NEWLINE}}', '{{list.[0]}}', '{{list.[-1]}}', '{{.a}}'),
    format((partial) => `{{>${partial}}}`, partialName),
  ],
  (body) => [
    format(
      (key, formatters, inner) => `{{#${key}${formatters}}}${inner}{{/${key}}}`,
      fc.oneof(dotted, name, mark),
      linaBlockFormatters,
      body,
    ),
    format((key, inner) => `{{!${key}}}${inner}{{/${key}}}`, fc.oneof(dotted, mark), body),
  ],
);

const luigiFilter = fc.constantFrom(
  'uc',
  'h',
  'u',
  'json',
  'trim',
  's',
  'count',
  'length',
  'strlen',
  'key a',
  'key 0',
  'nl2br',
  'base64',
  'hash md5',
  'mine x',
);
const luigi = joined(
  fc.oneof(
    text,
    fc.constantFrom('%', '%{', '%{a b}'),
    format(
      (key, filters) => `%{${key}${filters}}`,
      name,
      joined(
        luigiFilter.map((filter) => ` | ${filter}`),
        2,
      ),
    ),
  ),
);

const thotFilter = fc.constantFrom(
  '.upcase',
  '.succ',
  '.reverse',
  '.chop',
  '.dump',
  '.capitalize',
  '.mine',
);
const thot = joined(
  fc.oneof(
    text,
    fc.constant('%%'),
    format(
      (key, filters, fallback) => `%%${key.toUpperCase()}${filters}${fallback}%%`,
      name,
      joined(thotFilter, 2),
      fc.constantFrom('', '', '(<d>)'),
    ),
  ),
);

const mustacheLeaves = [
  format(
    (key, [open, close]) => open + key + close,
    dotted,
    fc.constantFrom(['{{', '}}'], ['{{ ', ' }}'], ['{{{', '}}}'], ['{{& ', '}}']),
  ),
  format(
    (partial, lead, end) => `${lead}{{>${partial}}}${end}`,
    partialName,
    fc.constantFrom('', '\n  ', '\n\t'),
    fc.constantFrom('', '\n'),
  ),
  fc.constantFrom('{{! note }}', '{{!\n}}', '{{=<% %>=}}<%a%><%={{ }}=%>'),
];
const lineEnd = fc.constantFrom('', '', '\n');
const mustacheBlock = (sigils, key, body) =>
  format(
    (sigil, name, inner, a, b) => `{{${sigil}${name}}}${a}${inner}${b}{{/${name}}}${a}`,
    fc.constantFrom(...sigils),
    key,
    body,
    lineEnd,
    lineEnd,
  );

/** The part of Mustache that mustache.js knows. */
export const classicMustache = nested(mustacheLeaves, (body) => [
  mustacheBlock('##^', dotted, body),
]);

const mustache = nested([...mustacheLeaves, fc.constant('{{>*a}}')], (body) => {
  const slot = mustacheBlock('$', fc.constantFrom('s', 't'), body);
  return [
    mustacheBlock('##^', dotted, body),
    mustacheBlock('#', name, body),
    slot,
    mustacheBlock('<', partialName, joined(slot, 2)),
  ];
});

/** `p` may include `q`, and `q` nothing, so that every render ends. */
export const partialsOf = (template) =>
  format(
    (p, q) => ({
      p: p.replace(/([<>/])(p|\*a)}}/g, '$1q}}'),
      q: q.replace(/([<>/])([pq]|\*a)}}/g, '$1gone}}'),
    }),
    template,
    template,
  );

const filters = { mine: (value, args) => (value === 1 ? null : `${typeof value}${args}`) };
const cap = (most) => fc.option(fc.nat(most), { nil: undefined });
const limits = fc.record({ output: cap(40), iterations: cap(8), depth: cap(2) });

// In Lina, a leading underscore names a character.
export const templates = {
  lina: lina.map((source) => source.replaceAll('{{__', '{{a.__')),
  luigi,
  thot,
  mustache,
};

export function programs(dialect) {
  const options = fc.record({
    dialect: fc.constant(dialect),
    filters: fc.constant(filters),
    partials: partialsOf(templates[dialect]),
    strict: fc.constantFrom(false, false, false, true),
    escape: fc.constantFrom(undefined, undefined, 'html', false),
    limits: fc.oneof(fc.constant(undefined), fc.constant(undefined), limits),
  });
  return fc.tuple(templates[dialect], options);
}

/** Text made of the pieces that tags are made of. */
export const noise = fc.oneof(
  fc.string({ unit: 'binary' }),
  joined(
    fc.constantFrom(
      ...`{{ }} {{ }} { } %{ %% %% # / ! ^ > < $ & * = : . | ( ) [ ] _ - a A 0 9999999999999999999 uc hash key w= indent= l-s= #First __proto__ " ' \\ \` ; export`.split(
        ' ',
      ),
      ...' \t\n\r\0\ud800\u2028\ufeff',
    ),
    40,
  ),
);

/** Quick and seeded, unless the fuzzer sets the time. */
export function runs(numRuns) {
  const seconds = Number(process.env.FUZZ_SECONDS);
  return seconds
    ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: seconds * 1000 }
    : { seed: 20261221, numRuns };
}
