import type { Binding, Expression } from '../../ir/expressions.js';
import type { Node } from '../../ir/nodes.js';
import type { TagRules } from '../../runtime/compact/tags.js';
import * as b from '../syntax/builders.js';
import type { CompactModule, SourceTags } from './module.js';

/** The names that every compact function uses for the same things. */
export const locals = {
  data: b.id('data'),
  out: b.id('out'),
  margin: b.id('margin'),
  root: b.id('root'),
};

export const onOut = (
  name: 'text' | 'scope' | 'slots' | 'margin' | 'budget',
): ReturnType<typeof b.member> => b.member(locals.out, name);

/** The variable of an open scope. It holds what names are read from, or else the item itself. */
export interface OpenScope {
  readonly variable: b.Identifier;
  readonly isItem: boolean;
}

/** Where in a function code is being written. */
export interface CompactFrame {
  readonly module: CompactModule;
  readonly sourceTags: SourceTags;
  /** Those that this function opened, outermost first, after the one that it was given. */
  readonly scopes: readonly OpenScope[];
  /** The variables of its open blocks. */
  readonly inSight: Set<string>;
  /** Each binding in reach: its variable, or the number in `scopes` of the scope whose item it is. */
  readonly bound: Map<Binding, b.Identifier | number>;
  /** The locals that the function must declare. */
  readonly used: Set<b.Identifier>;
}

/** One node, as its code is written. */
export class Site {
  #index: b.Expression | undefined;
  /** How many guards the code being written is within. */
  openGuards = 0;

  constructor(
    readonly node: Node,
    readonly frame: CompactFrame,
  ) {}

  /** A call of a helper whose last arguments are the number of a new tag, and the output. */
  tagged(
    helper: object,
    args: readonly b.Expression[],
    rules: TagRules,
    ...more: b.Expression[]
  ): b.Expression {
    const index = this.frame.sourceTags.table.add(this.node.span, rules);
    this.#index ??= index;
    return b.from(this.node.span, this.call(helper, ...args, index, locals.out, ...more));
  }

  call(helper: object, ...args: (b.Expression | undefined)[]): b.Expression {
    return this.frame.module.around.call(helper, ...args);
  }

  /** The number of any tag at this node. */
  index(): b.Expression {
    return (this.#index ??= this.frame.sourceTags.table.add(this.node.span, {}));
  }

  at(): b.Expression {
    return b.member(b.index(this.frame.sourceTags.tags, this.index()), 'at');
  }
}

/** A binding that is the item of an open scope is read as that item. */
export function unaliased(value: Expression, { bound, scopes }: CompactFrame): Expression {
  const number = value.type === 'binding' && bound.get(value);
  return typeof number === 'number' ? { type: 'item', up: scopes.length - 1 - number } : value;
}
