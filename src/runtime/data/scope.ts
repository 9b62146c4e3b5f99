/** What a template reads as `@name`. */
export type Variables = Record<string, unknown>;

/** One run of a loop. Its items share their variables, so a helper can keep a total in them. */
export interface Loop {
  variables: Variables | undefined;
  /** The item that they are set for. */
  index: number;
}

/** The open blocks, innermost first. Generated code builds these only for slow paths and calls. */
export interface Scope {
  readonly item: unknown;
  /** Absent on the outermost scope, whose item is the data. */
  readonly parent: Scope | undefined;
  readonly block?: string | undefined;
  readonly index?: number;
  readonly count?: number;
  readonly key?: unknown;
  /** What the items of one loop share. */
  readonly loop?: Loop | undefined;
  /** Those that a helper gave its block, or the outermost ones once something has asked. */
  variables?: Variables | undefined;
  /** Those that a helper gave its block. */
  readonly parameters?: readonly unknown[];
  /** For a template within another: where it was called, which its variables come from. */
  readonly caller?: Scope;
  /** Makes its item, if that is a copy which is still due. */
  make?(): void;
}

export type ListPosition = 'first' | 'last' | 'notLast';

/** `parent` with one item of a named block inside it. */
export function enter(
  parent: Scope | undefined,
  item: unknown,
  block?: string,
  index?: number,
  count?: number,
): Scope {
  return { item, parent, block, index, count };
}

export function dataOf(scope: Scope): unknown {
  while (scope.parent) scope = scope.parent;
  return scope.item;
}

/** The label of a block that has no name of its own. It bears it only while it repeats a list. */
export const ANY_LIST = '';

function blockAround(scope: Scope | undefined, block: string): Scope | undefined {
  while (scope && scope.block !== block) scope = scope.parent;
  return scope;
}

export const indexIn = (scope: Scope, block: string): number | undefined =>
  blockAround(scope, block)?.index;

/** What `this`, `-index`, `-first` and `-last` stand for where no scope has such a key. */
export function impliedValue(name: string, _: unknown, scope: Scope): unknown {
  if (name === 'this') return scope.item;
  const index = indexIn(scope, ANY_LIST);
  if (index === undefined) return undefined;
  return name === '-index' ? index + 1 : isAt(scope, ANY_LIST, name.slice(1) as ListPosition);
}

/** Whether the nearest open block of this name is at that place in its list. */
export function isAt(innermost: Scope | undefined, block: string, position: ListPosition): boolean {
  const scope = blockAround(innermost, block);
  if (!scope) return false;
  if (position === 'first') return scope.index === 0;
  return (scope.index === scope.count! - 1) === (position === 'last');
}

export function scopeAt(scope: Scope, up: number): Scope {
  for (; up > 0; up--) scope = scope.parent!;
  return scope;
}

export function parameterOf({ parameters, item, key, loop }: Scope, index: number): unknown {
  if (parameters) return parameters[index];
  return index === 0 ? item : index === 1 && loop ? key : undefined;
}
