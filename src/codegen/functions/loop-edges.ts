import type { Body, Section } from '../../ir/nodes.js';
import { splitAfterLets } from '../../ir/walk.js';

// The text at a loop's ends is in the code twice.
const LONGEST_EDGE = 2000;

/**
 * A loop's body, less the text at its ends. Between two items the closing, the separator and the
 * next opening are then one string, and the ends merge with the text around the loop.
 */
export interface LoopEdges {
  readonly opening: string;
  readonly core: Body;
  readonly closing: string;
  readonly separator: string;
}

export const noEdges = (core: Body): LoopEdges => ({
  opening: '',
  core,
  closing: '',
  separator: '',
});

/** The text of a body that holds nothing else. */
export function plainText(body: Body): string | undefined {
  let text = '';
  for (const node of body) {
    if (node.type !== 'text') return undefined;
    text += node.text;
  }
  return text;
}

/** The text that a body's last node prints for all items but the last. */
function separatorOf({ body, label }: Section): string | undefined {
  const last = body.at(-1);
  if (last?.type !== 'condition' || last.value.type !== 'position') return undefined;
  const { value, negated, otherwise } = last;
  const isOwn = value.label !== undefined && value.label === label;
  return isOwn && value.part === 'notLast' && !negated && otherwise.length === 0
    ? plainText(last.body)
    : undefined;
}

export function edgesOf(section: Section): LoopEdges {
  const { body } = section;
  const separator = separatorOf(section);
  const [lets, items] = splitAfterLets(separator === undefined ? body : body.slice(0, -1));

  const start = items.findIndex(({ type }) => type !== 'text');
  if (start < 0) return noEdges(body);
  const end = items.findLastIndex(({ type }) => type !== 'text') + 1;
  const opening = plainText(items.slice(0, start))!;
  const closing = plainText(items.slice(end))!;
  if (Math.max(opening.length, closing.length) > LONGEST_EDGE) return noEdges(body);
  return {
    opening,
    core: [...lets, ...items.slice(start, end)],
    closing,
    separator: separator ?? '',
  };
}
