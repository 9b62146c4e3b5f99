// Each takes what the module itself read, the tag's number, and the output.
import { spendOutput } from '../budget.js';
import { toMarkup } from '../markup.js';
import { isOfData } from '../data/fields.js';
import { escapeHtml, escapeMarkup } from '../escape.js';
import type { Lambda } from '../lambdas.js';
import { toText } from '../text.js';
import type { Output } from './output.js';

export function value(quick: unknown, index: number, out: Output): unknown {
  if (quick !== undefined && typeof quick !== 'function') return quick;
  const tag = out.tags[index]!;
  // The module has run any getter, which must not run again.
  if (tag.call && quick !== undefined && isOfData(quick, tag))
    return tag.call(quick as Lambda, [out.scope, tag.at, tag.rawBody, out]);
  return tag.find ? tag.find(out.scope, tag, tag.at, out) : quick;
}

/** Its result is truthy if the tag's condition holds. */
export function test(quick: unknown, index: number, out: Output): unknown {
  const found = value(quick, index, out);
  if (typeof found !== 'object') return found;
  const { ofObject, at } = out.tags[index]!;
  return ofObject!(found, at);
}

/** It is small enough for V8 to inline however often it is called. */
export const text = (quick: unknown, index: number, out: Output): string =>
  typeof quick === 'string' ? quick : otherText(quick, index, out);

function otherText(quick: unknown, index: number, out: Output): string {
  const found = value(quick, index, out);
  if (typeof found === 'string') return found;
  if (typeof found === 'number') return '' + found;
  const tag = out.tags[index]!;
  return (tag.toText ?? toText)(found, tag.at, tag.strict);
}

export function html(quick: unknown, index: number, out: Output): string {
  if (typeof quick === 'number') return '' + quick;
  return escapeHtml(typeof quick === 'string' ? quick : otherText(quick, index, out));
}

/** As `html`, but it spares a value that is markup already. */
export function markup(quick: unknown, index: number, out: Output): string {
  const found = typeof quick === 'string' ? quick : value(quick, index, out);
  if (typeof found === 'string') return escapeMarkup(found);
  if (typeof found === 'number') return '' + found;
  const { at, strict } = out.tags[index]!;
  return toMarkup(found, at, strict);
}

/** The same with the tag's own escape, for which its `toText` gives the final text of other values. */
export function escapedValue(quick: unknown, index: number, out: Output): string {
  const found = typeof quick === 'string' ? quick : value(quick, index, out);
  if (typeof found === 'number') return '' + found;
  const tag = out.tags[index]!;
  return typeof found === 'string' ? tag.escape!(found) : tag.toText!(found, tag.at, tag.strict);
}

/** Text that counts against `limits.output`. */
export const counted = (piece: string, index: number, out: Output): string =>
  spendOutput(out.budget!, piece, out.tags[index]!.at);
