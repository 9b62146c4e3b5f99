// A tag becomes a statement, and a scope becomes the variable of a loop.
import { isItem } from '../../ir/names.js';
import type { Body, Let, Node, Print, Section } from '../../ir/nodes.js';
import { plainly } from './calls.js';
import { all, blamed, ts, type Code } from './code.js';
import { dataPathOf } from './data-paths.js';
import { assuming } from './facts.js';
import { contextsOfBlock } from './helpers.js';
import { checkInclude, checkProvide, checkSlot } from './includes.js';
import { ANY, withBinding, within, type TypeEnvironment, type Scope } from './environment.js';
import { checkValue } from './values.js';

export function checkBody(body: Body | undefined, start: TypeEnvironment): Code {
  let env = start;
  const parts = (body ?? []).map((node) => {
    const here = { ...env, span: node.span };
    if (node.type !== 'let') return checkNode(node, here);
    // An item keeps its own code, so that what a test says of either name holds for both.
    const item = isItem(node.value) && dataPathOf(node.value, here)?.start;
    const name = item || env.checker.newVariable();
    if (node.binding) env = withBinding(env, node.binding, name);
    return item ? all([]) : ofTag(declared(name, checkValue(node.value, here)), here);
  });
  return all(parts);
}

/** A `var` is in reach of the blocks, which are checked last. */
export const declared = (name: Code, value: Code): Code =>
  ts`var ${name} = $.same(${value}); void ${name};\n`;

/** Code of the tag at hand, after what it has left pending. */
export const ofTag = (code: Code, { checker, span }: TypeEnvironment): Code =>
  blamed(span, all([...checker.pending.splice(0), code]));

/** Checks a body in a new scope, whose item and key are the pair that `pairs` lists. */
export function inScope(
  pairs: Code,
  isNew: Scope['isNew'],
  env: TypeEnvironment,
  inner: TypeEnvironment,
  body: Body | undefined,
  hasKey = false,
): Code {
  const [item, key] = [env.checker.newVariable(), env.checker.newVariable()];
  const head = ofTag(ts`for (const [${item}, ${key}] of ${pairs})`, env);
  return ts`${head} {\n${checkBody(body, within(inner, { item, key: hasKey ? key : ANY, isNew }))}}\n`;
}

const keepingItem = (env: TypeEnvironment): TypeEnvironment =>
  within(env, { item: env.scopes[0]!.item, key: ANY, isNew: 'no' });

function checkNode(node: Exclude<Node, Let>, env: TypeEnvironment): Code {
  switch (node.type) {
    case 'text':
    case 'lineStart':
      return all([]);
    case 'print':
      return checkPrint(node, env);
    case 'condition':
      return all([
        ofTag(ts`void ${checkValue(node.value, env)};\n`, env),
        checkBody(node.body, assuming(node.value, !node.negated, env)),
        checkBody(node.otherwise, assuming(node.value, node.negated, env)),
      ]);
    case 'section':
      return all([checkSection(node, env), checkBody(node.otherwise, keepingItem(env))]);
    case 'indent':
    case 'wait':
      return checkBody(node.body, env);
    case 'slot':
      return checkSlot(node, env);
    case 'provide':
      return checkProvide(node, env);
    case 'include':
    case 'lateInclude':
      return checkInclude(node, env);
  }
}

function checkPrint({ value, body, otherwise }: Print, env: TypeEnvironment): Code {
  if (value.type === 'capture') return checkBody(body, env);
  const printed = ofTag(ts`void ${checkValue(value, env)};\n`, env);
  if (!body && !otherwise) return printed;
  // A helper chooses what its blocks see. Its type may tell.
  const call = value.type === 'asText' ? plainly(value.value) : value;
  const contexts = contextsOfBlock(call, env);
  const inner = assuming(call, true, env);
  return all([
    printed,
    inScope(contexts, 'unknown', env, inner, body),
    checkBody(otherwise, within(inner, { item: ANY, key: ANY, isNew: 'unknown' })),
  ]);
}

function checkSection({ value, runsOn, listOf, body }: Section, env: TypeEnvironment): Code {
  const code = checkValue(value, env);
  const inner = assuming(value, true, env, runsOn === 'present');
  if (runsOn === 'nothing') return inScope(ts`$.each(${code})`, 'yes', env, inner, body, true);
  if (runsOn === 'given')
    return inScope(ts`$.block(${code}, ${env.scopes[0]!.item})`, 'maybe', env, inner, body, true);
  let subject = value;
  while (subject.type === 'guard') subject = subject.value;
  const isNew = isItem(subject) ? 'maybe' : 'yes';
  return inScope(listOf ? ts`$.items(${code})` : ts`$.once(${code})`, isNew, env, inner, body);
}
