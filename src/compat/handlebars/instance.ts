/* eslint-disable @typescript-eslint/no-explicit-any -- as the original's types have it */
import { quote } from '../../codegen/syntax/builders.js';
import { printNothing } from '../../runtime/calls/options.js';
import { warned } from './access.js';
import { builtInHelpers } from './built-ins.js';
import { Exception, notOffered } from './exception.js';
import { logger } from './logger.js';
import { keepForOpenRenders } from './render-state.js';
import { CompiledTemplate } from './template.js';
import { parse } from './trees.js';
import type * as Types from './types.js';
import { createFrame, escapeExpression, SafeString, Utils } from './utils.js';
import { AST, Visitor } from './visitor.js';

/** One set of helpers and partials, with the whole API on it. */
export interface Instance extends Shared {
  helpers: Record<string, Types.HelperDelegate>;
  partials: Record<string, any>;
  decorators: Record<string, any>;
  /** Where precompiled scripts put their templates. */
  templates: Record<string, Types.TemplateDelegate>;
  default: Instance;
  registerHelper(this: void, name: string, helper: Types.HelperDelegate): void;
  registerHelper(this: void, helpers: Types.HelperDeclareSpec): void;
  unregisterHelper(this: void, name: string): void;
  registerPartial(this: void, name: string, partial: Types.Template): void;
  registerPartial(this: void, partials: Record<string, Types.Template>): void;
  unregisterPartial(this: void, name: string): void;
  compile<T = any>(
    this: void,
    input: any,
    options?: Types.CompileOptions,
  ): Types.TemplateDelegate<T>;
  precompile(
    this: void,
    input: any,
    options?: Types.PrecompileOptions,
  ): Types.TemplateSpecification;
  template<T = any>(
    this: void,
    specification: Types.TemplateSpecification,
  ): Types.TemplateDelegate<T>;
  create(this: void): Instance;
  noConflict(this: void): Instance;
}

/** Stands for a class of the original's compiler, and fails at any use. */
function withheld(name: string): new () => never {
  const refuse = (): never => {
    throw notOffered(name);
  };
  const get = (target: object, key: string | symbol): unknown =>
    key === 'prototype' ? refuse() : Reflect.get(target, key);
  return new Proxy(function () {}.bind(undefined), {
    construct: refuse,
    apply: refuse,
    get,
  }) as new () => never;
}

const shared = {
  /** The version of the API that this entry follows. */
  VERSION: '4.7.10' as string,
  AST,
  Compiler: withheld('Compiler'),
  Exception,
  JavaScriptCompiler: withheld('JavaScriptCompiler'),
  SafeString,
  Utils,
  VM: { noop: printNothing as () => string },
  Visitor,
  createFrame,
  escapeExpression,
  logger,
  log: (level: number | string, ...message: unknown[]): void => logger.log(level, ...message),
  parse: (input: any, options: Types.ParseOptions = {}): Types.ParsedProgram =>
    parse(input as string, options, true) as Types.ParsedProgram,
  parseWithoutProcessing: (input: any, options: Types.ParseOptions = {}): Types.ParsedProgram =>
    parse(input as string, options, false) as Types.ParsedProgram,
  registerDecorator: (name: string | object, _decorator?: unknown): void => {
    if (typeof name !== 'object' || Object.keys(name).length > 0)
      throw notOffered('custom decorators');
  },
  unregisterDecorator: (_name: string): void => undefined,
  resetLoggedPropertyAccesses: (): void => warned.clear(),
};

type Shared = typeof shared;

/** What `precompile` writes. It is a stored format: add to it, and never change it. */
interface Specification {
  readonly flong: 1;
  /** The JSON of the input and the options. */
  readonly template: string;
}

const compileOptions =
  'data compat knownHelpers knownHelpersOnly noEscape strict assumeObjects preventIndent ignoreStandalone explicitPartialContext srcName'.split(
    ' ',
  );

function checkedOptions(
  caller: string,
  input: unknown,
  given: Types.PrecompileOptions | undefined,
): Types.PrecompileOptions {
  if (typeof input !== 'string' && (input as Types.SyntaxNode | null)?.type !== 'Program')
    throw new Exception(
      `You must pass a string or Handlebars AST to Handlebars.${caller}. You passed ${String(input)}`,
    );
  const options = (given ?? {}) as Record<string, unknown>;
  for (const name of ['stringParams', 'trackIds'])
    if (options[name]) throw notOffered(`the option ${name}`);
  return Object.fromEntries(
    compileOptions
      .filter((name) => options[name] !== undefined)
      .map((name) => [name, options[name]]),
  );
}

export function create(): Instance {
  const instance: Instance = {
    ...shared,
    helpers: builtInHelpers(() => instance),
    partials: {},
    decorators: {},
    templates: {},
    get default() {
      return instance;
    },
    registerHelper(name: string | Types.HelperDeclareSpec, helper?: Types.HelperDelegate) {
      keepForOpenRenders(instance.helpers);
      if (typeof name !== 'object') instance.helpers[name] = helper!;
      else if (helper) throw new Exception('Arg not supported with multiple helpers');
      else Object.assign(instance.helpers, name);
    },
    unregisterHelper(name) {
      keepForOpenRenders(instance.helpers);
      delete instance.helpers[name];
    },
    registerPartial(name: string | Record<string, Types.Template>, partial?: Types.Template) {
      if (typeof name === 'object') Object.assign(instance.partials, name);
      else if (partial !== undefined) instance.partials[name] = partial;
      else throw new Exception(`Attempting to register a partial called "${name}" as undefined`);
    },
    unregisterPartial: (name) => void delete instance.partials[name],
    compile: (input: string, options) =>
      new CompiledTemplate(input, checkedOptions('compile', input, options), instance, undefined)
        .render,
    precompile(input: string, given) {
      const options = checkedOptions('precompile', input, given);
      new CompiledTemplate(input, options, instance, 'interpreter').check();
      const code = `{"flong":1,"template":${quote(JSON.stringify([input, options]))}}`;
      return options.srcName === undefined ? code : { code, map: undefined };
    },
    template(specification) {
      const { flong, template } = Object(specification) as Partial<Specification>;
      if (typeof specification === 'object' && 'main' in specification)
        throw notOffered('templates that Handlebars itself precompiled');
      if (flong !== 1) throw new Exception(`Unknown template object: ${typeof specification}`);
      const [input, options] = JSON.parse(template!) as [string, Types.PrecompileOptions];
      return new CompiledTemplate(input, options, instance, 'interpreter').render;
    },
    create,
    noConflict: () => instance,
  };
  return instance;
}
