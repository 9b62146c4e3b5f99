// Between Flong's syntax tree, which has offsets, and the one that programs see, which has `loc`.
import { MOST_SOURCE_CHARACTERS } from '../../dialects/bounds.js';
import { scan } from '../../dialects/handlebars/syntax/scan.js';
import type * as Tree from '../../dialects/handlebars/syntax/tree.js';
import { removeWhitespace } from '../../dialects/handlebars/syntax/whitespace.js';
import { locationOf } from '../../runtime/calls/options.js';
import type { Source } from '../../runtime/errors/span.js';
import { Exception, translated } from './exception.js';
import { importTree } from './tree-import.js';
import type { ParseOptions, SyntaxNode } from './types.js';

/** The text of each tree that was parsed here, for the frames of its errors. */
const sources = new WeakMap<SyntaxNode, Source>();

export function treeOf(
  input: string | SyntaxNode,
  options: ParseOptions,
  isProcessed: boolean,
): { tree: Tree.Program; source: Source } {
  const name = options.srcName ?? '<template>';
  const parsed =
    typeof input === 'string'
      ? parseText({ name, text: input })
      : importTree(input, name, sources.get(input));
  if (isProcessed) removeWhitespace(parsed.tree, options.ignoreStandalone);
  return parsed;
}

function parseText(source: Source): { tree: Tree.Program; source: Source } {
  if (source.text.length > MOST_SOURCE_CHARACTERS)
    throw new Exception(`A template may have ${MOST_SOURCE_CHARACTERS} characters at most`);
  const report = (error: Error): never => {
    throw error;
  };
  try {
    return { tree: scan(source, { report }), source };
  } catch (error) {
    throw translated(error, source);
  }
}

export function parse(
  input: string | SyntaxNode,
  options: ParseOptions,
  isProcessed: boolean,
): SyntaxNode {
  const { tree, source } = treeOf(input, options, isProcessed);
  const locOf = ({ start }: Tree.Located, { end }: Tree.Located): object => ({
    source: options.srcName,
    ...locationOf(source, start, end),
  });

  function programOf(program: Tree.Program | undefined): SyntaxNode | undefined {
    if (!program) return undefined;
    const { body, ...rest } = program;
    // A chain stands where its link's body does, or else where its link does.
    const link = program.chained ? (body[0] as Tree.Block) : undefined;
    const inner: readonly Tree.Located[] = link ? link.program!.body : body;
    const located = inner.length > 0 ? inner : body;
    return {
      type: 'Program',
      body: body.map(nodeOf),
      strip: {},
      loc: located[0] && locOf(located[0], located.at(-1)!),
      ...rest,
    };
  }

  function hashOf(pairs: readonly Tree.Pair[]): SyntaxNode | undefined {
    const pairOf = (pair: Tree.Pair): SyntaxNode => ({
      type: 'HashPair',
      key: pair.key,
      value: nodeOf(pair.value),
      loc: locOf(pair, pair),
    });
    return (
      pairs[0] && { type: 'Hash', pairs: pairs.map(pairOf), loc: locOf(pairs[0], pairs.at(-1)!) }
    );
  }

  function nodeOf(own: Tree.Statement | Tree.Value): SyntaxNode {
    const node: SyntaxNode = { type: own.type };
    if (own.type === 'PathExpression')
      Object.assign(node, { data: own.data, depth: own.depth, parts: [...own.parts] });
    for (const [field, value] of Object.entries(own) as [string, unknown][]) {
      if (field === 'path' || field === 'name') node[field] = nodeOf(value as Tree.Value);
      else if (field === 'params') node.params = (value as Tree.Value[]).map(nodeOf);
      else if (field === 'pairs') node.hash = hashOf(value as Tree.Pair[]);
      else if (field === 'program' || field === 'inverse')
        node[field] = programOf(value as Tree.Program);
      else if (!/^(start|end|openEnd)$/.test(field)) node[field] = structuredCopy(value);
    }
    if (own.type.endsWith('Literal')) node.value = node.original as unknown;
    node.loc = locOf(own, own);
    if ('openStrip' in own && !('open' in own.openStrip)) {
      // A raw block.
      delete node.inverse;
      (node.program as SyntaxNode).loc = node.loc as unknown;
    }
    return node;
  }

  const root = programOf(tree)!;
  sources.set(root, source);
  return root;
}

/** Flong's tree shares its small objects, and programs change theirs. */
const structuredCopy = (value: unknown): unknown =>
  Array.isArray(value)
    ? [...(value as unknown[])]
    : typeof value === 'object' && value
      ? { ...value }
      : value;
