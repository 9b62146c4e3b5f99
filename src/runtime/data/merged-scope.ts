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
    if (this.merge) {
      this.base = this.fields = this.merge(this.base, this.fields) as object;
      this.merge = undefined;
    }
    return this.base;
  }
}

export const enterMerged = (parent: Scope, base: unknown, fields: object, merge: Merge): Scope =>
  new MergedScope(parent, base, fields, merge);
