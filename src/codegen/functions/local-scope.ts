import {
  fieldsIn,
  isOrdinary,
  NO_KEY,
  Plain,
  plainPrototype,
  prototypeOf,
} from '../../runtime/data/fields.js';
import * as b from '../syntax/builders.js';
import { declare } from '../syntax/statements.js';
import type { ModuleScope } from './module-scope.js';

/** Where a scope is in its list. */
export interface LocalPosition {
  readonly label: string | undefined;
  /** Absent if it always bears its label. */
  readonly isLabelled?: b.Expression | undefined;
  readonly index: b.Expression;
  readonly count: b.Expression;
  /** For a loop that positions without a label can see. */
  readonly loop?: {
    readonly key: b.Expression;
    readonly shared: b.Expression;
    /** Absent if it always repeats a list. */
    readonly isList: b.Expression | undefined;
  };
}

export interface ScopeOptions {
  readonly parent?: LocalScope | undefined;
  readonly position?: LocalPosition | undefined;
  /** The runtime's scope, if that is made already. */
  readonly given?: b.Identifier | undefined;
  /** If that is a merged scope: the keys of its `fields`. Its item then has no variable. */
  readonly mergedKeys?: readonly string[] | undefined;
}

/** An open block, held in local variables. Each is declared only if code has asked for it. */
export class LocalScope {
  readonly #declarations = new Map<string, b.Statement>();

  constructor(
    private readonly module: ModuleScope,
    private readonly nameOf: (stem: string) => b.Identifier,
    readonly variable: b.Identifier,
    readonly options: ScopeOptions,
  ) {}

  item(): b.Expression {
    return this.#part('item');
  }

  /** What has the member `key`, without making a merged item. Without a key, what stands for the whole. */
  holderOf(key?: string): b.Expression {
    return this.#part(this.options.mergedKeys?.includes(key!) ? 'fields' : 'base');
  }

  /** What a search reads names from. */
  fields(): b.Identifier {
    return this.#declared('fields', () => fieldsCode(this.module, this.item(), this.item()));
  }

  /** Whether members can be read straight from their holder. */
  isDirect(isOwnOnly: boolean): b.Identifier {
    const holder = this.holderOf();
    return this.#declared('direct', () => isDirectCode(this.module, holder, holder, isOwnOnly));
  }

  /** The runtime's scope. V8 leaves it unmade while only code that has never run would use it. */
  object(): b.Expression {
    return this.options.given ?? this.#declared('scope', () => this.#literal());
  }

  /** Call it once the scope's code is written. */
  declarations(): b.Statement[] {
    return [...this.#declarations.values()];
  }

  #part(name: 'item' | 'base' | 'fields'): b.Expression {
    return this.options.mergedKeys ? b.member(this.options.given!, name) : this.variable;
  }

  #declared(stem: string, make: () => b.Expression): b.Identifier {
    const name = this.nameOf(stem);
    if (!this.#declarations.has(stem)) this.#declarations.set(stem, declare('const', name, make()));
    return name;
  }

  #literal(): b.Expression {
    const { parent, position } = this.options;
    const members: [string, b.Expression][] = [
      ['item', this.item()],
      ['parent', parent?.object() ?? b.absent],
    ];
    if (position) {
      const { label, isLabelled, index, count, loop } = position;
      const block = isLabelled
        ? b.choose(isLabelled, b.constant(label), b.absent)
        : b.constant(label);
      members.push(['block', block], ['index', index], ['count', count]);
      if (loop) members.push(['key', loop.key], ['loop', loop.shared]);
    }
    return b.object(members);
  }
}

// In these, `first` evaluates a value, and `again` repeats it.

const isPlainCode = (module: ModuleScope, first: b.Expression): b.Expression =>
  b.binary(b.optionalMember(first, 'constructor'), '===', module.linkage.helper(Plain));

export function fieldsCode(
  module: ModuleScope,
  first: b.Expression,
  again: b.Expression,
): b.Expression {
  return b.choose(isPlainCode(module, first), again, module.callHelper(fieldsIn, again));
}

export function isDirectCode(
  module: ModuleScope,
  first: b.Expression,
  again: b.Expression,
  isOwnOnly: boolean,
): b.Expression {
  const isPlain = isPlainCode(module, first);
  if (!isOwnOnly) return b.logical(isPlain, '||', module.callHelper(isOrdinary, again));
  const inheritsNothing = b.binary(
    module.callHelper(prototypeOf, again),
    '===',
    module.linkage.helper(plainPrototype),
  );
  const claimsAnyKey = b.binary(b.string(NO_KEY), 'in', again);
  return b.logical(b.logical(isPlain, '&&', inheritsNothing), '&&', b.not(claimsAnyKey));
}
