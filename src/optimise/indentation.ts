import type { Body, Indent, Node } from '../ir/nodes.js';
import { lendsBranches } from '../ir/walk.js';

/**
 * An indented body with its margin written into its text, so that no output is read twice.
 * That takes a body which ends in a newline, since no margin follows the last one.
 */
export function resolveIndent({ body, text: margin, span }: Indent): Body | undefined {
  const allButLast = withoutLastNewline(body);
  if (!allButLast || !isPlain(allButLast)) return undefined;
  return [
    { type: 'text', span, text: margin },
    ...indented(allButLast, margin),
    { type: 'text', span, text: '\n' },
  ];
}

function withoutLastNewline(body: Body): Body | undefined {
  const last = body.at(-1);
  let shortened: Node | undefined;
  if (last?.type === 'text' && last.text.endsWith('\n')) {
    shortened = { ...last, text: last.text.slice(0, -1) };
  } else if (last?.type === 'section' && last.runsOn === 'anything') {
    const inner = withoutLastNewline(last.body);
    shortened = inner && { ...last, body: inner };
  }
  return shortened && [...body.slice(0, -1), shortened];
}

/** Whether a body prints only through its own text and value tags. */
function isPlain(body: Body): boolean {
  return body.every((node) => {
    if (node.type === 'text' || node.type === 'print' || node.type === 'let') return true;
    const isBranching =
      node.type === 'condition' || (node.type === 'section' && !lendsBranches(node));
    return isBranching && isPlain(node.body) && isPlain(node.otherwise);
  });
}

function indented(body: Body, margin: string): Body {
  return body.map((node): Node => {
    switch (node.type) {
      case 'text':
        return { ...node, text: node.text.replaceAll('\n', '\n' + margin) };
      case 'print':
        return { ...node, margin: { inherits: false, text: margin + node.margin.text } };
      case 'condition':
      case 'section':
        return {
          ...node,
          body: indented(node.body, margin),
          otherwise: indented(node.otherwise, margin),
        };
      default:
        return node;
    }
  });
}
