// What the passes and the back ends need to know of the runtime's functions. They read it from a
// call, and never ask which function that is.
import type * as runtime from '../runtime/index.js';

/** A function that back ends call: as a rule an export of the runtime. */
export type Helper = (...args: never[]) => unknown;

/** What a call stands for, to those who follow the data through a template. */
export type Meaning =
  /** The item of the innermost scope, and the one that `../` leads to. */
  | 'item'
  | 'outerItem'
  /** The object that holds `@index` and its like. */
  | 'variables'
  /** A function from the data, for a call that no helper answers. */
  | 'callee'
  /** A member of its first argument, named by its second. A `field` must be there. */
  | 'key'
  | 'field'
  /** True where its first argument is. */
  | 'truth'
  | 'default'
  | 'and'
  | 'or'
  | 'not'
  | 'equal'
  | 'unequal';

/** The names of functions in `types/check/rules`. */
export type TypeRule =
  | 'compare'
  | 'entries'
  | 'formatDate'
  | 'formatNumber'
  | 'hex'
  | 'join'
  | 'json'
  | 'lookup'
  | 'orDefault'
  | 'parity'
  | 'sum'
  | 'test'
  | 'text';

export interface Traits {
  readonly means?: Meaning;
  readonly typeRule?: TypeRule;
  readonly givesText?: boolean | undefined;
  /** Its only two results, if so: texts that need no escaping and hold no newline. */
  readonly either?: readonly [string, string] | undefined;
  /** Whether the same arguments always give the same result, and it does nothing else. */
  readonly isPure?: boolean;
  /** Whether `limits.output` bounds its work. */
  readonly isMetered?: boolean;
  /** Whether it may read the items of an iterator. */
  readonly readsList?: boolean;
  readonly readsLocale?: boolean;
  /** Whether it gives the current item to a helper that only hands it back to its blocks. A merged scope can then stand for its item. */
  readonly isPassedOn?: boolean;
  /** Whether it only tests that items surely differ, so that a copy's original can stand in for it. */
  readonly comparesItems?: boolean;
  /** Whether its result is never a Promise that has yet to be waited for. */
  readonly isReady?: boolean;
  /**
   * What it needs of an argument that is an async iterable: all of its `items`, whether it has `any`,
   * or its `length`. A `condition` or a `context` is a block's test of one object.
   */
  readonly ofStream?: 'items' | 'any' | 'length' | 'condition' | 'context' | undefined;
  /**
   * A shortcut, where the first argument is a text made of values: if the first of them is a string
   * that passes this test, the call gives that argument back.
   */
  readonly isNoOpIf?: ((first: string) => boolean) | undefined;
  /** Whether it only marks a text for the call around it, so that such a shortcut skips it too. */
  readonly onlyMarks?: boolean;
}

const text = { typeRule: 'text' } as const;
const number = { typeRule: 'formatNumber', readsLocale: true } as const;
const date = { typeRule: 'formatDate', readsLocale: true } as const;
const comparison = { typeRule: 'compare' } as const;
const condition = { ofStream: 'condition' } as const;

type Table = Partial<Record<Exclude<keyof typeof runtime, 'valueOf'>, Traits>>;

// The table is by name, since importing the functions would put all of them into every bundle. For
// the same reason, the rows of the filters stand apart.

export const coreTraits = {
  // Scopes and paths
  orNoContext: { means: 'item', isReady: true },
  outerItem: { means: 'outerItem', isReady: true },
  isNewContext: { isReady: true, comparesItems: true },
  indexIn: { isReady: true },
  variablesOf: { means: 'variables', isReady: true, readsLocale: true },
  readKey: { means: 'key', typeRule: 'lookup', ofStream: 'length' },
  entriesOf: { typeRule: 'entries' },

  // The tests of blocks
  asCondition: condition,
  hasContent: condition,
  hasItemsOrKeys: condition,
  unlessEmpty: { ofStream: 'context' },
  holdsOrIsZero: { means: 'truth' },

  // Calls of the user's functions
  helperFrom: { means: 'callee', isReady: true },
  optionsFor: { isReady: true, readsLocale: true },
  blocksFor: { isReady: true },
  ignoresThis: { isPure: true },
  ignoresPast: { isPure: true },
} as const satisfies Table;

export const filterTraits = {
  // Logic
  and: { means: 'and', typeRule: 'test', ofStream: 'any' },
  or: { means: 'or', typeRule: 'test', ofStream: 'any' },
  not: { means: 'not', typeRule: 'test', ofStream: 'any' },
  eq: { means: 'equal', typeRule: 'test' },
  ne: { means: 'unequal', typeRule: 'test' },
  lt: comparison,
  le: comparison,
  gt: comparison,
  ge: comparison,
  add: { typeRule: 'sum' },
  sub: { typeRule: 'sum' },
  odd: { typeRule: 'parity' },
  even: { typeRule: 'parity' },
  orDefault: { means: 'default', typeRule: 'orDefault', ofStream: undefined },
  log: { ofStream: undefined },

  // Text
  lower: text,
  upper: text,
  camel: text,
  pascal: text,
  snake: text,
  kebab: text,
  constant: text,
  shellWord: text,
  urlPart: text,
  address: text,
  indent: text,
  oneLine: text,
  hex: { typeRule: 'hex' },

  // Lists
  portableJson: { typeRule: 'json', readsList: true },
  json: { readsList: true },
  memberOf: { means: 'field' },
  count: { readsList: true },
  join: { typeRule: 'join', readsList: true },

  // Intl
  formatList: { typeRule: 'join', readsList: true, readsLocale: true },
  formatNumber: number,
  formatNumberWith: number,
  formatCurrency: number,
  formatCurrencyWith: number,
  formatPlural: number,
  formatDate: date,
  formatDateWith: date,
} as const satisfies Table;

/** A function, with its traits. */
export interface Operation extends Traits {
  readonly callee: Helper;
}

const describedBy =
  <Name extends string>(table: Record<Name, Traits>) =>
  (named: Partial<Record<Name, Helper>>): Operation => {
    const [name] = Object.keys(named) as [Name];
    return Object.assign({ callee: named[name]! }, table[name]);
  };

/** `operation({ readKey })` is that function with its row of the table. */
export const operation = /* @__PURE__ */ describedBy(coreTraits);

export const filterOperation = /* @__PURE__ */ describedBy(filterTraits);
