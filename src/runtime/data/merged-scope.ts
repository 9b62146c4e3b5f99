import type { Scope } from './scope.js';

export type Merge = (base: unknown, fields: object) => unknown;

/**
 * A scope whose item is a copy of `base` with `fields` set. Generated code reads members from those
 * two, so the copy is made only if something needs the item whole. Both are then that copy, which a
 * helper may change.
 */
class MergedScope implements Scope {
  declare readonly parent: Scope;
  declare base: unknown;
  declare fields: object;
  declare private merge: Merge | undefined;

  constructor(parent: Scope, base: unknown, fields: object, merge: Merge) {
    this.parent = parent;
    this.base = base;
    this.fields = fields;
    this.merge = merge;
  }

  get item(): unknown {
    this.make();
    return this.base;
  }

  make(): void {
    if (!this.merge) return;
    this.base = this.fields = this.merge(this.base, this.fields) as object;
    this.merge = undefined;
  }
}

/** Makes the copies that are still due, before a helper gets something through which it could change a base. */
export function makeItems(innermost: Scope): void {
  // Those around a helper's block were made when the helper was called.
  for (let scope: Scope | undefined = innermost; scope && !scope.variables; scope = scope.parent)
    scope.make?.();
}

export const enterMerged = (parent: Scope, base: unknown, fields: object, merge: Merge): Scope =>
  new MergedScope(parent, base, fields, merge);

/** The scope of a block that runs on the item of a merged scope, which may still be unmade. */
export class SameItemScope implements Scope {
  declare readonly parent: MergedScope;
  declare readonly parameters: readonly unknown[];

  constructor(parent: Scope, parameters: readonly unknown[]) {
    this.parent = parent as MergedScope;
    this.parameters = parameters;
  }

  get item(): unknown {
    return this.parent.item;
  }

  get base(): unknown {
    return this.parent.base;
  }

  get fields(): object {
    return this.parent.fields;
  }
}
