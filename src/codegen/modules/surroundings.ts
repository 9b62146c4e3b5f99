import * as digests from '../../hash/index.js';
import type { Imported } from '../../ir/expressions.js';
import type { Limits, Program } from '../../ir/program.js';
import { blankSource } from '../../runtime/errors/blank-source.js';
import { notPrecompilable } from '../../runtime/errors/catalogue.js';
import { FORMAT, requireFormat } from '../../runtime/format.js';
import * as runtime from '../../runtime/index.js';
import type { Delimiters } from '../../runtime/lambdas.js';
import { lineStartsOf } from '../../runtime/errors/lines.js';
import type { Source, Span } from '../../runtime/errors/span.js';
import * as waitingRuntime from '../../runtime/wait/index.js';
import type { Medium } from '../functions/frame.js';
import * as b from '../syntax/builders.js';
import {
  declare,
  importAll,
  importNames,
  run,
  type Format,
  type TopLevel,
} from '../syntax/statements.js';
import { stemOf, VariableNames } from './variable-names.js';

export interface StoredOptions {
  readonly format: Format;
  readonly optimize: 'size' | 'speed';
  readonly sourceText: boolean;
  readonly limits: Limits | undefined;
  readonly sequential?: boolean | undefined;
  /** What `@locale` and `@timeZone` are for a render that names none. */
  readonly locale: string;
  readonly timeZone: string;
  /** Where users' functions are imported from. */
  readonly filtersModule: string | undefined;
  readonly helpersModule: string | undefined;
  /** Present if the module is to render the tags in a lambda's result. */
  readonly lambdas: LambdaOptions | undefined;
  /** Whether it is for programs to import, for other templates, or for both. */
  readonly role: 'template' | 'part' | 'both';
  /** For `speed`: the media to generate a template's code in. */
  mediaFor(program: Program): readonly Medium[];
  /** The same for its `async` and `stream`, if it is to have them. */
  readonly waitingMediaFor: ((program: Program) => readonly Medium[]) | undefined;
  /** What the module's errors call a source. */
  nameOf(source: Source): string;
  /** Where to import a partial from. Without an answer, the module holds it. */
  specifierOf(source: Source): string | undefined;
}

export interface LambdaOptions {
  /** Or the name of an escape other than HTML's. */
  readonly escapes: boolean | string;
  readonly isByPlace: boolean;
  readonly delimiters: Delimiters | undefined;
  readonly strict: boolean;
  readonly partials: ReadonlyMap<string, Source>;
}

/** What either generator makes of a program. */
export interface StoredCode {
  readonly body: b.Statement[];
  readonly render: b.Expression | undefined;
  readonly parts: readonly (readonly [exported: string, local: b.Identifier])[];
}

const namesOf = (exports: object): ReadonlyMap<unknown, string> =>
  new Map(Object.entries(exports).map(([name, value]) => [value, name]));

const runtimeNames = /* @__PURE__ */ namesOf(runtime);

const digestNames = /* @__PURE__ */ namesOf(digests);

const waitingNames = /* @__PURE__ */ namesOf(waitingRuntime);

type Imports = Map<string, Map<string, b.Identifier>>;

/** How a stored module reaches the runtime, users' functions, its partials and its own source. */
export class Surroundings {
  readonly names: VariableNames;
  readonly #runtime: b.Identifier;
  readonly #imports: Imports = new Map();
  #shared: readonly [Source, b.Identifier] | undefined;
  readonly #wholes: Imports = new Map();
  readonly #partials: Imports = new Map();

  /** Each name that it declares starts with `prefix`. */
  constructor(
    public options: StoredOptions,
    prefix: string,
    taken: readonly string[],
  ) {
    this.names = new VariableNames(prefix, taken);
    this.#runtime = this.names.outermost('flong');
  }

  /** Were one imported by name, an older runtime would fail before it could say to upgrade. */
  helper(helper: object): b.Expression {
    const [digest, waiting] = [digestNames.get(helper), waitingNames.get(helper)];
    if (waiting)
      return b.member(this.#import(this.#wholes, 'flong/runtime/async', '*', 'waiting'), waiting);
    return digest
      ? this.#import(this.#imports, 'flong/runtime/hash', digest, `${digest} digest`)
      : b.member(this.#runtime, runtimeNames.get(helper)!);
  }

  call(helper: object, ...args: (b.Expression | undefined)[]): b.Expression {
    return b.call(this.helper(helper), ...args);
  }

  imported({ kind, name }: Imported, at: Span): b.Expression {
    const from = this.options[`${kind}sModule`];
    if (from === undefined)
      throw notPrecompilable(at, `say where "${name}" is exported with the option ${kind}sModule`);
    return this.#import(this.#imports, from, name, `${name.slice(0, 30)} ${kind}`);
  }

  /** An export of a partial's own module, if it has one. It may be read only while rendering. */
  partial(source: Source, exported: string): b.Expression | undefined {
    const from = this.options.specifierOf(source);
    if (from === undefined) return undefined;
    const stem = stemOf(source).slice(0, 25);
    return this.options.format === 'esm'
      ? this.#import(this.#partials, from, exported, `${stem} ${exported}`)
      : b.member(this.#import(this.#partials, from, '*', `${stem} module`), exported);
  }

  /** Plain data, in which a function is one of the runtime's. */
  literal(value: unknown): b.Expression {
    if (Array.isArray(value)) return b.array(value.map((item) => this.literal(item)));
    if (typeof value === 'function') return this.helper(value);
    if (typeof value !== 'object' || value === null) return b.constant(value as string);
    return b.object(Object.entries(value).map(([key, item]) => [key, this.literal(item)]));
  }

  /** Declares a source once, for code that is written in several scopes. */
  share(source: Source): b.Statement {
    const [name, value] = [this.names.outermost('shared source'), this.source(source)];
    this.#shared = [source, name];
    return declare('const', name, value);
  }

  /** Writes code that no other template includes, whatever the module's role. */
  asTemplate<Code>(write: () => Code): Code {
    const { options } = this;
    this.options = { ...options, role: 'template' };
    const code = write();
    this.options = options;
    return code;
  }

  source(source: Source, hasText = this.options.sourceText): b.Expression {
    if (source === this.#shared?.[0] && hasText) return this.#shared[1];
    const name = b.string(this.options.nameOf(source));
    if (hasText)
      return b.object([
        ['name', name],
        ['text', b.lines(source.text)],
      ]);
    const lengths = lineStartsOf(source).map(
      (start, line, starts) => (starts[line + 1] ?? source.text.length + 1) - start - 1,
    );
    return this.call(blankSource, name, b.wrapped(lengths.map(b.number), 'whenLong'));
  }

  /** It must run before any other helper does, and so cannot count on `blankSource`. */
  formatCheck(main: Source, source: () => b.Expression): b.Statement {
    const known = this.options.sourceText ? source() : this.source({ ...main, text: '' }, true);
    const start = b.array([known, b.number(0), b.number(0)]);
    return run(this.call(requireFormat, b.number(FORMAT), start));
  }

  /** The runtime's `Expand`. The partials that it may parse keep their text. */
  expander(
    main: Source,
    sourceCode: (source: Source) => b.Expression,
    waits = false,
  ): b.Expression {
    const { lambdas, limits, sequential, sourceText } = this.options;
    const partials = Array.from(lambdas!.partials, ([name, partial]) =>
      b.array([b.string(name), sourceText ? sourceCode(partial) : this.source(partial, true)]),
    );
    return b.call(
      lambdas!.isByPlace || waits
        ? b.member(
            this.#import(this.#wholes, 'flong/runtime/lambdas', '*', 'lambdas'),
            waits ? 'waitingExpander' : 'expanderByPlace',
          )
        : this.#import(this.#imports, 'flong/runtime/lambdas', 'expander', 'expander'),
      b.string(this.options.nameOf(main)),
      b.array(partials),
      this.literal(lambdas!.escapes),
      b.boolean(lambdas!.strict),
      limits?.depth === undefined ? undefined : b.number(limits.depth),
      lambdas!.delimiters && this.literal(lambdas!.delimiters),
      waits && sequential ? b.boolean(true) : undefined,
    );
  }

  /** Call these once the code is written. */
  imports(): TopLevel[] {
    const first = importAll(this.options.format, this.#runtime, 'flong/runtime');
    return [first, ...this.#statementsOf(this.#imports), ...this.#statementsOf(this.#wholes, '*')];
  }

  partialImports(): TopLevel[] {
    return this.#statementsOf(this.#partials, '*');
  }

  #import(imports: Imports, specifier: string, name: string, words: string): b.Identifier {
    const names = imports.get(specifier) ?? new Map<string, b.Identifier>();
    if (!names.has(name)) imports.set(specifier, names.set(name, this.names.outermost(words)));
    return names.get(name)!;
  }

  #statementsOf(imports: Imports, whole?: '*'): TopLevel[] {
    const { format } = this.options;
    return Array.from(imports, ([specifier, names]) => {
      const all = whole && names.get(whole);
      return all ? importAll(format, all, specifier) : importNames(format, [...names], specifier);
    });
  }
}
