import type { Binding } from '../../../ir/expressions.js';
import { isHuge, sharing, textNode } from '../../../ir/leaves.js';
import { NOTHING, type Body, type Node } from '../../../ir/nodes.js';
import type { Source, Span } from '../../../runtime/errors/span.js';
import { draining } from '../../shared/huge.js';
import { print } from '../../shared/print.js';
import { recover } from '../../shared/recover.js';
import type { Program, Statement } from '../syntax/tree.js';
import { lowerBlock } from './blocks.js';
import { lowerInvocation } from './calls.js';
import { isDecorator, lowerPartial, providing } from './partials.js';
import type { Nesting, Template } from './nesting.js';
import type { LoweringRules } from './rules.js';

/** The IR of a tree whose whitespace has been removed. */
export function lower(
  root: Program,
  source: Source,
  rules: LoweringRules,
  context: Template['context'],
  ownsTree = false,
): Body {
  const template = {
    source,
    rules,
    context,
    ownsTree,
    readParameters: new Set<Binding>(),
    hasLentVariables: false,
  };
  return lowerProgram(root, {
    template,
    outer: undefined,
    parameters: [],
    isScope: true,
    replacesNull: false,
  });
}

export function lowerProgram(program: Program | undefined, nesting: Nesting): Body {
  if (!program) return NOTHING;
  const body = providing(
    program,
    { ...nesting, isHidden: true },
    lowerStatements(program, nesting),
  );
  return withParameters(nesting, body);
}

/** A branch's body, after a `let` for each of its block parameters that it reads. */
export function withParameters({ parameters, template }: Nesting, body: Body): Body {
  if (parameters.length === 0) return body;
  const lets = parameters.flatMap((binding, index): Node[] =>
    template.readParameters.has(binding) && body[0]
      ? [{ type: 'let', span: body[0].span, binding, value: { type: 'parameter', index } }]
      : [],
  );
  return [...lets, ...body];
}

/** All but the inline partials. */
export function lowerStatements({ body }: Program, nesting: Nesting): Node[] {
  const { ownsTree, source, context } = nesting.template;
  const drains = ownsTree && isHuge(source) && !body.some(isDecorator);
  // A huge array that grew step by step would leave twice its size behind.
  const nodes = drains ? new Array<Node>(body.length) : [];
  let count = 0;
  for (const statement of drains ? draining(body) : body)
    for (const node of recover(context, () => lowerStatement(statement, nesting)) ?? [])
      nodes[count++] = node;
  nodes.length = count;
  return nodes;
}

/** A block's is that of its open tag. */
export const spanOf = (statement: Statement, { template }: Nesting): Span => [
  template.source,
  statement.start,
  'openEnd' in statement ? statement.openEnd : statement.end,
];

function lowerStatement(statement: Statement, nesting: Nesting): Node[] {
  const span = spanOf(statement, nesting);
  const tag = { nesting, span };
  switch (statement.type) {
    case 'ContentStatement':
      return statement.value === '' ? [] : [textNode(span, statement.value)];
    case 'MustacheStatement': {
      const value = nesting.template.rules.text(lowerInvocation(statement, tag), statement.escaped);
      const node = print(span, `${statement.path.original}`, value);
      // A call knows its own place, and a variable may have been changed since the last such tag.
      const isPlain =
        statement.params.length + statement.pairs.length === 0 && !node.name.startsWith('@');
      return [isPlain ? (nesting.shared ??= sharing(span[0]))(node) : node];
    }
    case 'BlockStatement':
      return [lowerBlock(statement, tag)];
    case 'PartialStatement':
    case 'PartialBlockStatement':
      return lowerPartial(statement, tag);
    case 'CommentStatement': {
      const { source, context } = nesting.template;
      const start = source.text.indexOf(statement.value, statement.start);
      context.comment?.([source, start, start + statement.value.length]);
      return [];
    }
    case 'Decorator':
    case 'DecoratorBlock':
      return [];
  }
}
