// In a configuration file, a helper's block within one scalar, string or word is plain text, and
// the helper's result is escaped as one value. So `{{#base64}}{{password}}{{/base64}}` encodes the
// password itself, and not the password in quotes.
import { NO_MARGIN, NOTHING, type Body, type Node, type Print } from '../ir/nodes.js';
import { LeavesUnit } from './format.js';
import { joined, type Context, type Pass, type Walked } from './pass.js';
import { union, type States } from './states.js';
import { Value } from './value.js';
import { leaf, tagOf, textLike, walkBody, walkValue } from './walk.js';

/** The `unit` of such a block. Like any unit, it is given up if something in it leaves it. */
export const PLAIN_TEXT = 'plain text';

/** Nothing, where the block holds some of the file's structure. Its values are then escaped in place. */
export function walkAsValue(
  pass: Pass,
  node: Print,
  states: States,
  context: Context,
  next: Node | undefined,
): Walked | undefined {
  const { format } = pass;
  const { value, body = NOTHING, otherwise = NOTHING } = node;
  const nothing = { text: '', isLast: false, indent: context.indent };
  if (value.type !== 'asText' || context.unit === PLAIN_TEXT) return undefined;
  if (states.some((state) => format.plainText?.(state, nothing) === undefined)) return undefined;
  // An empty block at the start of a line is how a layout's helper takes whole lines.
  if (body.length + otherwise.length === 0 && states.some((state) => format.isPlain(state)))
    return undefined;

  const inner = { unit: PLAIN_TEXT, margin: '', indent: context.indent };
  let branches: [Walked, Walked];
  try {
    branches = [walkBody(pass, body, states, inner), walkBody(pass, otherwise, states, inner)];
  } catch (error) {
    if (error instanceof LeavesUnit) return undefined;
    throw error;
  }
  const [first, second] = branches.map(({ nodes }) => nodes) as [Body, Body];
  const result = new Value({ ...value, byPlace: 'nothing' });
  const tag = { ...tagOf(pass, node, result, context, next), written: writtenIn(first, second) };
  const printed = walkValue(pass, node, tag, states, context);
  return {
    ...joined([printed, ...branches], printed.end),
    nodes: [{ ...(printed.nodes[0] as Print), body: first, otherwise: second }],
  };
}

/**
 * A helper that only chooses, as `if` does, gives the template's own text back, which must keep its
 * meaning: `null` stays null, and a flag that is left out does not become an empty argument.
 */
function writtenIn(...branches: Body[]): string[] {
  const hasText = branches.some((branch) => branch.some(({ type }) => type === 'text'));
  const texts = branches.flatMap(([only, ...more]) =>
    only?.type === 'text' && more.length === 0 ? [only.text] : [],
  );
  return hasText ? [...texts, ''] : [];
}

/** One node of such a block. Nothing for those that hold others, which are walked as anywhere else. */
export function walkAsPlainText(
  { format }: Pass,
  node: Node,
  states: States,
  { indent }: Context,
  next: Node | undefined,
): Walked | undefined {
  const after = (): States => union(...states.map((state) => format.afterRaw(state)));
  if (node.type === 'indent' || node.type === 'lateInclude') throw new LeavesUnit();
  if (node.type === 'text') {
    const written = { text: node.text, isLast: next === undefined, indent };
    const [text, ...others] = states.map((state) => format.plainText!(state, written));
    if (text === undefined || others.some((other) => other !== text)) throw new LeavesUnit();
    return leaf(textLike(node, text), after());
  }
  if (node.type !== 'print' || node.body) return undefined;
  const { span, name, value } = node;
  if (value.type !== 'asText' || !value.byPlace) return leaf(node, after());
  // The filter has made a word of the script.
  if (value.byPlace === 'shell') throw new LeavesUnit();
  const text = new Value(value).ownText;
  return leaf({ type: 'print', span, name, value: text, margin: NO_MARGIN }, after());
}
