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
  level: number | string;
  lookupLevel(level: number | string): number;
  log(level: number | string, ...message: any[]): void;
}

/** A node of the syntax tree. Its other fields depend on its type. */
export interface SyntaxNode {
  type: string;
  [field: string]: any;
}
