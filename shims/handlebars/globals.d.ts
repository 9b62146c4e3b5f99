// The names that Handlebars' own types make global.
import Flong = require('flong/handlebars');

/** A node with a type of its own, and these fields. */
type Typed<Type, Fields = unknown> = hbs.AST.Node & { type: Type } & Fields;

type Constant<Type, Value> = Typed<Type, { value: Value; original: Value }>;

interface Arguments {
  params: hbs.AST.Expression[];
  hash: hbs.AST.Hash;
}

interface Enclosing {
  program: hbs.AST.Program;
  openStrip: hbs.AST.StripFlags;
  closeStrip: hbs.AST.StripFlags;
}

declare global {
  export import Handlebars = Flong;

  type HandlebarsTemplateDelegate<T = any> = Flong.TemplateDelegate<T>;
  type RuntimeOptions = Flong.RuntimeOptions;
  type KnownHelpers = Flong.KnownHelpers;
  type BuiltinHelperName =
    'each' | 'if' | 'unless' | 'with' | 'log' | 'lookup' | 'helperMissing' | 'blockHelperMissing';
  type CustomHelperName = string;
  type CompilerInfo = [revision: number, versions: string];

  // Interfaces, since projects add to them.
  interface CompileOptions extends Flong.CompileOptions {}
  interface PrecompileOptions extends Flong.PrecompileOptions {}
  interface Logger extends Flong.Logger {}
  interface TemplateSpecification {}
  interface HandlebarsTemplates extends Record<string, Flong.TemplateDelegate> {}
  interface HandlebarsTemplatable {
    template: Flong.TemplateDelegate;
  }

  namespace hbs {
    type SafeString = Flong.SafeString;
    type Utils = typeof Flong.Utils;

    namespace AST {
      type SourceLocation = Flong.ParsedProgram['loc'];
      type Position = SourceLocation['start'];
      type StripFlags = Record<'open' | 'close', boolean>;
      type helpers = typeof Flong.AST.helpers;

      type Node = { type: string; loc: SourceLocation };
      type Statement = Node;
      type Expression = Node;
      type Literal = Node;
      type Program = Typed<string, { body: Statement[]; blockParams: string[] }>;

      type ContentStatement = Typed<'ContentStatement', { value: string; original: any }>;
      type CommentStatement = Typed<'CommentStatement', { value: string; strip: StripFlags }>;
      type MustacheStatement = Typed<
        'MustacheStatement',
        Arguments & { path: PathExpression | Literal; escaped: boolean; strip: StripFlags }
      >;
      type BlockStatement = Typed<
        'BlockStatement',
        Arguments & Enclosing & { path: PathExpression; inverse: Program; inverseStrip: StripFlags }
      >;
      type PartialStatement = Typed<
        'PartialStatement',
        Arguments & { name: PathExpression | SubExpression; indent: string; strip: StripFlags }
      >;
      type PartialBlockStatement = Typed<
        'PartialBlockStatement',
        Arguments & Enclosing & { name: PathExpression | SubExpression }
      >;
      type Decorator = MustacheStatement;
      type DecoratorBlock = BlockStatement;

      type SubExpression = Typed<'SubExpression', Arguments & { path: PathExpression }>;
      type PathExpression = Typed<
        'PathExpression',
        { original: string; parts: string[]; depth: number; data: boolean }
      >;
      type StringLiteral = Constant<'StringLiteral', string>;
      type NumberLiteral = Constant<'NumberLiteral', number>;
      type BooleanLiteral = Constant<'BooleanLiteral', boolean>;
      type NullLiteral = Typed<'NullLiteral'>;
      type UndefinedLiteral = Typed<'UndefinedLiteral'>;
      type Hash = Typed<'Hash', { pairs: HashPair[] }>;
      type HashPair = Typed<'HashPair', { key: string; value: Expression }>;
    }
  }
}
