import { capturesOf } from '../../ir/captures.js';
import {
  BODY,
  OTHERWISE,
  SPAN,
  type Ambient,
  type AsText,
  type Entries,
  type Expression,
  type Guard,
} from '../../ir/expressions.js';
import type { Body, Print } from '../../ir/nodes.js';
import { givesText } from '../../ir/operands.js';
import { bodyOf } from '../../ir/walk.js';
import { toMarkup } from '../../runtime/markup.js';
import { variableOf } from '../../runtime/data/variables.js';
import { block, capturing } from '../../runtime/compact/calls.js';
import type { TagRules } from '../../runtime/compact/tags.js';
import { escapedValue, html, markup, test, text, value } from '../../runtime/compact/values.js';
import { escapeHtml } from '../../runtime/escape.js';
import { dataOf, isAt, parameterOf, scopeAt } from '../../runtime/data/scope.js';
import { metered } from '../../runtime/meter.js';
import { runBlock } from '../../runtime/parts.js';
import { toText } from '../../runtime/text.js';
import * as b from '../syntax/builders.js';
import { locals, onOut, unaliased, type Site } from './frame.js';
import { readOf } from './reads.js';

/** A call of a helper that takes a value, which spares a call of `value` for a plain read. */
export function takingValue(
  helper: object,
  input: Expression,
  rules: TagRules,
  site: Site,
): b.Expression {
  const read = readOf(input, site.frame, false);
  return site.tagged(helper, [read?.quick ?? valueCode(input, site)], { ...read?.rules, ...rules });
}

export function valueCode(given: Expression, site: Site): b.Expression {
  const expression = unaliased(given, site.frame);
  const read = readOf(expression, site.frame, true);
  if (read) return site.tagged(value, [read.quick], read.rules);
  const { around } = site.frame.module;
  const codeOf = (operand: Expression): b.Expression => valueCode(operand, site);
  const fieldsCode = (entries: Entries): b.Expression =>
    b.object(entries.map(([key, field]) => [key, codeOf(field)]));
  const scopeCode = (up: number): b.Expression =>
    up === 0 ? onOut('scope') : site.call(scopeAt, onOut('scope'), b.number(up));

  switch (expression.type) {
    case 'literal':
      return site.frame.module.literal(expression.value);
    case 'item':
      return b.member(scopeCode(expression.up), 'item');
    case 'parameter':
      return site.call(parameterOf, onOut('scope'), b.number(expression.index));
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
    case 'binding':
      return site.frame.bound.get(expression) as b.Identifier;
    case 'closure':
      return site.call(
        block,
        branchFunction(expression.body as Branch, site),
        site.index(),
        locals.out,
      );
    case 'capture':
      return b.from(site.node.span, site.call(runBlock, codeOf(expression.of), onOut('scope')));
    case 'lookup':
      throw new TypeError('every lookup is a read');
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

function guardCode(
  { binding, value: input, is, then, otherwise }: Guard,
  site: Site,
): b.Expression {
  const isTest = then.type === 'call' && then.args[0] === binding && then.args[1] === SPAN;
  if (is === 'object' && isTest && then.args.length === 2 && !otherwise)
    return takingValue(
      test,
      input,
      { ofObject: then.callee as NonNullable<TagRules['ofObject']> },
      site,
    );
  const found = valueCode(input, site);
  const { module, bound, used } = site.frame;
  if (is === 'present' && then === binding && otherwise?.type === 'literal')
    return b.logical(found, '??', valueCode(otherwise, site));
  const variable = module.guardValue(site.openGuards++);
  used.add(variable);
  bound.set(binding, variable);
  const first = b.assign(variable, found);
  const passed = valueCode(then, site);
  const failed = otherwise ? valueCode(otherwise, site) : variable;
  bound.delete(binding);
  site.openGuards--;
  return is === 'present'
    ? b.choose(b.isNullish(first), failed, passed)
    : b.choose(b.hasType(first, is as 'function' | 'object' | 'boolean'), passed, failed);
}

function ambientCode({ name }: Ambient, site: Site): b.Expression {
  if (name === 'span') return site.at();
  return name === 'data'
    ? site.call(dataOf, onOut('scope'))
    : name === 'scope'
      ? onOut('scope')
      : locals.out;
}

/** A body as a function of its own, which takes its captures last. */
export function functionCode(body: Body, words: string, site: Site): b.Expression {
  const { module, sourceTags, bound } = site.frame;
  const captures = bound.size > 0 ? capturesOf(body) : [];
  const name = module.functionOf(body, words, sourceTags, captures);
  if (captures.length === 0) return name;
  return site.call(capturing, name, ...captures.map((each) => valueCode(each, site)));
}

type Branch = 'body' | 'otherwise';

/** A branch that a function may be given. */
export function branchFunction(which: Branch, site: Site): b.Expression {
  const node = site.node as Print;
  const body = bodyOf(which === 'body' ? BODY : OTHERWISE, node);
  const words = `${node.name.slice(0, 30)} ${which === 'body' ? 'block' : 'else'}`;
  return functionCode(body, body.length === 0 ? 'nothing' : words, site);
}
