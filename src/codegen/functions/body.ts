import type { Body, Let, Node, Print } from '../../ir/nodes.js';
import { childrenOf, weightOf } from '../../ir/walk.js';
import { spendOutput } from '../../runtime/budget.js';
import type { Span } from '../../runtime/errors/span.js';
import { indentLines } from '../../runtime/text.js';
import * as b from '../syntax/builders.js';
import { declare, run } from '../syntax/statements.js';
import { emitCondition } from './conditions.js';
import { printableCode, valueCode } from './expressions.js';
import type { Frame } from './frame.js';
import { continuationCode } from './functions.js';
import { emitIndent, emitSlot, includeCode, isPlainCall, slotsCode } from './includes.js';
import type { Output } from '../output/output.js';
import { locals } from './locals.js';
import { scopeWithItem } from './paths.js';
import { emitSection } from './section.js';

// V8 does not optimise a function past 60 kB of bytecode, which is a few hundred tags.
const MOST_TAGS = 150;
// A tag's code grows with the scopes that it searches inline.
const MOST_SCOPES = 7;
const MOST_NESTING = 16;

/** Writes a body into the current function, and into new ones whatever does not fit there. */
export function emitBody(body: Body, frame: Frame, out: Output): void {
  if (body.length === 0) return;
  if (frame.scopes.length > MOST_SCOPES || frame.nesting > MOST_NESTING) {
    out.call(continuationCode(body, frame), true);
    return;
  }
  const [first = [], ...rest] = partition(body, frame);
  const { bound } = frame;
  if (first.some(({ type }) => type === 'let')) frame.bound = new Map(bound);
  frame.nesting++;
  for (const node of first) emitNode(node, frame, out);
  frame.nesting--;
  // The nodes after a `let` read its binding, so they stay in its function, which splits them again.
  const binds = rest.findIndex((group) =>
    group.some((node) => node.type === 'let' && node.binding),
  );
  const groups = binds < 0 ? rest : [...rest.slice(0, binds), rest.slice(binds).flat()];
  for (const group of groups) out.call(continuationCode(group, frame), true);
  frame.bound = bound;
}

/** Runs of nodes that each fit a function, the first in the current one. Only a lone node overflows. */
function partition(body: Body, frame: Frame): Body[] {
  const groups: Node[][] = [[]];
  let left = MOST_TAGS - frame.tags;
  let isEmpty = frame.tags === 0;
  for (const node of body) {
    const tags = countTags(node, MOST_TAGS + 1, frame);
    // A block too large for any function is opened here, and its own body is split.
    const needed = tags > MOST_TAGS ? 1 : tags;
    if (needed > 0 && needed > left && !isEmpty) {
      groups.push([]);
      left = MOST_TAGS;
    }
    groups.at(-1)!.push(node);
    left -= tags;
    isEmpty &&= tags === 0;
  }
  return groups;
}

/** Text is stored into the buffer eight bytes at a time, which takes as much code as a tag. */
const weightIn = (node: Node, { position }: Frame): number =>
  position && node.type === 'text' ? Math.min(node.text.length / 32, 2) : weightOf(node);

function countTags(node: Node, enough: number, frame: Frame): number {
  let count = weightIn(node, frame);
  for (const child of childrenOf(node)) {
    if (count >= enough) break;
    count += countTags(child, enough - count, frame);
  }
  return count;
}

export function emitNode(node: Node, frame: Frame, out: Output): void {
  frame.tags += weightIn(node, frame);
  switch (node.type) {
    case 'text':
      if (frame.budget) emitCode(b.string(node.text), node.span, frame, out);
      else out.text(node.text);
      return;
    case 'lineStart':
      if (frame.kind.takesScope) emitCode(locals.margin, node.span, frame, out);
      return;
    case 'let':
      return emitLet(node, frame, out);
    case 'print':
      return emitPrint(node, frame, out);
    case 'section':
      return emitSection(node, frame, out);
    case 'condition':
      return emitCondition(node, frame, out);
    case 'indent':
      return emitIndent(node, frame, out);
    case 'include':
    case 'lateInclude':
      return out.call(b.from(node.span, includeCode(node, frame)), isPlainCall(node));
    case 'slot':
      return emitSlot(node, frame, out);
    case 'wait':
      return frame.kind.medium.waiting!.emit(node, frame, out);
    case 'provide':
      return out.call(continuationCode(node.body, frame, { slots: slotsCode(node, frame) }), true);
  }
}

function emitLet(node: Let, frame: Frame, out: Output): void {
  const { binding, value, span } = node;
  const code = b.from(span, valueCode(value, { node, frame }));
  if (!binding) return out.statement(run(code));
  const scope = scopeWithItem(value, frame);
  if (scope) frame.bound.set(binding, { code, scope });
  else out.declare(declare('const', frame.variableFor(binding), code));
}

function emitPrint(node: Print, frame: Frame, out: Output): void {
  const { value, margin, span } = node;
  const inner = value.type === 'asText' ? value.value : value;
  const either = inner.type === 'call' && !frame.budget ? inner.either : undefined;
  const isIndented = margin.text !== '' || (margin.inherits && frame.kind.takesScope);
  if (!isIndented && !frame.budget && frame.module.emitShortcut?.(node, frame, out)) return;
  if (value.type === 'asText' && !either && !isIndented && !frame.budget)
    return out.value(printableCode(value, { node, frame }), (code) => b.from(span, code));
  const text = b.from(span, valueCode(value, { node, frame }));
  if (!either) {
    const indented = isIndented
      ? frame.module.callHelper(
          indentLines,
          text,
          frame.margin(margin),
          frame.budget,
          frame.budget && frame.module.at(span),
        )
      : text;
    return emitCode(b.from(span, indented), span, frame, out);
  }
  // Each of two known results is merged with the text around it.
  const [first, second] = either;
  const result = frame.blockNames()('result');
  out.declare(declare('const', result, text));
  out.choice([
    { test: b.binary(result, '===', b.string(first)), before: first },
    { before: second },
  ]);
}

/** Prints text that counts against `limits.output`. */
export function emitCode(
  text: b.Expression,
  at: Span,
  { module, budget }: Frame,
  out: Output,
): void {
  out.code(budget ? module.callHelper(spendOutput, budget, text, module.at(at)) : text);
}
