import type { Mention } from '../../ir/mention.js';
import type { Binding, Expression } from '../../ir/expressions.js';
import type { Fill } from '../../ir/nodes.js';
import type { Program } from '../../ir/program.js';
import type { Source, Span } from '../../runtime/errors/span.js';
import { complainIf, spanWithin, ts, type Code } from './code.js';
import type { Plain } from './calls.js';

/** What the checks need to know of the files around a template. Paths are as it would import them. */
export interface Surroundings {
  /** Where each expression is spelt: see `ParseContext.spell`. */
  readonly spellings: ReadonlyMap<Expression, readonly Span[]>;
  readonly mentions: readonly Mention[];
  /** The module that is built from `rules/`. */
  readonly rulesPath: string;
  readonly filtersPath: string | undefined;
  readonly helpersPath: string | undefined;
  readonly helperNames: readonly string[];
  /** Those that the application registers, of which only the names are known. */
  readonly knownHelpers: readonly string[];
  /** Nothing, for a partial that TypeScript cannot import. */
  readonly pathOf: (partial: Source) => string | undefined;
  /** What to add to a path in the `@data` comment. */
  endingOf(path: string): string;
  /** Whether another template includes this one, so that the data at the root is not its own. */
  isIncluded(): boolean;
  /** Whether a render may wait, so that a Promise stands for its value. */
  readonly waits: boolean;
  /** Whether names are searched outwards, so that a partial sees every scope. */
  readonly searchesOutwards: boolean;
}

/** What checking one template shares. */
export interface Checker extends Surroundings {
  readonly program: Program;
  newVariable(): Code;
  /** Statements that are written before those of the tag at hand. */
  readonly pending: Code[];
  /** The offsets of the names that may yet become a helper's. */
  readonly bareNames: ReadonlySet<number>;
  /** The names to which an include has given a constant, as in `size="big"`. */
  readonly constantNames: Set<string>;
}

export interface Scope {
  readonly item: Code;
  readonly key: Code;
  /** Whether its item differs from that of the scope around it. A function or a caller may decide. */
  readonly isNew: 'yes' | 'no' | 'maybe' | 'unknown';
}

export interface DataPath {
  /** The item of a scope. Nothing, if the first step is searched in all of them. */
  readonly start: Code | undefined;
  readonly steps: readonly string[];
}

/** The value at the end of a path `is` one value, or else is none of some. */
export interface Fact extends DataPath {
  readonly is: boolean;
  readonly values: readonly Plain[];
}

export interface TypeEnvironment {
  readonly checker: Checker;
  /** The tag at hand. */
  readonly span: Span;
  /** Innermost first. */
  readonly scopes: readonly Scope[];
  readonly facts: readonly Fact[];
  /** Whether a test that only a function understands may have chosen among a union. */
  readonly isUnsure: boolean;
  /** The inline partials in reach, each with the types of the contexts that it has been given. */
  readonly fills: readonly { readonly fill: Fill; readonly contexts: Code[] }[];
  /** Whether this is a partial's body, which is read only to learn what it gives its caller's blocks. */
  readonly isInPartial?: boolean;
  readonly bound: ReadonlyMap<Binding, Code>;
}

export const ANY = ts`$.any`;

/** A value from the data or from a function, as the template gets it. */
export const arrived = (value: Code, { waits }: Surroundings): Code =>
  waits ? ts`$.arrived(${value})` : value;

export const within = (env: TypeEnvironment, scope: Scope): TypeEnvironment => ({
  ...env,
  scopes: [scope, ...env.scopes],
});

export const withBinding = (
  env: TypeEnvironment,
  binding: Binding,
  value: Code,
): TypeEnvironment => ({
  ...env,
  bound: new Map(env.bound).set(binding, value),
});

/** Leaves pending an error at a word of the tag at hand, which comes if the type of `verdict` is `true`. */
export function complain(
  verdict: Code,
  { checker, span }: TypeEnvironment,
  word: string,
  message: string,
): void {
  checker.pending.push(complainIf(verdict, spanWithin(span, word) ?? span, message));
}
