// Each program is first compiled against Handlebars' own types, to show that it is right.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entries } from '../support/entries.js';
import { checkout, project } from '../support/project.js';

const imports = { a: 'import Handlebars from', b: 'import * as Handlebars from' };

const program = `
export const types: string[] = Handlebars.parse('').body.map((node) => node.type);
export class Names extends Handlebars.Visitor {
  override MustacheStatement(node: any): void { super.MustacheStatement(node); }
  override NullLiteral(): void { super.NullLiteral(); }
}
export const visitor: Handlebars.ICompiler = new Names();
export const engine: typeof Handlebars = Handlebars.create();
Handlebars.templates['a'] = engine.compile<{ a: 1 }>('');
export const delegate: Handlebars.TemplateDelegate = Handlebars.templates['a'];
Handlebars.registerHelper('a', (options: Handlebars.HelperOptions) => new Handlebars.SafeString(options.fn(1)));
export const place = (error: Handlebars.Exception) => [error.lineNumber.toFixed(), error.description.length, error.fileName.length];
export const level: number = Handlebars.logger.level;
export const decorator: Function | undefined = Handlebars.decorators['a'];`;

const globals = `
export const tree: hbs.AST.Program = Handlebars.parse('');
export const path = ((tree.body[0] as hbs.AST.MustacheStatement).path as hbs.AST.PathExpression).original;
export class Blocks extends Handlebars.Visitor {
  override BlockStatement(block: hbs.AST.BlockStatement): void { this.accept(block.program); this.acceptArray(block.params); }
}
export interface Marked extends hbs.AST.ContentStatement { mark: hbs.AST.Position }
export const isCall = (node: hbs.AST.Node) => Handlebars.AST.helpers.helperExpression(node);
export const error = new Handlebars.Exception('a', tree);
const options: CompileOptions = { knownHelpers: { a: true } as unknown as KnownHelpers };
export const render: HandlebarsTemplateDelegate<{ a: hbs.SafeString }> = Handlebars.compile(tree, options);
export const all: HandlebarsTemplates = Handlebars.templates;
const specification: TemplateSpecification = Handlebars.precompile('');
export const loaded = Handlebars.template(specification)({}, {} as RuntimeOptions);`;

const withoutImport = `export const text = (options: Handlebars.HelperOptions) => Handlebars.escapeExpression(options.fn(1));`;

const resolutions = {
  nodenext: { module: 'nodenext' },
  bundler: { module: 'preserve' },
  node10: { module: 'commonjs', moduleResolution: 'node10', ignoreDeprecations: '6.0' },
};

function errorsOf(files, compilerOptions, link?) {
  const { node, write, path, flong } = project(files);
  const options = {
    strict: true,
    noEmit: true,
    types: [],
    lib: ['es2022'],
    skipDefaultLibCheck: true,
    ...compilerOptions,
  };
  write({
    'tsconfig.json': JSON.stringify({ compilerOptions: options, files: Object.keys(files) }),
  });
  if (link === 'shims') ['handlebars', 'mustache'].forEach((name) => flong(`replace ${name}`));
  for (const name of link ? ['handlebars', 'mustache'] : [])
    symlinkSync(
      join(link === 'shims' ? path() : checkout, link, name),
      path(`node_modules/${name}`),
    );
  return node([join(checkout, 'node_modules/typescript/bin/tsc')]).stdout;
}

const programs = (from, code, endings = ['cts', 'mts']) =>
  Object.fromEntries(
    Object.entries(imports).flatMap(([name, start]) =>
      endings.map((ending) => [`${name}.${ending}`, `${start} '${from}';${code}`]),
    ),
  );

test("the programs fit Handlebars' own types", () => {
  const files = { ...programs('handlebars', program + globals, ['cts']), 'c.cts': withoutImport };
  expect(errorsOf(files, resolutions.nodenext, 'node_modules')).toBe('');
});

test.each(Object.entries(resolutions))(
  'with %s, they compile after a change of import, and unchanged over the shim',
  (_, options) => {
    expect(errorsOf(programs('flong/handlebars', program), options)).toBe('');
    const deep = `import runtime from 'handlebars/runtime';
    import { compile } from 'handlebars/dist/cjs/handlebars.js';
    import Mustache, { type RenderOptions } from 'mustache';
    export const texts: string[] = [runtime.VERSION, compile('')({}), Mustache.render('', {}, {}, {} as RenderOptions)];`;
    const files = {
      ...programs('handlebars', program + globals),
      'c.cts': withoutImport,
      'd.cts': deep,
      'd.mts': deep,
    };
    expect(errorsOf(files, options, 'shims')).toBe('');
  },
);

test('every entry has types under node10', () => {
  const code = entries
    .map(([entry], place) => `import entry${place} = require('${entry}');`)
    .join('\n');
  expect(errorsOf({ 'a.cts': code }, { ...resolutions.node10, skipLibCheck: true })).toBe('');
});
