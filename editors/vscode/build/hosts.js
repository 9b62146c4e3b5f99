// The languages that a template may be written in. VS Code has a grammar for each.

const [HASH, SLASHES] = [{ lineComment: '#' }, { lineComment: '//' }];
const [MARKUP, STARS] = [{ blockComment: ['<!--', '-->'] }, { blockComment: ['/*', '*/'] }];

const table = {
  HTML: ['text.html.derivative', 'html htm', MARKUP],
  XML: ['text.xml', 'xml svg', MARKUP],
  Markdown: ['text.html.markdown', 'md', MARKUP],
  CSS: ['source.css', 'css', STARS],
  JSON: ['source.json', 'json', {}],
  YAML: ['source.yaml', 'yaml yml', HASH],
  INI: ['source.ini', 'ini conf cfg properties toml env', HASH],
  Shell: ['source.shell', 'sh bash', HASH],
  Dockerfile: ['source.dockerfile', 'dockerfile', HASH, 'Dockerfile'],
  Makefile: ['source.makefile', 'mk', HASH, 'Makefile'],
  SQL: ['source.sql', 'sql', { lineComment: '--' }],
  JavaScript: ['source.js', 'js mjs cjs', SLASHES],
  TypeScript: ['source.ts', 'ts mts cts', SLASHES],
  Python: ['source.python', 'py', HASH],
  Ruby: ['source.ruby', 'rb', HASH],
  C: ['source.c', 'c h', SLASHES],
  'C++': ['source.cpp', 'cpp cc hpp', SLASHES],
  'C#': ['source.cs', 'cs', SLASHES],
  Java: ['source.java', 'java', SLASHES],
  Go: ['source.go', 'go', SLASHES],
  Rust: ['source.rust', 'rs', SLASHES],
};

export const hosts = Object.entries(table).map(([name, [scope, endings, comments, filename]]) => ({
  name,
  scope,
  endings: endings.split(' '),
  comments,
  filename,
}));
