import type { Budget } from '../budget.js';
import { beginRender, endRender } from '../data/iterables.js';
import type { Caller, Expand } from '../lambdas.js';
import type { Fields } from '../data/member.js';
import { explain, type Slots } from '../parts.js';
import type { Scope } from '../data/scope.js';
import type { Source } from '../errors/span.js';
import type { TagRow } from './tags.js';

/** One call of a compact module's function: what it has printed, and where it stands. */
export interface Output extends Caller {
  text: string;
  /** What came before `text`. Loops move text here, in flat pieces. */
  done: string;
  itemCount: number;
  scope: Scope;
  slots: Slots | undefined;
  readonly tags: readonly TagRow[];
  readonly depth: number;
  readonly margin: string;
}

/** Names can be read straight from `data`. Where that gives a function or nothing, the tag looks again. */
export type Body = (data: Fields, out: Output) => void;

export type Render = (data: unknown) => string;

export function outputFor(
  tags: readonly TagRow[],
  scope: Scope,
  depth: number,
  margin: string,
  expand: Expand | undefined,
  budget: Budget | undefined,
  slots?: Slots,
): Output {
  return { text: '', done: '', itemCount: 0, scope, slots, tags, depth, margin, expand, budget };
}

export function template(
  body: Body,
  source: Source,
  tags: readonly TagRow[],
  expand?: Expand,
  startBudget?: () => Budget,
): Render {
  return (item) => {
    const out = outputFor(tags, { item, parent: undefined }, 0, '', expand, startBudget?.());
    try {
      // Anything else takes the slow path, which spares the smallest bundles `fieldsIn`.
      body(item?.constructor === Object ? (item as Fields) : {}, out);
      return out.done + out.text;
    } catch (error) {
      throw explain(error, [source, 0, 0]);
    }
  };
}

/** For a template that may read an iterator. */
export function readingLists(render: Render): Render {
  return (data) => {
    const outer = beginRender();
    try {
      return render(data);
    } finally {
      endRender(outer);
    }
  };
}
