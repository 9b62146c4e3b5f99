import {
  givesText,
  HELD,
  SPAN,
  type Ambient,
  type AsText,
  type Entries,
  type Expression,
  type Guard,
} from '../../ir/expressions.js';
import type { Print } from '../../ir/nodes.js';
import { toMarkup } from '../../runtime/markup.js';
import { variableOf } from '../../runtime/data/variables.js';
import { block } from '../../runtime/compact/calls.js';
import type { Rules } from '../../runtime/compact/tags.js';
import { escapedValue, html, markup, test, text, value } from '../../runtime/compact/values.js';
import { escapeHtml } from '../../runtime/escape.js';
import { dataOf, isAt, parameterOf, scopeAt } from '../../runtime/data/scope.js';
import { metered } from '../../runtime/meter.js';
import { toText } from '../../runtime/text.js';
import * as b from '../syntax/builders.js';
import { locals, onOut, type Site } from './place.js';
import { readOf } from './reads.js';

/** A call of a helper that takes a value, which spares a call of `value` for a plain read. */
export function takingValue(
  helper: object,
  input: Expression,
  rules: Rules,
  site: Site,
): b.Expression {
  const read = readOf(input, site.place, false);
  return site.tagged(helper, [read?.quick ?? valueCode(input, site)], { ...read?.rules, ...rules });
}

export function valueCode(expression: Expression, site: Site): b.Expression {
  const read = readOf(expression, site.place, true);
  if (read) return site.tagged(value, [read.quick], read.rules);
  const { around } = site.place.module;
  const codeOf = (operand: Expression): b.Expression => valueCode(operand, site);
  const fieldsCode = (entries: Entries): b.Expression =>
    b.object(entries.map(([key, field]) => [key, codeOf(field)]));
  const scopeCode = (up: number): b.Expression =>
    up === 0 ? onOut('scope') : site.call(scopeAt, onOut('scope'), b.number(up));

  switch (expression.type) {
    case 'literal':
      return site.place.module.literal(expression.value);
    case 'item':
      return b.member(scopeCode(expression.up), 'item');
    case 'parameter':
      return site.call(parameterOf, scopeCode(expression.up), b.number(expression.index));
    case 'position':
      return expression.label === undefined
        ? site.call(variableOf, onOut('scope'), b.string(expression.part))
        : site.call(isAt, onOut('scope'), b.string(expression.label), b.string(expression.part));
    case 'member':
      return site.call(
        expression.read,
        codeOf(expression.holder),
        b.string(expression.name),
        site.at(),
      );
    case 'call': {
      const { callee, isMetered } = expression;
      const args = expression.args.map(codeOf);
      const code =
        around.options.limits && isMetered
          ? site.call(metered, onOut('budget'), site.at(), around.helper(callee), ...args)
          : site.call(callee, ...args);
      return b.from(site.node.span, code);
    }
    case 'invoke':
      return codeOf(expression.call);
    case 'asText':
      return textCode(expression, site);
    case 'guard':
      return guardCode(expression, site);
    case 'choice':
      // Where a choice is only a shortcut, its other way is the whole rule.
      if (expression.isShortcut) return codeOf(expression.otherwise);
      return b.choose(
        codeOf(expression.test),
        codeOf(expression.then),
        codeOf(expression.otherwise),
      );
    case 'fields':
      return fieldsCode(expression.entries);
    case 'merged':
      return site.call(expression.merge, codeOf(expression.base), fieldsCode(expression.entries));
    case 'imported':
      return around.imported(expression, site.node.span);
    case 'ambient':
      return ambientCode(expression, site);
    case 'lookup':
    case 'rest':
      throw new TypeError('every lookup is a read, and a compact module never waits');
  }
}

function textCode(
  { value: input, toText: convert, strict, escape, escapesItself }: AsText,
  site: Site,
): b.Expression {
  const escaped = (code: b.Expression): b.Expression => (escape ? site.call(escape, code) : code);
  if (givesText(input)) return escaped(valueCode(input, site));
  if (convert === toMarkup) return takingValue(markup, input, { strict }, site);
  const rules = { ...(convert !== toText && { toText: convert }), strict };
  if (escapesItself) return takingValue(escapedValue, input, { ...rules, escape: escape! }, site);
  if (escape === escapeHtml) return takingValue(html, input, rules, site);
  return escaped(takingValue(text, input, rules, site));
}

function guardCode({ value: input, is, then, otherwise }: Guard, site: Site): b.Expression {
  const isTest = then.type === 'call' && then.args[0] === HELD && then.args[1] === SPAN;
  if (is === 'object' && isTest && then.args.length === 2 && !otherwise)
    return takingValue(
      test,
      input,
      { ofObject: then.callee as NonNullable<Rules['ofObject']> },
      site,
    );
  const found = valueCode(input, site);
  if (is === 'present' && then === HELD && otherwise)
    return b.logical(found, '??', valueCode(otherwise, site));
  site.place.used.add(locals.value);
  const first = b.assign(locals.value, found);
  const passed = valueCode(then, site);
  const failed = otherwise ? valueCode(otherwise, site) : locals.value;
  return is === 'present'
    ? b.choose(b.isNullish(first), failed, passed)
    : b.choose(b.hasType(first, is as 'function' | 'object' | 'boolean'), passed, failed);
}

function ambientCode({ name }: Ambient, site: Site): b.Expression {
  switch (name) {
    case 'span':
      return site.at();
    case 'scope':
      return onOut('scope');
    case 'data':
      return site.call(dataOf, onOut('scope'));
    case 'held':
      return locals.value;
    default:
      return site.call(
        block,
        branchFunction(name as 'body' | 'otherwise', site),
        site.index(),
        locals.out,
      );
  }
}

/** A branch that a function may be given. */
export function branchFunction(which: 'body' | 'otherwise', site: Site): b.Identifier {
  const node = site.node as Print;
  const body = node[which]!;
  const words = `${node.name.slice(0, 30)} ${which === 'body' ? 'block' : 'else'}`;
  return site.functionOf(body, body.length === 0 ? 'nothing' : words);
}
