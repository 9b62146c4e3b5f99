// The names that Handlebars' own types export, as loose as they are there.
/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type */

export interface RuntimeOptions {
  partial?: boolean;
  depths?: any[];
  helpers?: Record<string, Function>;
  partials?: Record<string, Template>;
  decorators?: Record<string, Function>;
  data?: any;
  blockParams?: any[];
  allowCallsToHelperMissing?: boolean;
  allowedProtoProperties?: Record<string, boolean>;
  allowedProtoMethods?: Record<string, boolean>;
  allowProtoPropertiesByDefault?: boolean;
  allowProtoMethodsByDefault?: boolean;
}

export type TemplateDelegate<T = any> = (context: T, options?: RuntimeOptions) => string;
export type HandlebarsTemplateDelegate<T = any> = TemplateDelegate<T>;
export type Template<T = any> = TemplateDelegate<T> | string;
export type TemplateSpecification = object | string;

export interface HelperOptions {
  fn: TemplateDelegate;
  inverse: TemplateDelegate;
  hash: Record<string, any>;
  data?: any;
}

export type HelperDelegate = (
  context?: any,
  arg1?: any,
  arg2?: any,
  arg3?: any,
  arg4?: any,
  arg5?: any,
  options?: HelperOptions,
) => any;

export type HelperDeclareSpec = Record<string, HelperDelegate>;

export type KnownHelpers = Record<string, boolean | undefined>;

export interface ParseOptions {
  srcName?: string;
  ignoreStandalone?: boolean;
}

export interface CompileOptions {
  data?: boolean;
  compat?: boolean;
  knownHelpers?: KnownHelpers;
  knownHelpersOnly?: boolean;
  noEscape?: boolean;
  strict?: boolean;
  assumeObjects?: boolean;
  preventIndent?: boolean;
  ignoreStandalone?: boolean;
  explicitPartialContext?: boolean;
}

export interface PrecompileOptions extends CompileOptions {
  srcName?: string;
  destName?: string;
}

export interface ResolvePartialOptions extends Pick<
  RuntimeOptions,
  'helpers' | 'partials' | 'decorators' | 'data'
> {
  name: string;
}

export interface Logger {
  methodMap: string[];
  /** A number or a name. */
  level: any;
  lookupLevel(level: number | string): number;
  log(level: number | string, ...message: any[]): void;
}

/** A node of the syntax tree. Its other fields depend on its type. */
export interface SyntaxNode {
  type: string;
  [field: string]: any;
}

type Position = Record<'line' | 'column', number>;

/** What `parse` gives. */
export interface ParsedProgram extends SyntaxNode {
  body: any[];
  blockParams: string[];
  loc: { source: string; start: Position; end: Position };
}

/** Methods, and not a mapped type, since a subclass could not override those with methods. */
export interface ICompiler {
  accept(node: any): any;
  Program(node: any): unknown;
  ContentStatement(node: any): unknown;
  CommentStatement(node?: any): unknown;
  MustacheStatement(node: any): unknown;
  BlockStatement(node: any): unknown;
  PartialStatement(node: any): unknown;
  PartialBlockStatement(node: any): unknown;
  Decorator(node: any): unknown;
  DecoratorBlock(node: any): unknown;
  SubExpression(node: any): unknown;
  PathExpression(node: any): unknown;
  StringLiteral(node: any): unknown;
  NumberLiteral(node: any): unknown;
  BooleanLiteral(node: any): unknown;
  NullLiteral(node?: any): unknown;
  UndefinedLiteral(node?: any): unknown;
  Hash(node: any): unknown;
}
