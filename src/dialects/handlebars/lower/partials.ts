import {
  ABSENT,
  call,
  CURRENT_ITEM,
  literal,
  SCOPE,
  type Expression,
} from '../../../ir/expressions.js';
import { NO_MARGIN, type Fill, type Node } from '../../../ir/nodes.js';
import { contextsOf, orNoContext } from '../../../runtime/calls/contexts.js';
import type { Scope } from '../../../runtime/data/scope.js';
import { invalidTag, unsupported } from '../../../runtime/errors/catalogue.js';
import { CALLERS_BLOCK } from '../../../runtime/parts.js';
import { recover } from '../../shared/recover.js';
import {
  about,
  type Block,
  type Mustache,
  type PartialBlock,
  type PartialTag,
  type Program,
  type Statement,
} from '../syntax/tree.js';
import { lowerPairs, lowerValue } from './calls.js';
import { asPath } from './paths.js';
import { inside, thisIn, type Nesting, type TagContext } from './nesting.js';
import { lowerProgram, lowerStatements, spanOf } from './statements.js';

export function lowerPartial(node: PartialTag | PartialBlock, tag: TagContext): Node[] {
  const { nesting, span } = tag;
  const { rules, source } = nesting.template;
  const block = node.type === 'PartialBlockStatement' ? node.program : undefined;
  const fixed = node.name.type === 'SubExpression' ? undefined : `${node.name.original}`;
  const partial = { name: fixed, at: span };
  const inclusion = {
    span,
    name: fixed ?? source.text.slice(node.name.start, node.name.end),
    // The block stands in for a missing partial, and only a caller knows if there is a block.
    required: !block && fixed !== CALLERS_BLOCK,
    margin: NO_MARGIN,
    fills: block
      ? [
          {
            name: CALLERS_BLOCK,
            span,
            body: lowerStatements(block, inside(nesting, undefined, true)),
          },
        ]
      : [],
    context: contextOf(node, tag),
    route: rules.route(block !== undefined),
  };
  const found = rules.partial(partial);
  const include: Node =
    'target' in found
      ? { type: 'include', ...inclusion, ...found }
      : {
          type: 'lateInclude',
          ...inclusion,
          ...found,
          value: fixed === undefined ? lowerValue(node.name, tag) : literal(fixed),
        };

  // The partial sees the inline partials at the top of its block.
  if (block) return providing(block, nesting, [include]);
  const { indent: text } = node as PartialTag;
  if (text === '') return [include];
  return rules.indentsPartials
    ? [{ type: 'indent', span, text, body: [include] }]
    : [{ type: 'text', span, text }, include];
}

function contextOf(
  { params, pairs, start, end }: PartialTag | PartialBlock,
  tag: TagContext,
): Expression | undefined {
  const { rules } = tag.nesting.template;
  if (params.length > 1) {
    const error = invalidTag(
      tag.span,
      'a partial takes one context. Give the others names, as in key=value.',
    );
    throw about(error, { kind: 'contexts', subjects: [params.length], start, end });
  }
  const base = params[0]
    ? lowerValue(params[0], tag)
    : rules.partialsNeedContext
      ? ABSENT
      : thisIn(tag.nesting);
  if (pairs.length > 0)
    return { type: 'merged', base, entries: lowerPairs(pairs, tag), merge: rules.merge };
  if (rules.partialsSeeOuterContexts) return call(apartFromNull, base, SCOPE);
  return base === CURRENT_ITEM ? undefined : base;
}

/** To a partial, though not to a block, the stand-in for a null context is a context of its own. */
const apartFromNull = (context: unknown, scope: Scope): unknown =>
  context === orNoContext(null) && contextsOf(scope, ['rest'])[0] === null ? {} : context;

export const isDecorator = (statement: Statement): statement is Block | Mustache =>
  statement.type === 'Decorator' || statement.type === 'DecoratorBlock';

/** `body`, with the inline partials that stand at the top of `program`, which see `nesting`. */
export function providing(program: Program, nesting: Nesting, body: Node[]): Node[] {
  const fills = program.body
    .filter(isDecorator)
    .flatMap(
      (decorator) =>
        recover(nesting.template.context, () => inlinePartial(decorator, nesting)) ?? [],
    );
  if (!fills[0]) return body;
  const route = nesting.template.rules.route(false);
  return [{ type: 'provide', span: fills[0].span, route, fills, body }];
}

function inlinePartial(decorator: Block | Mustache, nesting: Nesting): Fill {
  const span = spanOf(decorator, nesting);
  if (!('program' in decorator) || asPath(decorator.path).original !== 'inline')
    throw unsupported(span, 'custom decorators', 'Handlebars has deprecated them: use a helper.');
  const [name] = decorator.params;
  if (!name || name.type === 'PathExpression' || name.type === 'SubExpression')
    throw invalidTag(span, 'an inline partial needs a name in quotes');
  return {
    name: `${name.original}`,
    span,
    body: lowerProgram(decorator.program, inside(nesting, undefined, true)),
  };
}
