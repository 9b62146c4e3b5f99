import type { Body, Section } from '../../ir/nodes.js';
import { LONGEST_COPIED_TEXT } from './output.js';

/**
 * A loop's body, less the text at its ends. Between two items the closing, the separator and the
 * next opening are then one string, and the ends merge with the text around the loop.
 */
export interface Joints {
  readonly opening: string;
  readonly core: Body;
  readonly closing: string;
  readonly separator: string;
}

export const noJoints = (core: Body): Joints => ({ opening: '', core, closing: '', separator: '' });

/** The text of a body that holds nothing else. */
export function plainText(body: Body): string | undefined {
  let text = '';
  for (const node of body) {
    if (node.type !== 'text') return undefined;
    text += node.text;
  }
  return text;
}

export function jointsOf({ body, label }: Section): Joints {
  const last = body.at(-1);
  const separates =
    last?.type === 'mark' && last.label === label && last.place === 'notLast' && !last.negated;
  const separator = separates ? plainText(last.body) : undefined;
  const items = separator === undefined ? body : body.slice(0, -1);

  const start = items.findIndex(({ type }) => type !== 'text');
  if (start < 0) return noJoints(body);
  const end = items.findLastIndex(({ type }) => type !== 'text') + 1;
  const opening = plainText(items.slice(0, start))!;
  const closing = plainText(items.slice(end))!;
  if (Math.max(opening.length, closing.length) > LONGEST_COPIED_TEXT) return noJoints(body);
  return { opening, core: items.slice(start, end), closing, separator: separator ?? '' };
}
