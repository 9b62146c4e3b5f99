import type { Body, Include, LateInclude, Provide } from '../ir/nodes.js';
import { depthAdded, isMissing } from '../ir/program.js';
import {
  checkCall,
  explainIncluded,
  failInclude,
  namedPart,
  routedPart,
  type FindPart,
  type Part,
  type Slots,
} from '../runtime/parts.js';
import { enter, type Scope } from '../runtime/data/scope.js';
import type { Source } from '../runtime/errors/span.js';
import type { Call } from './call.js';
import { evaluate } from './evaluate.js';
import { marginOf, textOfBody } from './run.js';

export function partOf(
  body: Body,
  { program, options, locals }: Pick<Call, 'program' | 'options' | 'locals'>,
): Part {
  return (scope, at, depth, margin, slots, budget, sink) => {
    const emit = typeof sink === 'function' ? sink : undefined;
    checkCall(at, depth, budget);
    const call = {
      program,
      options,
      expand: options.expand,
      depth,
      margin,
      slots,
      budget,
      emit,
      locals,
    };
    try {
      return textOfBody(body, scope, call);
    } catch (error) {
      throw explainIncluded(error, at);
    }
  };
}

const partAt = (source: Source, call: Call): Part =>
  partOf(call.program.partials.get(source)!.body, call);

export function slotsWith(
  { fills, span }: Include | LateInclude | Provide,
  scope: Scope,
  call: Call,
): Slots | undefined {
  if (fills.length === 0) return call.slots;
  const parts = fills.map(({ name, body }) => [name, partOf(body, call)] as const);
  return { fills: parts, outer: call.slots, scope, source: span[0] };
}

export function runInclude(node: Include | LateInclude, scope: Scope, call: Call): string {
  const slots = slotsWith(node, scope, call);
  const part =
    node.type === 'include' ? fixedPart(node, slots, call) : latePart(node, scope, slots, call);
  if (!part) return '';
  const inner = node.context ? enter(scope, evaluate(node.context, node, scope, call)) : scope;
  const depth = call.depth + depthAdded(node, call.program, call.options.limits);
  return part(inner, node.span, depth, marginOf(node.margin, call), slots, call.budget, call.emit);
}

function fixedPart(
  { target, name, span, route, required }: Include,
  slots: Slots | undefined,
  call: Call,
): Part | undefined {
  if (!isMissing(target))
    return route ? route(partAt(target, call), name, span, slots) : partAt(target, call);
  if (route) return route(undefined, name, span, slots, target.hint);
  return required ? failInclude(span, name, target.hint) : undefined;
}

function latePart(node: LateInclude, scope: Scope, slots: Slots | undefined, call: Call): Part {
  const { among, span, route } = node;
  const name = evaluate(node.value, node, scope, call);
  const find: FindPart =
    typeof among === 'function'
      ? among
      : (wanted) => among.get(wanted) && partAt(among.get(wanted)!, call);
  if (route) return routedPart(route, find, name, span, scope, slots);
  return namedPart(find, name as string, span, node.required ? node.name : undefined, scope);
}
