import type { Ambient, AsText, Entries, Expression, Guard } from '../../ir/expressions.js';
import type { Body, Node, Print, Text } from '../../ir/nodes.js';
import { givesText } from '../../ir/operands.js';
import { bodyOf, isFlat } from '../../ir/walk.js';
import { metered } from '../../runtime/meter.js';
import { runBlock } from '../../runtime/parts.js';
import { dataOf } from '../../runtime/data/scope.js';
import { isSmallInteger } from '../../runtime/text.js';
import type { Printable } from '../output/output.js';
import { stringCode } from '../output/strings.js';
import * as b from '../syntax/builders.js';
import { lentCode } from './blocks.js';
import type { Frame } from './frame.js';
import { locals } from './locals.js';
import { lookupCode } from './lookup.js';
import { itemCode, memberCode, parameterCode, positionCode, scopeWithItem } from './paths.js';

/** Where an expression stands. */
export interface Site {
  readonly node: Node;
  readonly frame: Frame;
}

/** Code for a value, whose shortcut is right at least when it gives a string or a number. */
export interface Fetch {
  readonly quick: b.Expression;
  /** The true value, from code that gives the result of `quick`. */
  readonly settle?: ((quick: b.Expression) => b.Expression) | undefined;
  /** The same in less code, for where few values get this far. */
  readonly settleBriefly?: (quick: b.Expression) => b.Expression;
}

export function valueCode(expression: Expression, site: Site): b.Expression {
  const { quick, settle } = fetchCode(expression, site);
  return settle?.(quick) ?? quick;
}

function fetchCode(expression: Expression, site: Site): Fetch {
  if (expression.type === 'lookup') return lookupCode(expression, site.node.span, site.frame);
  if (expression.type === 'guard') return guardCode(expression, site);
  return { quick: plainCode(expression, site) };
}

function plainCode(
  expression: Exclude<Expression, { type: 'lookup' | 'guard' }>,
  site: Site,
): b.Expression {
  const { frame, node } = site;
  const { module } = frame;
  const codeOf = (operand: Expression): b.Expression => valueCode(operand, site);
  switch (expression.type) {
    case 'literal': {
      const { value } = expression;
      if (typeof value === 'function') return module.linkage.helper(value);
      return typeof value === 'object' && value
        ? module.linkage.data(value)
        : b.constant(value as string);
    }
    case 'item':
      return itemCode(expression.up, frame);
    case 'parameter':
      return parameterCode(expression, frame);
    case 'position':
      return positionCode(expression, frame);
    case 'member':
      return memberCode(expression, site);
    case 'call': {
      const { callee, isMetered, comparesItems } = expression;
      if (expression.isPassedOn && frame.mergedKeys) return frame.innermost.object();
      // A scope beyond this function's may be one with the same merged item, which only the copy shows.
      const compared = comparesItems && expression.args.map((arg) => scopeWithItem(arg, frame));
      const args =
        compared && compared.every(Boolean)
          ? compared.map((scope) => scope!.holderOf())
          : expression.args.map(codeOf);
      const code =
        frame.budget && isMetered
          ? module.callHelper(
              metered,
              frame.budget,
              module.at(node.span),
              module.linkage.helper(callee),
              ...args,
            )
          : module.callHelper(callee, ...args);
      return module.linkage.once?.(expression, code) ?? code;
    }
    case 'invoke':
      return codeOf(expression.call);
    case 'asText':
      return stringCode(printableCode(expression, site), module);
    case 'choice':
      return b.choose(
        codeOf(expression.test),
        codeOf(expression.then),
        codeOf(expression.otherwise),
      );
    case 'fields':
      return fieldsCode(expression.entries, site);
    case 'merged':
      return module.callHelper(
        expression.merge,
        codeOf(expression.base),
        fieldsCode(expression.entries, site),
      );
    case 'imported':
      return module.linkage.imported(expression, node.span);
    case 'ambient':
      return ambientCode(expression, site);
    case 'binding':
      return frame.bound.get(expression)!.code;
    case 'closure':
      return expression.isLent
        ? lentCode(expression, site)
        : frame.kind.medium.waiting!.closure(expression, site);
    case 'capture': {
      const flat = flatBodyOf(expression, site);
      if (flat) return b.concat(piecesCode(flat, frame));
      return module.callHelper(runBlock, codeOf(expression.of), frame.innermost.object());
    }
  }
}

/** The body of a capture, if that is a few texts and values, which need no function of their own. */
export function flatBodyOf(value: Expression, { node, frame }: Site): Body | undefined {
  const body = value.type === 'capture' && !frame.budget && bodyOf(value.of, node);
  return body && isFlat(body) ? body : undefined;
}

/** The text of each node of a flat body. */
export function piecesCode(body: Body, frame: Frame): b.Expression[] {
  frame.tags += body.length;
  return (body as readonly (Text | Print)[]).map((node) =>
    node.type === 'text'
      ? b.string(node.text)
      : b.from(node.span, valueCode(node.value, { node, frame })),
  );
}

const fieldsCode = (entries: Entries, site: Site): b.Expression =>
  b.object(entries.map(([key, value]) => [key, valueCode(value, site)]));

function ambientCode({ name }: Ambient, { node, frame }: Site): b.Expression {
  const { module } = frame;
  switch (name) {
    case 'span':
      return module.at(node.span);
    case 'scope':
      return frame.innermost.object();
    case 'data':
      return frame.kind.takesScope ? module.callHelper(dataOf, locals.scope) : locals.data;
    case 'caller':
      return frame.kind.medium.waiting!.caller(frame);
  }
}

function guardCode({ binding, value, is, then, otherwise, keepsText }: Guard, site: Site): Fetch {
  const { frame } = site;
  const own = (code: b.Expression): b.Expression =>
    frame.guarding(binding, code, (first, again) => {
      const passed = valueCode(then, site);
      const failed = otherwise ? valueCode(otherwise, site) : again;
      if (is === 'present') return b.choose(b.isNullish(first), failed, passed);
      const test =
        is === 'promise'
          ? frame.kind.medium.waiting!.isPromise(first, again)
          : b.hasType(first, is);
      return b.choose(test, passed, failed);
    });
  if (is === 'present' || (otherwise && !keepsText)) return { quick: own(valueCode(value, site)) };
  const { quick, settle } = fetchCode(value, site);
  return { quick, settle: (code) => own(settle?.(code) ?? code) };
}

export function printableCode(expression: AsText, site: Site): Printable {
  const { frame, node } = site;
  const { module } = frame;
  const { value, toText, strict, escape, escapesItself, other } = expression;
  if (givesText(value))
    return {
      first: valueCode(value, site),
      again: b.absent,
      isNumber: b.absent,
      other: undefined,
      escape,
    };
  const { quick, settle, settleBriefly } = fetchCode(value, site);
  const [first, again] = frame.hold(quick);
  const settled = settleBriefly?.(again) ?? settle?.(again) ?? again;
  const text = module.callHelper(
    toText,
    settled,
    module.at(node.span),
    strict ? b.boolean(true) : undefined,
  );
  return {
    first,
    again,
    isNumber: expression.escapesNumbers
      ? module.callHelper(isSmallInteger, again)
      : b.hasType(again, 'number'),
    other: other
      ? module.callHelper(other.callee, settled, ...other.args.map((arg) => valueCode(arg, site)))
      : escape && !escapesItself
        ? module.callHelper(escape, text)
        : text,
    escape,
  };
}
