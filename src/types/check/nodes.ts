// A tag becomes a statement, and a scope becomes the variable of a loop.
import { isItem } from '../../ir/names.js';
import type { Body, Let, Node, Print, Section } from '../../ir/nodes.js';
import { plainly } from './calls.js';
import { all, blamed, ts, type Code } from './code.js';
import { dataPathOf } from './data-paths.js';
import { assuming } from './facts.js';
import { contextsOfBlock } from './helpers.js';
import { checkInclude, checkProvide, checkSlot } from './includes.js';
import { ANY, withBinding, within, type Place, type Scope } from './place.js';
import { checkValue } from './values.js';

export function checkBody(body: Body | undefined, start: Place): Code {
  let place = start;
  const parts = (body ?? []).map((node) => {
    const here = { ...place, span: node.span };
    if (node.type !== 'let') return checkNode(node, here);
    // An item keeps its own code, so that what a test says of either name holds for both.
    const item = isItem(node.value) && dataPathOf(node.value, here)?.start;
    const name = item || place.checker.newVariable();
    if (node.binding) place = withBinding(place, node.binding, name);
    return item ? all([]) : ofTag(declared(name, checkValue(node.value, here)), here);
  });
  return all(parts);
}

/** A `var` is in reach of the blocks, which are checked last. */
export const declared = (name: Code, value: Code): Code =>
  ts`var ${name} = $.same(${value}); void ${name};\n`;

/** Code of the tag at hand, after what it has left pending. */
export const ofTag = (code: Code, { checker, span }: Place): Code =>
  blamed(span, all([...checker.pending.splice(0), code]));

/** Checks a body in a new scope, whose item and key are the pair that `pairs` lists. */
export function inScope(
  pairs: Code,
  isNew: Scope['isNew'],
  place: Place,
  inner: Place,
  body: Body | undefined,
  hasKey = false,
): Code {
  const [item, key] = [place.checker.newVariable(), place.checker.newVariable()];
  const head = ofTag(ts`for (const [${item}, ${key}] of ${pairs})`, place);
  return ts`${head} {\n${checkBody(body, within(inner, { item, key: hasKey ? key : ANY, isNew }))}}\n`;
}

const keepingItem = (place: Place): Place =>
  within(place, { item: place.scopes[0]!.item, key: ANY, isNew: 'no' });

function checkNode(node: Exclude<Node, Let>, place: Place): Code {
  switch (node.type) {
    case 'text':
    case 'lineStart':
      return all([]);
    case 'print':
      return checkPrint(node, place);
    case 'condition':
      return all([
        ofTag(ts`void ${checkValue(node.value, place)};\n`, place),
        checkBody(node.body, assuming(node.value, !node.negated, place)),
        checkBody(node.otherwise, assuming(node.value, node.negated, place)),
      ]);
    case 'section':
      return all([checkSection(node, place), checkBody(node.otherwise, keepingItem(place))]);
    case 'indent':
    case 'wait':
      return checkBody(node.body, place);
    case 'slot':
      return checkSlot(node, place);
    case 'provide':
      return checkProvide(node, place);
    case 'include':
    case 'lateInclude':
      return checkInclude(node, place);
  }
}

function checkPrint({ value, body, otherwise }: Print, place: Place): Code {
  if (value.type === 'capture') return checkBody(body, place);
  const printed = ofTag(ts`void ${checkValue(value, place)};\n`, place);
  if (!body && !otherwise) return printed;
  // A helper chooses what its blocks see. Its type may tell.
  const call = value.type === 'asText' ? plainly(value.value) : value;
  const contexts = contextsOfBlock(call, place);
  const inner = assuming(call, true, place);
  return all([
    printed,
    inScope(contexts, 'unknown', place, inner, body),
    checkBody(otherwise, within(inner, { item: ANY, key: ANY, isNew: 'unknown' })),
  ]);
}

function checkSection({ value, runsOn, listOf, body }: Section, place: Place): Code {
  const code = checkValue(value, place);
  const inner = assuming(value, true, place, runsOn === 'present');
  if (runsOn === 'nothing') return inScope(ts`$.each(${code})`, 'yes', place, inner, body, true);
  if (runsOn === 'given')
    return inScope(
      ts`$.block(${code}, ${place.scopes[0]!.item})`,
      'maybe',
      place,
      inner,
      body,
      true,
    );
  let subject = value;
  while (subject.type === 'guard') subject = subject.value;
  const isNew = isItem(subject) ? 'maybe' : 'yes';
  return inScope(listOf ? ts`$.items(${code})` : ts`$.once(${code})`, isNew, place, inner, body);
}
