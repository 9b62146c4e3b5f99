// Writes an indent's margin into the text of its body, so that no output is scanned again.
// A margin follows each newline but a last one, so all turns on what is known of the body's end.
import type { Body, Condition, Indent, Node, Section } from '../ir/nodes.js';
import { lendsBranches } from '../ir/walk.js';

/** Nodes that print the same. Where the end of a body is not known, a smaller indent is left. */
export const resolveIndent = (indent: Indent): Body =>
  afterNewlines(
    indent.text === '' ? indent.body : beforeLines(indent.body, indent),
    indent.outer ?? '',
  );

/** A body with `margin` after each newline that it prints. */
function afterNewlines(body: Body, margin: string): Body {
  if (margin === '') return body;
  return body.map((node): Node => {
    if (node.type === 'let') return node;
    if (node.type === 'text') return { ...node, text: node.text.replaceAll('\n', '\n' + margin) };
    if (node.type === 'indent') return { ...node, outer: margin + (node.outer ?? '') };
    if (node.type === 'print' && !node.margin.inherits)
      return { ...node, margin: { inherits: false, text: margin + node.margin.text } };
    return (
      withBranches(node, (branch) => afterNewlines(branch, margin)) ?? {
        type: 'indent',
        span: node.span,
        text: '',
        outer: margin,
        body: [node],
      }
    );
  });
}

/** A body that starts a line, with the indent's text before each of its lines. */
function beforeLines(body: Body, indent: Indent): Body {
  const { span, text: margin } = indent;
  const textOf = (text: string): Node => ({ type: 'text', span, text });
  // All up to the last fixed newline is sure to be followed by something, or to end in that newline.
  const end = body.findLastIndex(
    (node, index) =>
      node.type === 'text' &&
      (node.text.includes('\n') || (index === body.length - 1 && node.text !== '')),
  );
  const last = body[end];
  if (last?.type === 'text') {
    const rest = body.slice(end + 1);
    const cut =
      rest.length > 0 || last.text.endsWith('\n') ? last.text.lastIndexOf('\n') : last.text.length;
    const lines = afterNewlines([...body.slice(0, end), textOf(last.text.slice(0, cut))], margin);
    const [newline, started] = [last.text.slice(cut, cut + 1), last.text.slice(cut + 1)];
    return [
      textOf(margin),
      ...lines,
      textOf(newline),
      ...beforeLines(started ? [textOf(started), ...rest] : rest, indent),
    ];
  }
  // A block that prints whole lines can be indented by itself, and so can a last one that runs once.
  const indented: Node[] = [];
  for (const [index, node] of body.entries()) {
    const isLast = index === body.length - 1;
    const standsAlone = printsLines(node) || (isLast && !(node.type === 'section' && node.listOf));
    const own =
      node.type === 'let'
        ? node
        : standsAlone && withBranches(node, (branch) => beforeLines(branch, indent));
    if (own) indented.push(own);
    else if (isLast && node.type === 'indent' && !node.outer)
      indented.push({ ...node, text: margin + node.text });
    else return [...indented, { type: 'indent', span, text: margin, body: body.slice(index) }];
  }
  return indented;
}

/** Whether a node prints nothing, or text that ends in a newline. */
function printsLines(node: Node): boolean {
  if (node.type === 'text') return node.text === '' || node.text.endsWith('\n');
  const endsLine = (body: Body): boolean => {
    const open = body.findLastIndex((each) => !printsLines(each));
    return (
      open < 0 || body.slice(open + 1).some((each) => each.type === 'text' && each.text !== '')
    );
  };
  return node.type === 'let' || (isBlock(node) && endsLine(node.body) && endsLine(node.otherwise));
}

/** Whether all that a node prints comes from its branches. A lambda may give text of its own. */
const isBlock = (node: Node): node is Condition | Section =>
  node.type === 'condition' ||
  (node.type === 'section' && !(node.value.type === 'lookup' && node.value.call));

function withBranches(node: Node, rewrite: (branch: Body) => Body): Node | undefined {
  if (!isBlock(node)) return undefined;
  return { ...withLentKept(node), body: rewrite(node.body), otherwise: rewrite(node.otherwise) };
}

/**
 * A section that is about to be rewritten, with its branches kept for a function in the data. Those
 * stay as they are, so that nested sections share them, and code does not double at each level.
 */
export const withLentKept = <Some extends Node>(node: Some): Some =>
  node.type === 'section' && lendsBranches(node)
    ? { ...node, lent: { body: node.body, otherwise: node.otherwise } }
    : node;
