// Includes and slots: the tags that run a template or a fill, and those that offer fills.
import { takesFill } from '../ir/includes.js';
import type { Include, LateInclude, Margin, Node, Provide, Slot } from '../ir/nodes.js';
import { isMissing } from '../ir/program.js';
import { walk } from '../ir/walk.js';
import type { Source } from '../runtime/errors/span.js';
import { CALLERS_BLOCK } from '../runtime/parts.js';
import { checkSamePlace } from './blocks.js';
import { isPlain, ofFills, plainUse, useFill, walkFill, walkNamedFills } from './fills.js';
import { Refusal } from './format.js';
import { joined, type Context, type Pass, type Use, type Walked } from './pass.js';
import { walkPartial } from './partials.js';
import { union, type States } from './states.js';
import { speltMargin, walkBody } from './walk.js';

function withMargin({ format }: Pass, context: Context, { inherits, text }: Margin): Context {
  return format.indentation?.outdent
    ? { ...context, margin: (inherits ? context.margin : '') + text }
    : context;
}

function marginOf(node: { readonly margin: Margin }, inner: Context): Margin {
  const text = speltMargin(inner);
  return text === undefined ? node.margin : { inherits: false, text };
}

export function walkProvide(pass: Pass, node: Provide, states: States, context: Context): Walked {
  const names = new Set(node.fills.map(({ name }) => name));
  walk(node.body, (each) => {
    pass.spend(1);
    if (each.type === 'include' && names.has(each.name)) pass.surelyProvided.add(each);
  });
  const body = walkBody(pass, node.body, states, context);
  const walked = walkNamedFills(pass, node.fills);
  const fills = walked.map(([fill]) => fill);
  const nodes = fills.length > 0 ? [{ ...node, fills, body: body.nodes }] : body.nodes;
  return { ...joined([body, ...ofFills(walked)], body.end), nodes };
}

export function walkSlot(pass: Pass, node: Slot, states: States, context: Context): Walked {
  const use = { states, context: withMargin(pass, context, node.margin) };
  if (pass.isLate && !isPlain(pass, use))
    throw new Refusal(
      'in a template that is chosen while rendering, a block may stand only in plain text. Include the template by a fixed name.',
    );
  const [name, filled] = useFill(pass, node.name, use);
  const body = walkBody(pass, node.body, states, context);
  const end = union(body.end, filled);
  checkSamePlace(pass, states, end, 'this block and what replaces it end in different places');
  return {
    ...body,
    nodes: [{ ...node, name, margin: marginOf(node, use.context), body: body.nodes }],
    end,
    runsFills: true,
  };
}

export function walkInclude(
  pass: Pass,
  node: Include | LateInclude,
  states: States,
  outer: Context,
): Walked {
  const use = { states, context: withMargin(pass, outer, node.margin) };
  const [found, target] =
    node.type === 'include' ? fixedTarget(pass, node, use) : lateTarget(pass, node, use);
  const called = { ...found, margin: marginOf(node, use.context) };
  const [block] = node.fills;
  if (block?.name !== CALLERS_BLOCK) {
    const walked = walkNamedFills(pass, node.fills);
    const include = { ...called, fills: walked.map(([fill]) => fill) };
    return { ...joined([target, ...ofFills(walked)], target.end), nodes: [include] };
  }
  // The block stands in for a partial that is missing. A helper may run it too, in plain text.
  const standsIn =
    node.type === 'lateInclude' || (isMissing(node.target) && !pass.surelyProvided.has(node));
  const uses = [...target.blockUses, ...(standsIn ? [use] : [])];
  const [fill, walked] = walkFill(
    pass,
    block,
    CALLERS_BLOCK,
    uses.length > 0 ? uses : [plainUse(pass)],
  );
  const end = standsIn ? union(target.end, walked.end) : target.end;
  return {
    ...joined([{ ...target, blockUses: [] }, walked], end),
    nodes: [{ ...called, fills: [fill] }],
  };
}

function fixedTarget(pass: Pass, node: Include, given: Use): [Include, Walked] {
  const isBlock = node.name === CALLERS_BLOCK;
  const use = isBlock ? { ...given, tag: `${node.span[0].name}:${node.span[1]}` } : given;
  const found = isMissing(node.target) ? undefined : walkPartial(pass, node.target, use);
  const mayBeFill = takesFill(node) && (isBlock || pass.isLate || pass.provided.has(node.name));
  const include = found ? { ...node, target: found.source } : node;
  if (!mayBeFill) return [include, found?.walked ?? joined([], use.states)];
  if (isBlock && pass.isLate && !isPlain(pass, use))
    throw new Refusal(
      "in a template that is chosen while rendering, the caller's block may stand only in plain text. Include the template by a fixed name.",
    );

  const [name, filled] = useFill(pass, node.name, use);
  // Where there is no such partial, a fill runs or the render fails.
  const end = union(
    found?.walked.end ?? (filled.length > 0 && (node.required || isBlock) ? [] : use.states),
    filled,
  );
  const own = {
    ...joined([], end),
    runsFills: true,
    blockUses: isBlock ? [use] : pass.known.blockUsesOfFill.about(node.name),
  };
  return [{ ...include, name }, joined(found ? [found.walked, own] : [own], end)];
}

function lateTarget(pass: Pass, node: LateInclude, use: Use): [Node & LateInclude, Walked] {
  if (!isPlain(pass, use))
    throw new Refusal(
      'a partial that is chosen while rendering may stand only in plain text, and outside HTML it cannot be indented. Choose among fixed names with a condition.',
    );
  const plain = plainUse(pass);
  pass.known.usesOfAnyFill.add(null, [plain]);
  const ofInline = [...pass.provided].flatMap((name) => pass.known.blockUsesOfFill.about(name));
  const walked = { ...joined([], use.states), blockUses: [plain, ...ofInline] };
  if (typeof node.among === 'function') return [node, walked];
  const among = new Map<string, Source>();
  for (const [name, source] of node.among) {
    const variant = walkPartial(pass, source, plain);
    checkEndsPlain(pass, variant.walked);
    among.set(name, variant.source);
    walked.blockUses.push(...variant.walked.blockUses);
  }
  return [{ ...node, among }, walked];
}

export function checkEndsPlain({ format }: Pass, walked: Walked): Walked {
  const open = walked.end.find((state) => !format.isPlain(state));
  if (open === undefined) return walked;
  throw new Refusal(
    `a template that is chosen while rendering must end in plain text, but this ends in ${format.placeOf(open)}. Close what it opens.`,
  );
}
