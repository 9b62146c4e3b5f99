// Other languages have operators in their conditions, where Handlebars has helpers.
import { invalidTag } from '../../runtime/errors/catalogue.js';
import { lineStartsOf } from '../../runtime/errors/lines.js';
import type { Source } from '../../runtime/errors/span.js';
import type { TemplateError } from '../../runtime/errors/template-error.js';

const helpersFor = new Map(
  Object.entries({
    gt: '>',
    ge: '>=',
    lt: '<',
    le: '<=',
    eq: '= == ===',
    ne: '!= !== <>',
    and: '&& and',
    or: '|| or',
    not: '! not',
  }).flatMap(([helper, operators]) => operators.split(' ').map((each) => [each, helper])),
);

const condition = /\{\{~?(?:#|\s*else\s+)\s*(?:if|unless)\s([^{}]{1,200}?)~?\}\}/y;

const words = /"[^"]*"|'[^']*'|\([^()]*\)|[<>=!&|]+|[^\s<>=!&|]+/g;

/** The error, or one that says which helper to write if its tag has an operator. */
export function withOperatorAdvice(error: TemplateError, source: Source): TemplateError {
  if (error.code !== 'invalid-tag' || error.filename !== source.name) return error;
  const start = (condition.lastIndex = lineStartsOf(source)[error.line - 1]! + error.column - 1);
  const [tag = '', test = ''] = condition.exec(source.text) ?? [];
  const all = test.match(words) ?? [];
  const operator = all.find((word) => helpersFor.has(word));
  if (!operator) return error;
  const operands = all.filter((word) => word !== operator);
  const isSimple = !operands.some((word) => helpersFor.has(word));
  const advice = isSimple
    ? `Write (${[helpersFor.get(operator), ...operands].join(' ')}).`
    : 'Nest helpers, as in (and (gt a 1) (not b)).';
  return invalidTag(
    [source, start, start + tag.length],
    `Handlebars has no "${operator}". ${advice}`,
  );
}
