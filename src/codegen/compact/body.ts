import type { Body, Condition, Let, Node, Print } from '../../ir/nodes.js';
import { bodyText } from '../../runtime/compact/calls.js';
import { counted } from '../../runtime/compact/values.js';
import { indentBlock } from '../../runtime/parts.js';
import { indentLines } from '../../runtime/text.js';
import * as b from '../syntax/builders.js';
import { declare, run, when } from '../syntax/statements.js';
import { includeCode, provideStatements, slotStatements } from './includes.js';
import { locals, onOut, Site, type CompactFrame } from './frame.js';
import { sectionStatements } from './section.js';
import { functionCode, valueCode } from './values.js';

// A longer sum would nest too deep for the printer, and for some parsers.
const MOST_PIECES = 50;

export const printing = (pieces: readonly b.Expression[]): b.Statement =>
  run(b.assign(onOut('text'), b.concat(pieces), '+='));

/** The code of a new block within `outer`. */
export function statementsOf(body: Body, outer: CompactFrame): b.Statement[] {
  const frame = { ...outer, inSight: new Set(outer.inSight), bound: new Map(outer.bound) };
  const statements: b.Statement[] = [];
  let pieces: b.Expression[] = [];
  const release = (): void => {
    if (pieces.length > 0) statements.push(printing(pieces));
    pieces = [];
  };
  for (const node of body) {
    const code = codeOf(node, frame);
    if (Array.isArray(code) || pieces.length === MOST_PIECES) release();
    if (Array.isArray(code)) statements.push(...code);
    else pieces.push(code);
  }
  release();
  return statements;
}

/** The text that a node prints, or else the statements that print it. */
function codeOf(node: Node, frame: CompactFrame): b.Expression | b.Statement[] {
  const site = new Site(node, frame);
  switch (node.type) {
    case 'text':
      return spent(b.lines(node.text), site);
    case 'lineStart':
      return spent(marginIn(frame), site);
    case 'let':
      return letStatements(node, site);
    case 'print':
      return spent(printCode(node, site), site);
    case 'condition':
      return [
        when(
          testCode(node, site),
          statementsOf(node.body, frame),
          statementsOf(node.otherwise, frame),
        ),
      ];
    case 'section':
      return sectionStatements(node, site);
    case 'indent': {
      const [only, ...more] = node.body;
      const text =
        only && more.length === 0 && (only.type === 'include' || only.type === 'lateInclude')
          ? includeCode(only, new Site(only, frame))
          : site.call(bodyText, functionCode(node.body, 'indented', site), locals.out);
      return site.call(
        indentBlock,
        text,
        b.string(node.text),
        site.at(),
        onOut('budget'),
        node.outer ? b.string(node.outer) : undefined,
      );
    }
    case 'include':
    case 'lateInclude':
      return includeCode(node, site);
    case 'slot':
      return slotStatements(node, site);
    case 'wait':
      throw new TypeError('a compact module never waits');
    case 'provide':
      return provideStatements(node, site);
  }
}

function letStatements({ binding, value }: Let, site: Site): b.Statement[] {
  const { module, bound, scopes, inSight } = site.frame;
  if (!binding) return [run(valueCode(value, site))];
  // Only a section is sure to give its item as its first parameter.
  if (value.type === 'parameter' && value.index === 0 && scopes.length > 1) {
    bound.set(binding, scopes.length - 1);
    return [];
  }
  const code = valueCode(value, site);
  const variable = module.variableFor(binding, inSight);
  bound.set(binding, variable);
  return [declare('const', variable, code)];
}

function marginIn({ used }: CompactFrame): b.Identifier {
  used.add(locals.margin);
  return locals.margin;
}

const spent = (text: b.Expression, site: Site): b.Expression =>
  site.frame.module.around.options.limits
    ? site.call(counted, text, site.index(), locals.out)
    : text;

function printCode({ value, margin }: Print, site: Site): b.Expression {
  const text = valueCode(value, site);
  const own = margin.text === '' ? [] : [b.string(margin.text)];
  const pieces = margin.inherits ? [marginIn(site.frame), ...own] : own;
  if (!pieces[0]) return text;
  const limited = site.frame.module.around.options.limits ? [onOut('budget'), site.at()] : [];
  return site.call(indentLines, text, b.concat(pieces), ...limited);
}

function testCode({ value, negated }: Condition, site: Site): b.Expression {
  const isPresence =
    value.type === 'guard' &&
    value.is === 'present' &&
    !value.otherwise &&
    value.then.type === 'literal' &&
    value.then.value === true;
  if (isPresence) return b.binary(valueCode(value.value, site), negated ? '==' : '!=', b.nothing);
  const test = valueCode(value, site);
  return negated ? b.not(test) : test;
}
