import { fieldsIn } from '../data/fields.js';
import { Iteration } from '../data/iteration.js';
import { enter } from '../data/scope.js';
import { Rendered, type SectionRules } from '../sections.js';
import { flatten, ITEMS_PER_CHUNK } from '../text.js';
import type { Output } from './output.js';
import { counted, value } from './values.js';

/** A section as an iterator, which moves the output into each item's scope. It is its own result. */
class Each {
  declare done: boolean;
  declare value: unknown;

  constructor(
    private readonly iteration: Iteration,
    private readonly out: Output,
    private readonly givesFields: boolean,
  ) {
    this.done = false;
    this.value = undefined;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): this {
    const { iteration, out } = this;
    const scope = iteration.next();
    out.scope = scope ?? iteration.parent;
    this.done = !scope;
    if (!scope) return this;
    const { item } = scope;
    this.value = !this.givesFields || item?.constructor === Object ? item : fieldsIn(item);
    if (++out.itemCount % ITEMS_PER_CHUNK === 0) {
      out.done += flatten(out.text);
      out.text = '';
    }
    return this;
  }

  /** If there was no item, it opens the scope of the other branch, until `leave`. */
  otherwise(): boolean {
    const { count, parent } = this.iteration;
    if (count === 0) this.out.scope = enter(parent, parent.item);
    return count === 0;
  }

  leave(): void {
    this.out.scope = this.iteration.parent;
  }
}

function open(quick: unknown, index: number, out: Output, givesFields: boolean): Each {
  const tag = out.tags[index]!;
  const found = value(quick, index, out);
  if (found instanceof Rendered)
    out.text += out.budget ? counted(found.text, index, out) : found.text;
  return new Each(
    new Iteration(found, tag as SectionRules, tag.at, out.scope, out.budget),
    out,
    givesFields,
  );
}

/** For a body that reads names: it gives what to read them from. */
export const each = (quick: unknown, index: number, out: Output): Each =>
  open(quick, index, out, true);

/** For a body that reads none: it gives the items themselves. */
export const items = (quick: unknown, index: number, out: Output): Each =>
  open(quick, index, out, false);
