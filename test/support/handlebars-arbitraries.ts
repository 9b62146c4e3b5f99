import fc from 'fast-check';

const oneOf = fc.constantFrom;
const joined = (piece, maxLength, minLength = 0) =>
  fc.array(piece, { minLength, maxLength }).map((pieces) => pieces.join(''));

/** A tagged template whose holes are arbitraries. */
const text = (strings, ...holes) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: strings }, ...values));

const key = oneOf('a', 'a', 'b', 'list', 'list', 'x', 'length');
const scalar = oneOf(null, true, false, 0, 1, -1.5, '', 'v', 'p', 'a', 'a\nb\n', '<&"\'`=>', 'é😀');

export const data = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'data' },
    scalar,
    tie('record'),
    fc.array(tie('value'), { maxLength: 3 }),
  ),
  record: fc
    .array(fc.tuple(key, tie('value')), { minLength: 1, maxLength: 5 })
    .map(Object.fromEntries),
})).record;

/** What JSON cannot hold, made anew for each render. */
export const extras = oneOf(
  () => ({}),
  () => ({}),
  () => ({ b: (options) => (options?.fn ? options.fn({ a: 'in' }) : `<${options?.name}>`) }),
  () => ({ a: () => [1, { a: 2 }], x: { toHTML: () => '<i>' } }),
  () => ({ list: Object.assign([], { 1: 'one', 3: { a: 3 } }) }),
  () => ({ list: new Map([['k', 'v']]), b: new Set([1, 2]) }),
  () => ({ b: Object.assign(Object.create(null), { a: 'bare', toString: () => 'b' }) }),
);

const shown = (value) =>
  typeof value === 'object' && value
    ? Object.keys(value).join('')
    : String(typeof value === 'function' || value);

export const helpers = {
  echo: (value) => value,
  same: (left, right) => left === right,
  self() {
    return shown(this);
  },
  show(...args) {
    const { name, hash, data, loc, fn } = args.pop();
    const place = [loc.start.line, loc.start.column, loc.end.line, loc.end.column];
    return `<${[name, args.map(shown), Object.entries(hash).flat().map(shown), data?.index, data?.key, place, fn?.blockParams]}>`;
  },
  tally: (...args) => {
    const { data = {} } = args.pop();
    return (data.x = (data.x ?? 0) + 1);
  },
  twice(value, { fn, inverse, data }) {
    return `(${fn(value, { data: { ...data, index: 'i', _parent: data }, blockParams: [7, value] })}|${inverse(this)}|${fn(this, { blockParams: [] })})`;
  },
};

const gap = oneOf(
  '',
  '',
  'x',
  ' ',
  '\n',
  '\n',
  '\n  ',
  ' \n\t',
  '\r\n',
  '<é>\n',
  '\\{{a}} ',
  '\\\\',
  ' } ',
);
const tilde = oneOf('', '', '', '', '', '~');
const tag = (content) => text`{{${tilde}${content}${tilde}}}`;

const path = fc.oneof(
  key,
  key,
  text`${oneOf('', '', './', 'this.', '../', '../', '../../', '@root.', 'one.', 'list.[0].', 'a/')}${key}`,
  oneOf(
    'this',
    '.',
    '..',
    'one',
    'two',
    '@index',
    '@key',
    '@first',
    '@last',
    '@x',
    '@../index',
    '[a]',
  ),
);

const value = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2, depthIdentifier: 'call' },
    path,
    path,
    path,
    oneOf('1', '0', '-1.5', '"a"', "'p'", 'true', 'null', 'undefined'),
    text`(${tie('call')})`,
  ),
  hash: joined(text` ${oneOf('a', 'b', 'x', 'includeZero')}=${tie('value')}`, 2),
  call: fc.oneof(
    text`echo ${tie('value')}`,
    text`${oneOf('same', 'lookup')} ${tie('value')} ${tie('value')}`,
    text`show ${tie('value')}${tie('hash')}`,
    oneOf('self', 'tally', 'show'),
  ),
}));

const partialName = oneOf('p', 'p', 'q', 'inner');
const partialArguments = text`${fc.oneof(oneOf(''), text` ${path}`)}${value.hash}`;

function templates(partials) {
  return fc.letrec((tie) => {
    const body = tie('body');
    const parameters = oneOf('', '', ' as |one|', ' as |one two|');
    const opener = fc.oneof(
      fc.tuple(oneOf('if', 'unless'), text` ${value.value}${oneOf('', '', ' includeZero=true')}`),
      fc.tuple(oneOf('each', 'each', 'with', 'twice'), text` ${value.value}${parameters}`),
      fc.tuple(key, oneOf('')),
    );
    const block = fc
      .tuple(
        oneOf('#', '#', '#', '^'),
        opener,
        body,
        fc.array(fc.tuple(opener, body), { maxLength: 2 }),
        fc.option(text`${tag(oneOf('else', '^'))}${body}`, { freq: 2, nil: '' }),
      )
      .chain(([sigil, [name, rest], inner, links, otherwise]) => {
        const chain =
          sigil === '^'
            ? []
            : links.map(
                ([[helper, args], linked]) =>
                  text`${tag(oneOf(`else ${helper}${args}`))}${oneOf(linked)}`,
              );
        const open = sigil + name + (sigil === '^' ? rest.replace(/ as .*/, '') : rest);
        return fc
          .tuple(tag(oneOf(open)), oneOf(inner), ...chain, oneOf(otherwise), tag(oneOf(`/${name}`)))
          .map((parts) => parts.join(''));
      });
    const leaf = fc.oneof(
      tag(path),
      tag(path),
      tag(value.call),
      // Handlebars adds two numbers that stand side by side unescaped.
      text`:{{${tilde}{${fc.oneof(path, value.call)}}${tilde}}}:`,
      tag(oneOf('! note ', '!-- }} --')),
      oneOf('{{{{twice a}}}} {{raw}} {{{{/twice}}}}'),
      ...(partials
        ? [tag(text`> ${partials}${partialArguments}`), text`\n  ${tag(text`> ${partials}`)}\n`]
        : []),
    );
    const layout = text`{{#> ${oneOf('q')}${partialArguments}}}${body}{{/q}}`;
    return {
      piece: fc.oneof(
        { maxDepth: 3, depthIdentifier: 'template' },
        leaf,
        leaf,
        block,
        block,
        ...(partials === partialName ? [layout] : []),
      ),
      body: text`${joined(text`${gap}${tie('piece')}`, 3)}${gap}`,
    };
  }).body;
}

const plain = templates(undefined);

/** `p` may include `q`, and `q` its caller's block, so that every render ends. */
export const program = fc.record({
  source: text`{{#*inline "inner"}}${plain}{{/inline}}${templates(partialName)}`,
  partials: fc.record({
    p: templates(oneOf('q', 'inner', '(echo "q")')),
    q: text`${plain}{{#if @partial-block}}${gap}{{> @partial-block${partialArguments}}}${gap}{{/if}}${gap}`,
  }),
});

/** Text made of the pieces that tags are made of. */
export const noise = joined(
  oneOf(
    ...`{{ }} {{ }} {{ }} {{a}} {{#a}} {{/a}} {{else}} {{{{a}}}} {{{{/a}}}} { } ~ # / ^ > ! -- & * @ ( ) [ ] = | . .. " ' \\ a a 1 - this else as true`.split(
      ' ',
    ),
    ' ',
    ' ',
    '\n',
  ),
  14,
);
