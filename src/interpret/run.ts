import type { Body, Let, Margin, Node, Section } from '../ir/nodes.js';
import { spendOutput } from '../runtime/budget.js';
import { streamOf } from '../runtime/data/iterables.js';
import { Iteration } from '../runtime/data/iteration.js';
import { findFill, indentBlock, indenting } from '../runtime/parts.js';
import { enter, type Scope } from '../runtime/data/scope.js';
import { Rendered } from '../runtime/sections.js';
import { flatten, indentLines, ITEMS_PER_CHUNK } from '../runtime/text.js';
import { bind, type Call } from './call.js';
import { evaluate, textOf } from './evaluate.js';
import { runInclude, slotsWith } from './includes.js';

export function textOfBody(body: Body, scope: Scope, given: Call): string {
  let call = given;
  const { onError, join } = call.options;
  const { emit } = call;
  let done = '';
  let out = '';
  let pieces = 0;
  for (const node of body) {
    if (++pieces % ITEMS_PER_CHUNK === 0 && !join) {
      done += flatten(out);
      out = '';
    }
    try {
      if (node.type === 'let')
        call = bind(call, node.binding, evaluate(node.value, node, scope, call));
      else if (join) out = join(out, runNode(node, scope, call)) as string;
      else if (emit) emit(runNode(node, scope, call));
      else out += runNode(node, scope, call);
    } catch (error) {
      if (!onError) throw error;
      onError(error);
      if (node.type === 'let') call = bind(call, node.binding, undefined);
    }
  }
  return join ? out : done + flatten(out);
}

function runNode(node: Exclude<Node, Let>, scope: Scope, call: Call): string {
  switch (node.type) {
    case 'text':
      return spend(node.text, node, call);
    case 'lineStart':
      return spend(call.margin, node, call);
    case 'print': {
      const { value } = node;
      const text =
        value.type === 'asText'
          ? textOf(value, node, scope, call)
          : (evaluate(value, node, scope, call) as string);
      return spend(
        indentLines(text, marginOf(node.margin, call), call.budget, call.budget && node.span),
        node,
        call,
      );
    }
    case 'condition': {
      const holds = !evaluate(node.value, node, scope, call) === node.negated;
      return textOfBody(holds ? node.body : node.otherwise, scope, call);
    }
    case 'section':
      return runSection(node, scope, call);
    case 'indent': {
      const { body, text: margin, outer, span } = node;
      const { emit, budget } = call;
      return emit
        ? textOfBody(body, scope, { ...call, emit: indenting(emit, margin, span, budget, outer) })
        : indentBlock(textOfBody(body, scope, call), margin, span, budget, outer);
    }
    case 'include':
    case 'lateInclude':
      return runInclude(node, scope, call);
    case 'slot': {
      const fill = findFill(call.slots, node.name);
      if (!fill) return textOfBody(node.body, scope, call);
      return fill(
        scope,
        node.span,
        call.depth,
        marginOf(node.margin, call),
        undefined,
        call.budget,
        call.emit,
      );
    }
    case 'wait': {
      let inner = call;
      for (const [binding, value] of node.values)
        inner = bind(inner, binding, evaluate(value, node, scope, call));
      return evaluate(node.later, node, scope, inner) as string;
    }
    case 'provide':
      return textOfBody(node.body, scope, { ...call, slots: slotsWith(node, scope, call) });
  }
}

function runSection(node: Section, scope: Scope, call: Call): string {
  const { span } = node;
  const value = evaluate(node.value, node, scope, call);
  if (value instanceof Rendered) return spend(value.text, node, call);
  const stream = call.emit && node.iterates ? streamOf(value, span) : undefined;
  const iteration = new Iteration(value, node, span, scope, call.budget, stream);
  if (iteration.count === 0) return textOfBody(node.otherwise, enter(scope, scope.item), call);
  if (!node.listOf) return textOfBody(node.body, iteration.next()!, call);

  let done = '';
  let out = '';
  for (let inner; (inner = iteration.next());) {
    out += textOfBody(node.body, inner, call);
    if (inner.index! % ITEMS_PER_CHUNK === ITEMS_PER_CHUNK - 1) {
      done += flatten(out);
      out = '';
    }
  }
  return done + out;
}

export function marginOf({ inherits, text }: Margin, call: Call): string {
  return inherits ? call.margin + text : text;
}

function spend(text: string, node: Node, { budget }: Call): string {
  return budget ? spendOutput(budget, text, node.span) : text;
}
