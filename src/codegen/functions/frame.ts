import type { Margin } from '../../ir/nodes.js';
import { fieldsIn, Plain } from '../../runtime/fields.js';
import { enter } from '../../runtime/scope.js';
import * as b from '../syntax/builders.js';
import type { ModuleScope } from './module-scope.js';
import { declare } from '../syntax/statements.js';

/** The names that every generated function uses for the same things. */
export const locals = {
  data: b.id('data'),
  scope: b.id('scope'),
  includedAt: b.id('includedAt'),
  depth: b.id('depth'),
  margin: b.id('margin'),
  slots: b.id('slots'),
  budget: b.id('budget'),
  out: b.id('out'),
  done: b.id('done'),
  laps: b.id('laps'),
  v: b.id('v'),
  origin: b.id('origin'),
};

type OnDemand = 'v' | 'origin' | 'done' | 'laps';

/** An open block, held in local variables. */
export interface LocalScope {
  readonly item: b.Identifier;
  readonly fields: b.Identifier;
  readonly position?: {
    readonly label: string;
    readonly index: b.Identifier;
    readonly count: b.Identifier;
  };
  readsFields: boolean;
}

/** The function being written. */
export class Frame {
  /** Outermost first. The first is the data, or the scope that the function was called with. */
  readonly scopes: LocalScope[];
  readonly #used = new Set<b.Identifier>();
  #expand: b.Expression | undefined;
  #blocks = 0;
  tags = 0;
  nesting = 0;

  /**
   * `takesScope`: it has a part's parameters, not just the data.
   * `hasOuterScopes`: the scope that it takes may have parents.
   */
  constructor(
    readonly module: ModuleScope,
    readonly takesScope: boolean,
    readonly hasOuterScopes: boolean,
  ) {
    const item = takesScope ? b.id('item') : locals.data;
    this.scopes = [{ item, fields: b.id('fields'), readsFields: false }];
  }

  /** A variable that is declared only if it is used. */
  use(name: OnDemand): b.Identifier {
    this.#used.add(locals[name]);
    return locals[name];
  }

  uses(name: OnDemand): boolean {
    return this.#used.has(locals[name]);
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
    return this.takesScope ? locals.slots : undefined;
  }

  depth(deeper: 0 | 1): b.Expression {
    if (!this.takesScope) return b.number(deeper);
    return deeper === 0 ? locals.depth : b.binary(locals.depth, '+', b.number(deeper));
  }

  margin({ inherits, text }: Margin): b.Expression {
    if (!inherits || !this.takesScope) return b.string(text);
    return text === '' ? locals.margin : b.binary(locals.margin, '+', b.string(text));
  }

  /** The items of the scopes that this function opened itself, outermost first. */
  ownItems(): b.Identifier[] {
    return this.scopes.slice(this.takesScope ? 1 : 0).map(({ item }) => item);
  }

  /** The runtime's `Origin`, if a slow path needs one here. */
  origin(forLambdas: boolean): b.Identifier | undefined {
    this.#expand ??= forLambdas ? this.module.bindings.expand() : undefined;
    return this.takesScope || this.#expand ? this.use('origin') : undefined;
  }

  declareOrigin(): b.Statement[] {
    if (!this.uses('origin')) return [];
    const members: [string, b.Expression][] = this.takesScope ? [['scope', locals.scope]] : [];
    if (this.#expand) members.push(['expand', this.#expand], ['depth', this.depth(0)]);
    if (this.#expand && this.budget) members.push(['budget', this.budget]);
    return [declare('const', locals.origin, b.object(members))];
  }

  /** The open scopes as objects, with their positions, for another function to go on with. */
  wholeScope(): b.Expression {
    return this.scopes
      .slice(this.takesScope ? 1 : 0)
      .reduce<b.Expression>(
        (parent, { item, position }) =>
          this.module.callHelper(
            enter,
            parent,
            item,
            position && b.string(position.label),
            position?.index,
            position?.count,
          ),
        this.takesScope ? locals.scope : b.absent,
      );
  }
}

/** What names can be read from directly. `first` evaluates a value, and `again` repeats it. */
export function fieldsCode(
  module: ModuleScope,
  first: b.Expression,
  again: b.Expression,
): b.Expression {
  const isPlain = b.binary(
    b.optionalMember(first, 'constructor'),
    '===',
    module.bindings.helper(Plain),
  );
  return b.choose(isPlain, again, module.callHelper(fieldsIn, again));
}

export function declareFields(
  module: ModuleScope,
  { item, fields, readsFields }: LocalScope,
): b.Statement[] {
  return readsFields ? [declare('const', fields, fieldsCode(module, item, item))] : [];
}
