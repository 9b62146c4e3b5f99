// How each dialect's tags look, as TextMate rules.

const word = (name, pattern) => ({ name, match: pattern.source });

const between = (name, begin, end, patterns = []) => ({
  name,
  begin: begin.source,
  end: end.source,
  patterns,
});

const tag = (begin, end, patterns) => ({
  ...between('meta.embedded.flong', begin, end, patterns),
  captures: { 0: { name: 'keyword.other.delimiter.flong' } },
});

const comment = (begin, end) =>
  between('meta.embedded.flong comment.block.flong', begin, end, [
    word('storage.type.class.jsdoc', /@data\b/),
  ]);

const [BLOCK, FILTER, NAME, TEXT] = [
  'keyword.control.flong',
  'entity.name.function.flong',
  'variable.other.flong',
  'string.unquoted.flong',
];

// Thot takes only a whole tag for one, and leaves all else as text.
const thotTag = (open, close) =>
  tag(new RegExp(`${open}(?=[A-Z\\d_-]*[A-Z][\\w.?!-]*(\\(.*?\\))?${close})`), new RegExp(close), [
    word(TEXT, new RegExp(`\\(.*?\\)(?=${close})`)),
    word(FILTER, /\.[\w?!-]+/),
    word(NAME, /[\w-]+/),
  ]);

/** Without `comments`, a template has those of the language that it is written in. */
export const dialects = [
  {
    name: 'Mustache',
    usualHost: 'HTML',
    comments: { blockComment: ['{{!', '}}'] },
    brackets: [['{{', '}}']],
    tags: [
      comment(/\{\{!/, /\}\}/),
      tag(/\{\{\{/, /\}\}\}/, [word(NAME, /[^\s{}]+/)]),
      tag(/\{\{/, /\}\}/, [word(BLOCK, /[#^/<>$=]\s*[^\s{}]*/), word(NAME, /[^\s{}&]+/)]),
    ],
  },
  {
    name: 'Lina',
    comments: { blockComment: ['{{--', '--}}'] },
    brackets: [['{{', '}}']],
    tags: [
      comment(/\{\{--/, /--\}\}/),
      // Any braces before a tag's own two are text.
      tag(/\{\{(?!\{)/, /\}\}/, [
        word(FILTER, /:[^:=}]*/),
        word(TEXT, /=[^:}]*/),
        word(BLOCK, /[#!/>_][^:}]*/),
        word(NAME, /[^\s:}]+/),
      ]),
    ],
  },
  {
    name: 'Luigi',
    brackets: [['%{', '}']],
    tags: [
      tag(/%\{(?=\s*[^\s|}]+\s*([|}]|$))/, /\}/, [
        word(NAME, /(?<=%\{)\s*[^\s|}]+/),
        word(FILTER, /\|\s*[^\s|}]+/),
        word(TEXT, /[^\s|}]+/),
      ]),
    ],
  },
  {
    name: 'Thot',
    brackets: [['{{', '}}']],
    tags: [thotTag('%%', '%%'), thotTag('\\{\\{', '\\}\\}')],
  },
];
