import { spendIteration, type Budget } from '../budget.js';
import type { Stream } from './iterables.js';
import { ANY_LIST, type Scope, type Loop } from './scope.js';
import { keepsItem, runsOnce, type SectionRules } from '../sections.js';
import type { Span } from '../errors/span.js';

/** The scopes that a section runs its body in, one after another. */
export class Iteration {
  /** For a stream, it stays one ahead. */
  declare count: number;
  declare private index: number;
  declare private readonly list: readonly unknown[] | undefined;
  declare private readonly keys: readonly unknown[] | undefined;
  declare private readonly loop: Loop | undefined;

  constructor(
    private readonly value: unknown,
    private readonly rules: SectionRules,
    private readonly at: Span,
    readonly parent: Scope,
    private readonly budget: Budget | undefined,
    private readonly stream?: Stream,
  ) {
    const isArray = Array.isArray(value);
    const mayRepeat = !stream && typeof value === 'object' && rules.listOf;
    const list = mayRepeat ? (isArray ? value : rules.listOf(value, budget, at)) : undefined;
    this.count = (stream ?? list)?.length ?? +runsOnce(value, rules.runsOn);
    this.index = -1;
    this.list = list;
    this.keys = list && !isArray ? rules.keysOf?.(value) : undefined;
    this.loop = (stream ?? list) && rules.keysOf && { variables: undefined, index: -1 };
  }

  /** Nothing, after the last. */
  next(): Scope | undefined {
    const { value, list, stream, loop, parent } = this;
    for (let index; (index = ++this.index) < this.count;) {
      const item = list ? list[index] : stream ? stream.take() : this.#loneItem();
      if (stream) this.count = stream.length;
      if (item === undefined && loop && list === value && !(index in list!)) continue;
      if (this.budget) spendIteration(this.budget, this.at);
      const key = this.keys ? this.keys[index] : index;
      const { label } = this.rules;
      const block = label !== ANY_LIST || list || stream ? label : undefined;
      return { item, parent, block, index, count: this.count, key, loop };
    }
    return undefined;
  }

  #loneItem(): unknown {
    return this.value === true && keepsItem(this.rules.runsOn) ? this.parent.item : this.value;
  }
}
