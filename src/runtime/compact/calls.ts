// How a compact module's functions call, and are called by, other templates and helpers.
import { fieldsIn } from '../data/fields.js';
import type { Expand } from '../lambdas.js';
import type { Fields } from '../data/member.js';
import {
  bindBlock,
  checkCall,
  explainIncluded,
  failInclude,
  namedPart,
  routedPart,
  type Block,
  type FindPart,
  type Part,
  type Slots,
} from '../parts.js';
import { enter } from '../data/scope.js';
import { flatten } from '../text.js';
import { outputFor, type Body, type Output } from './output.js';
import type { TagRow } from './tags.js';

type Fills = readonly (readonly [name: string, body: Body])[];

function textOf(body: Body, out: Output): string {
  const { item } = out.scope;
  body(item?.constructor === Object ? (item as Fields) : fieldsIn(item), out);
  return out.done + flatten(out.text);
}

export function part(body: Body, tags: readonly TagRow[], expand?: Expand): Part {
  return (scope, at, depth, margin, slots, budget) => {
    checkCall(at, depth, budget);
    try {
      return textOf(body, outputFor(tags, scope, depth, margin, expand, budget, slots));
    } catch (error) {
      throw explainIncluded(error, at);
    }
  };
}

/** A body, with the values of the bindings that it reads. */
export const capturing =
  (
    body: (data: Fields, out: Output, ...captures: unknown[]) => void,
    ...captures: unknown[]
  ): Body =>
  (data, out) =>
    body(data, out, ...captures);

/** A branch that a helper may run. */
export function block(body: Body, index: number, out: Output): Block {
  const { tags, expand, depth, slots, budget } = out;
  const run: Block = (scope) =>
    textOf(body, outputFor(tags, scope, depth, '', expand, budget, slots));
  return bindBlock(run, tags[index]!.at, depth, slots, budget);
}

/** The text of a body that goes on where `out` stands. */
export function bodyText(
  body: Body,
  { tags, scope, depth, margin, expand, budget, slots }: Output,
): string {
  return textOf(body, outputFor(tags, scope, depth, margin, expand, budget, slots));
}

/** The slots in force, with these fills over them. */
export function filled(fills: Fills, { tags, expand, slots, scope }: Output): Slots {
  const parts = fills.map(([name, body]) => [name, part(body, tags, expand)] as const);
  return { fills: parts, outer: slots, scope, source: tags[0]!.at[0] };
}

/** With a `context`, the template runs in a new scope of that item. */
type Given = [slots?: Slots, ...context: unknown[]];

function run(
  found: Part,
  tag: TagRow,
  out: Output,
  slots: Slots | undefined,
  given: Given,
): string {
  const scope = given.length > 1 ? enter(out.scope, given[1]) : out.scope;
  const margin = (tag.inherits ? out.margin : '') + (tag.margin ?? '');
  return found(scope, tag.at, out.depth + +!tag.isFlat, margin, slots, out.budget);
}

export function include(
  found: Part | undefined,
  index: number,
  out: Output,
  ...given: Given
): string {
  const tag = out.tags[index]!;
  const slots = given[0] ?? out.slots;
  const chosen = tag.route
    ? tag.route(found, tag.name, tag.at, slots, tag.hint)
    : (found ?? failInclude(tag.at, tag.name!, tag.hint!));
  return run(chosen, tag, out, slots, given);
}

/** Includes the template that a value names. */
export function includeNamed(
  find: FindPart,
  name: unknown,
  index: number,
  out: Output,
  ...given: Given
): string {
  const tag = out.tags[index]!;
  const slots = given[0] ?? out.slots;
  const chosen = tag.route
    ? routedPart(tag.route, find, name, tag.at, out.scope, slots)
    : namedPart(find, name as string, tag.at, tag.name, out.scope);
  return run(chosen, tag, out, slots, given);
}
