import type * as ES from 'estree';
import type { Limits, Program } from '../../ir/program.js';
import { lendsVariables } from '../../ir/walk.js';
import type { Call, Imported } from '../../ir/expressions.js';
import type { LookupTag } from '../../runtime/slow-path.js';
import type { Source, Span } from '../../runtime/errors/span.js';
import * as b from '../syntax/builders.js';
import { declare } from '../syntax/statements.js';
import type { emitNoOpCall } from './no-op-calls.js';

/** As much of a medium as a module's other code depends on. */
export interface MediumName {
  /** Ends the names of its functions. */
  readonly suffix: string;
  /** Present if it may wait. */
  readonly waiting?: object;
}

/** How code reaches what it does not hold: all that differs between run time and build time. */
export interface Linkage {
  helper(helper: object): b.Expression;
  imported(imported: Imported, at: Span): b.Expression;
  /** An object or an array of plain data, which is the same one each time. */
  data(value: object): b.Expression;
  source(source: Source): b.Expression;
  span(span: Span): b.Expression;
  tag(tag: LookupTag): b.Expression;
  /** What renders the tags in a lambda's result, if anything does. */
  expand(medium: MediumName): b.Expression | undefined;
  /** Code that makes a call only once, if its result cannot change. */
  once?(call: Call, code: b.Expression): b.Expression | undefined;
  /** A partial's function, if another module holds it. */
  partial?(source: Source, medium: MediumName): b.Expression | undefined;
}

/** The top level of generated code: its constants, and the functions still to be written. */
export class ModuleScope {
  /** By stem, and then by key. */
  readonly #names = new Map<string, Map<unknown, b.Identifier>>();
  readonly #unwritten: (() => ES.FunctionDeclaration)[] = [];
  /** Complete once all functions are written. */
  readonly constants: b.Statement[] = [];
  readonly start: Span;
  /** If so, the variables are read from the scopes, and not from the loops' locals. */
  readonly lendsVariables: boolean;

  constructor(
    readonly program: Program,
    readonly limits: Limits | undefined,
    readonly linkage: Linkage,
    readonly emitShortcut: typeof emitNoOpCall | undefined,
  ) {
    this.start = [program.main.source, 0, 0];
    this.lendsVariables = lendsVariables(program);
  }

  callHelper(helper: object, ...args: (b.Expression | undefined)[]): b.Expression {
    return b.call(this.linkage.helper(helper), ...args);
  }

  /** A top-level constant, made once for each `key`. */
  constant(stem: string, key: object, make: () => b.Expression): b.Identifier {
    let name = this.#known(stem).get(key);
    if (!name) {
      const value = make();
      name = this.#name(stem, key);
      this.constants.push(declare('const', name, value));
    }
    return name;
  }

  /** A top-level function, written once for each `key`, and later: includes may form cycles. */
  func(
    stem: string,
    key: object | string,
    write: (name: b.Identifier) => ES.FunctionDeclaration,
  ): b.Identifier {
    const known = this.#known(stem).get(key);
    if (known) return known;
    const name = this.#name(stem, key);
    this.#unwritten.push(() => write(name));
    return name;
  }

  at(span: Span): b.Expression {
    return this.linkage.span(span);
  }

  /** Writes the functions one at a time, so that a huge template's tree is never whole. */
  *functions(): Generator<ES.FunctionDeclaration> {
    for (const write of this.#unwritten) yield write();
  }

  #known(stem: string): Map<unknown, b.Identifier> {
    if (!this.#names.has(stem)) this.#names.set(stem, new Map());
    return this.#names.get(stem)!;
  }

  #name(stem: string, key: unknown): b.Identifier {
    const known = this.#known(stem);
    const name = b.id(stem.startsWith('render') ? stem : stem + (known.size + 1));
    known.set(key, name);
    return name;
  }
}
