import * as digests from '../../hash/index.js';
import type { Limits, Program } from '../../ir/program.js';
import { withOutputs } from '../../runtime/buffer/encode.js';
import { notPrecompilable } from '../../runtime/catalogue.js';
import { FORMAT, requireFormat } from '../../runtime/format.js';
import type { Tag } from '../../runtime/slow-path.js';
import type { Source, Span } from '../../runtime/span.js';
import * as b from '../syntax/builders.js';
import { renderFunction } from '../functions/functions.js';
import { runtimeNames } from './instantiate.js';
import { ModuleScope, type Bindings } from '../functions/module-scope.js';
import {
  block,
  declare,
  exportDefault,
  give,
  importAll,
  importNames,
  run,
  useStrict,
  type Format,
  type TopLevel,
} from '../syntax/statements.js';

export interface StoredOptions {
  readonly format: Format;
  readonly limits: Limits | undefined;
  /** Where users' functions are imported from. */
  readonly filtersModule: string | undefined;
  readonly helpersModule: string | undefined;
  /** Present if the module is to render the tags in a lambda's result. */
  readonly lambdas: LambdaOptions | undefined;
  /** What the module's errors call a source. */
  nameOf(source: Source): string;
}

export interface LambdaOptions {
  readonly escapes: boolean;
  readonly strict: boolean;
  readonly partials: ReadonlyMap<string, Source>;
}

const digestNames = new Map<unknown, string>(
  Object.entries(digests).map(([name, digest]) => [digest, name]),
);

interface StoredCode {
  readonly imports: TopLevel[];
  readonly body: b.Statement[];
  readonly render: b.Identifier;
}

/** A program as a module, whose default export is its render function. */
export function storedModule(program: Program, options: StoredOptions): TopLevel[] {
  const { imports, body, render } = storedCode(program, options, '');
  return moduleOf(options.format, [...imports, ...body], render);
}

/** A program as statements for another module. Each name that they declare starts with `name`. */
export function storedConstant(program: Program, options: StoredOptions, name: string): TopLevel[] {
  const { imports, body, render } = storedCode(program, options, name + '_');
  const template = b.call(b.member(b.id(name + '_flong'), runtimeNames.get(withOutputs)!), render);
  return [
    ...imports,
    declare('const', b.id(name), b.call(b.thunk(block([...body, give(template)])))),
  ];
}

function storedCode(program: Program, options: StoredOptions, prefix: string): StoredCode {
  const { format, limits, lambdas } = options;
  const imports = new Map<string, Map<string, b.Identifier>>();
  const importName = (specifier: string, name: string, local = name): b.Identifier => {
    const names = imports.get(specifier) ?? new Map<string, b.Identifier>();
    if (!names.has(name)) imports.set(specifier, names.set(name, b.id(prefix + local)));
    return names.get(name)!;
  };

  // Were a helper imported by name, an older runtime would fail before it could say to upgrade.
  const runtime = b.id(prefix + 'flong');
  const helper = (value: object): b.Expression =>
    digestNames.has(value)
      ? importName('flong/runtime/hash', digestNames.get(value)!)
      : b.member(runtime, runtimeNames.get(value)!);

  const source = (value: Source): b.Expression =>
    module.constant('source', value, () =>
      b.object([
        ['name', b.string(options.nameOf(value))],
        ['text', b.string(value.text)],
      ]),
    );

  const spanCode = ([home, start, end, via, trace]: Span): b.Expression =>
    b.array([
      source(home),
      b.number(start),
      b.number(end),
      via && module.at(via),
      trace && helper(trace),
    ]);

  const tagCode = (tag: Tag): b.Expression => {
    const members: [string, b.Expression][] = [];
    for (const [key, value] of Object.entries(tag)) {
      if (value === undefined || value === false) continue;
      members.push([key, key === 'at' ? spanCode(tag.at) : literal(value, helper)]);
    }
    return b.object(members);
  };

  const expanderCode = ({ escapes, strict, partials }: LambdaOptions): b.Expression =>
    b.call(
      importName('flong/runtime/lambdas', 'expander'),
      b.string(options.nameOf(program.main.source)),
      b.array(
        Array.from(partials, ([name, partial]) => b.array([b.string(name), source(partial)])),
      ),
      b.boolean(escapes),
      b.boolean(strict),
      limits?.depth === undefined ? undefined : b.number(limits.depth),
    );

  const bindings: Bindings = {
    helper,
    imported({ kind, name }, at) {
      const from = options[`${kind}sModule`];
      if (from === undefined)
        throw notPrecompilable(
          at,
          `say where "${name}" is exported with the option ${kind}sModule`,
        );
      return importName(from, name, `${kind}${(imports.get(from)?.size ?? 0) + 1}`);
    },
    data: (value) => module.constant('constant', value, () => literal(value, helper)),
    source,
    span: (span) => module.constant('at', span, () => spanCode(span)),
    tag: (tag) => module.constant('tag', tag, () => tagCode(tag)),
    expand: () => lambdas && module.constant('expand', lambdas, () => expanderCode(lambdas)),
  };

  const module: ModuleScope = new ModuleScope(program, limits, bindings);
  const start: Span = [program.main.source, 0, 0];
  // Before any other helper runs.
  module.constants.push(run(module.callHelper(requireFormat, b.number(FORMAT), module.at(start))));
  const render = renderFunction(module, start, 'strings');
  const functions = [...module.functions()];
  const body = [...module.constants, ...functions];

  const header = Array.from(imports, ([specifier, names]) =>
    importNames(
      format,
      [...names].sort(([x], [y]) => (x < y ? -1 : 1)),
      specifier,
    ),
  );
  return { imports: [importAll(format, runtime, 'flong/runtime'), ...header], body, render };
}

/** A module's statements, with `value` as its default export. */
export function moduleOf(format: Format, body: TopLevel[], value: b.Identifier): TopLevel[] {
  if (format === 'esm') return [...body, exportDefault(value)];
  const exported = b.member(b.id('module'), 'exports');
  // The second serves importers that were compiled from ESM.
  return [
    useStrict(),
    ...body,
    run(b.assign(exported, value)),
    run(b.assign(b.member(exported, 'default'), value)),
  ];
}

/** Plain data, in which a function is one of the runtime's. */
function literal(value: unknown, helper: (value: object) => b.Expression): b.Expression {
  if (Array.isArray(value)) return b.array(value.map((item) => literal(item, helper)));
  if (typeof value === 'function') return helper(value);
  if (typeof value !== 'object' || value === null) return b.constant(value as string);
  return b.object(Object.entries(value).map(([key, item]) => [key, literal(item, helper)]));
}
