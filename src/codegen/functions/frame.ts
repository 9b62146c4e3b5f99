import type { Binding, Closure, Helper } from '../../ir/expressions.js';
import type { Margin, Wait } from '../../ir/nodes.js';
import { variableOf } from '../../runtime/data/variables.js';
import type { Output } from '../output/output.js';
import * as b from '../syntax/builders.js';
import { declare } from '../syntax/statements.js';
import type { Site } from './expressions.js';
import { LocalScope } from './local-scope.js';
import { locals } from './locals.js';
import type { MediumName, ModuleScope } from './module-scope.js';

type OnDemand = 'v' | 'own' | 'done' | 'itemCount';

/**
 * How a function prints: by joining strings, or into the buffer as UTF-8 or as UTF-16. Each is a
 * value of its own, so that a bundle holds only the media that it uses.
 */
export interface Medium extends MediumName {
  /** For a buffer: the medium of those functions that must give their text whole. */
  readonly joined?: Medium;
  /** Gives an iterable's items one by one, where the output is handed on while the render runs. */
  readonly streamed?: Helper;
  /** For a program that may wait: writes what only such a program holds. */
  readonly waiting?: {
    emit(node: Wait, frame: Frame, out: Output): void;
    /** A function that is not lent. */
    closure(closure: Closure, site: Site): b.Expression;
    caller(frame: Frame): b.Expression;
    isPromise(first: b.Expression, again: b.Expression): b.Expression;
  };
  output(frame: Frame): Output;
}

export interface FrameKind {
  readonly medium: Medium;
  /** It has a part's parameters, not just the data. */
  readonly takesScope: boolean;
  /** The scope that it takes may have parents. */
  readonly hasOuterScopes: boolean;
  /** That scope is a merged one, with these keys. */
  readonly mergedKeys?: readonly string[] | undefined;
  /** It seldom runs, so it should be small rather than fast. */
  readonly isRare?: boolean | undefined;
}

/** How code reads a binding. */
export interface Local {
  readonly code: b.Expression;
  /** The open scope whose item it is, if so. */
  readonly scope?: LocalScope | undefined;
}

/** The function being written. */
export class Frame {
  /** Outermost first. The first is the data, or the scope that the function was called with. */
  readonly scopes: LocalScope[];
  readonly #used = new Set<b.Identifier>();
  #expand: b.Expression | undefined;
  #root: LocalScope | undefined;
  #blocks = 0;
  readonly #trail: b.Identifier[] = [];
  tags = 0;
  nesting = 0;
  /** The bindings in reach. */
  bound = new Map<Binding, Local>();
  readonly #guardValues: b.Identifier[] = [];
  #openGuards = 0;

  constructor(
    readonly module: ModuleScope,
    readonly kind: FrameKind,
  ) {
    const item = kind.takesScope ? b.id('item') : locals.data;
    const given = kind.takesScope ? locals.scope : undefined;
    this.scopes = [new LocalScope(module, b.id, item, { given, mergedKeys: kind.mergedKeys })];
  }

  get innermost(): LocalScope {
    return this.scopes.at(-1)!;
  }

  /** Those of the innermost scope, if it is a merged one whose item a new function can leave unmade. */
  get mergedKeys(): readonly string[] | undefined {
    // Where a render may wait, each block reads its item to see whether that has come.
    return this.kind.medium.waiting ? undefined : this.innermost.options.mergedKeys;
  }

  /** A scope whose item is the variable `root`. */
  root(): LocalScope {
    if (!this.kind.takesScope) return this.scopes[0]!;
    return (this.#root ??= new LocalScope(
      this.module,
      (stem) => b.id(`${stem}OfRoot`),
      b.id('root'),
      {},
    ));
  }

  declareRoot(): b.Statement[] {
    if (!this.#root) return [];
    const value = this.module.callHelper(variableOf, locals.scope, b.string('root'));
    return [declare('const', this.#root.variable, value), ...this.#root.declarations()];
  }

  /** For a block of this function. */
  output(): Output {
    return this.kind.medium.output(this);
  }

  /** What functions of this medium take last. */
  get position(): b.Identifier | undefined {
    return this.kind.medium.joined && locals.position;
  }

  /** The medium for a body whose text is needed whole. */
  get joined(): Medium {
    return this.kind.medium.joined ?? this.kind.medium;
  }

  /** Runs `write` with one more scope open. */
  within<Result>(scope: LocalScope, write: () => Result): Result {
    this.scopes.push(scope);
    const result = write();
    this.scopes.pop();
    return result;
  }

  /** A variable that is declared only if it is used. */
  use(name: OnDemand): b.Identifier {
    this.#used.add(locals[name]);
    return locals[name];
  }

  uses(name: OnDemand): boolean {
    return this.#used.has(locals[name]);
  }

  /** Variables for the values along a path. */
  trail(length: number): b.Identifier[] {
    while (this.#trail.length < length) this.#trail.push(b.id(`step${this.#trail.length}`));
    return this.#trail.slice(0, length);
  }

  declareTemporaries(): b.Statement[] {
    const held = [locals.v, locals.own].filter((name) => this.#used.has(name));
    return [...held, ...this.#guardValues, ...this.#trail].map((name) => declare('let', name));
  }

  /** Code that evaluates a value, and code that repeats it until another is held. */
  hold(code: b.Expression): [first: b.Expression, again: b.Expression] {
    return code.type === 'Identifier' ? [code, code] : [b.assign(this.use('v'), code), locals.v];
  }

  /** Writes code within a guard, from code that evaluates its value and code that repeats that. */
  guarding(
    binding: Binding,
    value: b.Expression,
    write: (first: b.Expression, again: b.Expression) => b.Expression,
  ): b.Expression {
    // Guards at one depth never overlap, so they share a variable.
    const depth = this.#openGuards++;
    const code = (this.#guardValues[depth] ??= b.id(`found${depth || ''}`));
    this.bound.set(binding, { code });
    const written = write(b.assign(code, value), code);
    this.bound.delete(binding);
    this.#openGuards--;
    return written;
  }

  /** A new variable for a binding, which the caller declares. */
  variableFor(binding: Binding): b.Identifier {
    const code = this.blockNames()('local');
    this.bound.set(binding, { code });
    return code;
  }

  /** Names the variables of one block: `item1`, `index1` and so on. */
  blockNames(): (stem: string) => b.Identifier {
    const number = ++this.#blocks;
    return (stem) => b.id(stem + number);
  }

  get budget(): b.Identifier | undefined {
    return this.module.limits && locals.budget;
  }

  get slots(): b.Identifier | undefined {
    return this.kind.takesScope ? locals.slots : undefined;
  }

  depth(deeper: 0 | 1): b.Expression {
    if (!this.kind.takesScope) return b.number(deeper);
    return deeper === 0 ? locals.depth : b.binary(locals.depth, '+', b.number(deeper));
  }

  margin({ inherits, text }: Margin): b.Expression {
    if (!inherits || !this.kind.takesScope) return b.string(text);
    return text === '' ? locals.margin : b.binary(locals.margin, '+', b.string(text));
  }

  /** The runtime's `Caller`, if anything renders the tags in a lambda's result. */
  caller(): b.Identifier | undefined {
    this.#expand ??= this.module.linkage.expand(this.kind.medium);
    return this.#expand && locals.caller;
  }

  declareCaller(): b.Statement[] {
    if (!this.#expand) return [];
    const members: [string, b.Expression][] = [
      ['expand', this.#expand],
      ['depth', this.depth(0)],
    ];
    if (this.budget) members.push(['budget', this.budget]);
    return [declare('const', locals.caller, b.object(members))];
  }
}
