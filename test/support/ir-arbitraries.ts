// Random programs of well-formed IR, in combinations that no dialect need ever make. A plan is plain
// data, so that a counterexample can be read, and `dialectOf` builds its nodes.
import fc from 'fast-check';
import { lookup } from '../../src/dialects/shared/lookup.js';
import {
  binding,
  call,
  filterCall,
  guard,
  literal,
  SPAN,
  TEXT_OF_BODY,
} from '../../src/ir/expressions.js';
import { NO_MARGIN } from '../../src/ir/nodes.js';
import { filterOperation, operation } from '../../src/ir/traits.js';
import { withBodies } from '../../src/ir/walk.js';
import { asCondition, keysOf, unlessEmpty, valuesOf } from '../../src/runtime/calls/blocks.js';
import { mergeContext, read, readRequired } from '../../src/runtime/calls/contexts.js';
import { escapeHtml } from '../../src/runtime/escape.js';
import { orDefault } from '../../src/runtime/filters/layout.js';
import { and, not } from '../../src/runtime/filters/logic.js';
import { listOf } from '../../src/runtime/sections.js';
import { toText } from '../../src/runtime/text.js';

const name = fc.constantFrom('a', 'b', 'list', 'length');
const up = fc.nat(2);
const plan = (kind, ...parts) => fc.tuple(fc.constant(kind), ...parts);

const constant = plan('literal', fc.constantFrom('', '<', 'a\nb', 0, 7, true, null, undefined));

const { value } = fc.letrec((tie) => {
  const operand = tie('value');
  return {
    value: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      fc.oneof(
        constant,
        plan('lookup', name, fc.array(name, { maxLength: 1 })),
        plan('item', up),
        plan('binding', up),
        plan('parameter', fc.nat(1)),
        plan('variable', fc.constantFrom('index', 'key', 'first', 'last', 'root')),
        plan('position', fc.constantFrom('first', 'last', 'notLast')),
      ),
      plan('member', operand, name, fc.nat(7)),
      plan('default', operand, operand),
      plan('and', operand, operand),
      plan('orElse', operand, operand),
      plan('guard', operand, fc.constantFrom('present', 'boolean', 'object'), operand, operand),
      plan('text', operand, fc.boolean()),
      plan('choice', operand, operand, operand),
    ),
  };
});

const bodies = (more) =>
  fc.letrec((tie) => {
    const body = tie('body');
    return {
      body: fc.array(tie('node'), { maxLength: 4 }),
      node: fc.oneof(
        { maxDepth: 3, depthSize: 'small' },
        fc.oneof(
          plan('text', fc.constantFrom('x', '\n', 'x\n', 'é😀', '"\\\n ')),
          plan('print', value, fc.boolean()),
          plan('let', value),
        ),
        plan('condition', value, fc.boolean(), body, body),
        plan('section', value, fc.constantFrom('loop', 'list', 'context'), body, body),
        plan('captured', body),
        plan('indent', body),
        plan('slot', body),
        ...more(body),
      ),
    };
  }).body;

const optional = (arbitrary) => fc.option(arbitrary, { freq: 2 });

function inclusions(body) {
  const include = plan('include', optional(value), optional(value), optional(body));
  return [include, plan('indent', fc.tuple(include))];
}

export const plans = fc.record({ main: bodies(inclusions), partial: bodies(() => []) });

const LABEL = 'list';

const asText = (operand, escapes) => ({
  type: 'asText',
  value: operand,
  toText,
  strict: false,
  escape: escapes ? escapeHtml : undefined,
});

const memberOf = (holder, key, isRequired = false) => ({
  type: 'member',
  holder,
  name: key,
  read: isRequired ? readRequired : read,
  isRequired,
  isOwnOnly: false,
});

/** `depth` is how many scopes the template has opened. `bound` are the bindings, innermost first. */
function expressionOf([kind, first, second, third, fourth], depth, bound) {
  const own = (each) => expressionOf(each, depth, bound);
  const guarded = (each) => (found) => expressionOf(each, depth, [found, ...bound]);
  switch (kind) {
    case 'binding':
      return bound[first] ?? bound[0] ?? literal('unbound');
    case 'parameter':
      return { type: 'parameter', index: first };
    case 'literal':
      return literal(first);
    case 'lookup':
      return lookup(first, second, { requiresName: false, dataIsItem: true });
    case 'item':
      return { type: 'item', up: Math.min(first, depth) };
    case 'variable':
      return { type: 'position', part: first };
    case 'position':
      return { type: 'position', label: LABEL, part: first };
    case 'member':
      return memberOf(own(first), second, third === 0);
    case 'default':
      return filterCall(filterOperation({ orDefault }), own(first), own(second), SPAN);
    case 'and':
      return filterCall(
        filterOperation({ and }),
        own(first),
        filterCall(filterOperation({ not }), own(second), SPAN),
        SPAN,
      );
    case 'orElse':
      return guard(own(first), 'present', (found) => found, guarded(second));
    case 'guard':
      return guard(own(first), second, guarded(third), guarded(fourth));
    case 'text':
      return asText(own(first), second);
    case 'choice':
      return {
        type: 'choice',
        test: own(first),
        then: own(second),
        otherwise: own(third),
      };
  }
}

const sectionRules = {
  loop: { runsOn: 'nothing', listOf: valuesOf, keysOf, iterates: true },
  list: { runsOn: 'truthy', listOf, label: LABEL, iterates: true },
  context: { runsOn: 'filled' },
};

function bodyOf(body, depth, span, context, outer = []) {
  let bound = outer;
  const inner = (each, opened = 0) => bodyOf(each, depth + opened, span, context, bound);
  const apart = (each) => bodyOf(each, 0, span, context, bound);
  const own = (each) => expressionOf(each, depth, bound);
  const tag = { span, name: 'tag' };
  return body.map(([kind, first, second, third, fourth]) => {
    switch (kind) {
      case 'text':
        return { type: 'text', span, text: first };
      case 'let': {
        const node = { type: 'let', span, binding: binding('local'), value: own(first) };
        bound = [node.binding, ...bound];
        return node;
      }
      case 'print':
        return { type: 'print', ...tag, value: asText(own(first), second), margin: NO_MARGIN };
      case 'condition': {
        const test = guard(own(first), 'object', (found) =>
          call(operation({ asCondition }), found, SPAN),
        );
        return {
          type: 'condition',
          ...tag,
          value: test,
          negated: second,
          body: inner(third),
          otherwise: inner(fourth),
        };
      }
      case 'section': {
        const subject =
          second === 'context'
            ? guard(own(first), 'object', (found) => call(operation({ unlessEmpty }), found, SPAN))
            : own(first);
        const branches = { body: inner(third, 1), otherwise: inner(fourth, 1) };
        return { type: 'section', ...tag, value: subject, ...sectionRules[second], ...branches };
      }
      case 'indent':
        return { type: 'indent', span, text: '  ', body: inner(first) };
      case 'captured': {
        const text = asText(TEXT_OF_BODY, true);
        return {
          type: 'print',
          ...tag,
          value: text,
          margin: NO_MARGIN,
          body: apart(first),
        };
      }
      case 'slot':
        return {
          type: 'slot',
          span,
          name: 'hole',
          margin: NO_MARGIN,
          body: apart(first),
        };
      case 'include': {
        const entries = second && [['a', own(second)]];
        const base = first && own(first);
        return {
          type: 'include',
          ...tag,
          target: context.include('partial', span),
          required: true,
          margin: NO_MARGIN,
          context:
            (base && entries ? { type: 'merged', base, entries, merge: mergeContext } : base) ??
            undefined,
          fills: third ? [{ name: 'hole', span, body: withoutSlots(apart(third)) }] : [],
        };
      }
    }
  });
}

/** A slot within the fill of its own name would never end. */
const withoutSlots = (body) =>
  body.flatMap((node) => (node.type === 'slot' ? [] : withBodies(node, withoutSlots)));

/** Each source's text is the name of its plan. */
export const dialectOf = (given) => ({
  keys: 'dotted',
  parse: (source, context) =>
    bodyOf(given[source.text], 0, [source, 0, source.text.length], context),
});
