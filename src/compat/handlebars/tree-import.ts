import { MOST_SOURCE_CHARACTERS } from '../../dialects/bounds.js';
import type * as Tree from '../../dialects/handlebars/syntax/tree.js';
import type { Location } from '../../runtime/calls/options.js';
import { lineStartsOf } from '../../runtime/errors/lines.js';
import type { Source } from '../../runtime/errors/span.js';
import { Exception } from './exception.js';
import type { SyntaxNode } from './types.js';

const statementTypes =
  /^((Content|Comment|Mustache|Block|Partial|PartialBlock)Statement|Decorator(Block)?)$/;
const valueTypes = /^(PathExpression|SubExpression|(String|Number|Boolean|Null|Undefined)Literal)$/;

/** A program's own tree as Flong's. Without its `known` source, it gets one of blanks. */
export function importTree(
  root: SyntaxNode,
  name: string,
  known: Source | undefined,
): { tree: Tree.Program; source: Source } {
  const source = known ?? { name, text: blanksFor(root) };
  const starts = lineStartsOf(source);
  const offsetOf = (place: Location['start'] | undefined): number =>
    Math.min((starts[(place?.line ?? 1) - 1] ?? 0) + (place?.column ?? 0) || 0, source.text.length);

  const programOf = (program: SyntaxNode | undefined): Tree.Program | undefined =>
    program && {
      body: (program.body as SyntaxNode[]).map(
        (node) => nodeOf(node, statementTypes) as Tree.Statement,
      ),
      blockParams: program.blockParams as string[] | undefined,
      ...(program.chained === true && { chained: true }),
    };

  const valueOf = (node: unknown): Tree.Value =>
    nodeOf(node as SyntaxNode, valueTypes) as Tree.Value;

  function located(loc: Location | undefined): Tree.Located {
    return { start: offsetOf(loc?.start), end: offsetOf(loc?.end) };
  }

  function nodeOf({ loc, hash, ...fields }: SyntaxNode, allowed: RegExp): unknown {
    const { type } = fields;
    if (!allowed.test(type)) throw new Exception(`Unknown type: ${type}`, { loc: loc as Location });
    const node: SyntaxNode = { ...fields, ...located(loc as Location | undefined) };
    if (type.endsWith('Literal'))
      return {
        ...node,
        original: checkedLiteral('value' in fields ? fields.value : fields.original),
      };
    if (type === 'PathExpression') return { ...node, ...checkedPath(node) };
    if (type === 'ContentStatement')
      return { ...node, value: String(node.value), original: String(node.original ?? node.value) };

    const isBlock = type.includes('Block');
    if (!isBlock) node.strip ??= {};
    if (type === 'CommentStatement') return node;
    const named = type.startsWith('Partial') ? 'name' : 'path';
    node[named] = valueOf(node[named]);
    node.params = ((node.params ?? []) as unknown[]).map(valueOf);
    node.pairs = (((hash as SyntaxNode | undefined)?.pairs ?? []) as SyntaxNode[]).map(
      ({ key, value, loc: at }) => ({
        key: String(key),
        value: valueOf(value),
        ...located(at as Location | undefined),
      }),
    );
    if (type === 'PartialStatement') node.indent = String(node.indent ?? '');
    if (!isBlock) return node;
    const [program, inverse] = [node.program, node.inverse].map((branch) =>
      programOf(branch as SyntaxNode | undefined),
    );
    const openEnd = (program ?? inverse)?.body[0]?.start ?? (node.end as number);
    return { openStrip: {}, ...node, program, inverse, openEnd };
  }

  return { tree: programOf(root)!, source };
}

function checkedLiteral(value: unknown): unknown {
  if (Object(value) === value)
    throw new Exception('Invalid AST: a literal must hold a plain value');
  return value;
}

function checkedPath({ depth = 0, parts, original }: SyntaxNode): object {
  if (!Number.isInteger(depth) || depth < 0 || depth > 1000 || !Array.isArray(parts))
    throw new Exception('Invalid AST: a path needs a whole depth and a list of parts');
  return { depth: depth as number, parts: parts.map(String), original: String(original) };
}

/** Lines that are just long enough for each `loc` in a tree. */
function blanksFor(root: SyntaxNode): string {
  const widths: number[] = [];
  JSON.stringify(root, (_, value: Partial<Location['start']> | null) => {
    const { line = 0, column = 0 } = value ?? {};
    if (line >= 1 && line < 1e6) widths[line - 1] = Math.max(widths[line - 1] ?? 0, column);
    return value;
  });
  const size = widths.reduce((sum, width) => sum + width, widths.length);
  return size < MOST_SOURCE_CHARACTERS
    ? Array.from(widths, (width = 0) => ' '.repeat(width)).join('\n')
    : '';
}
