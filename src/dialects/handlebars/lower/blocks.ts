import { call, guard, type Expression } from '../../../ir/expressions.js';
import { NO_MARGIN, NOTHING, type Body, type Node } from '../../../ir/nodes.js';
import { operation } from '../../../ir/traits.js';
import { holdsOrIsZero, keysOf } from '../../../runtime/calls/blocks.js';
import type { Block, Program } from '../syntax/tree.js';
import { helperNameOf, isCall, lowerInvocation, lowerValue } from './calls.js';
import { called, callOf } from './helper-calls.js';
import { asPath } from './paths.js';
import { inside, THIS_OR_EMPTY, thisIn, type TagContext } from './nesting.js';
import { lowerProgram, withParameters } from './statements.js';

export function lowerBlock(block: Block, tag: TagContext): Node {
  const { nesting, span } = tag;
  const { rules } = nesting.template;
  const { original: name } = asPath(block.path);
  const control = lowerControl(block, tag);
  if (control) return control;

  const isSection = !isCall(block, tag);
  if (block.params.length > 0 && rules.isTest(helperNameOf(block, tag) ?? '')) {
    const [body, otherwise] = [block.program, block.inverse].map((program) =>
      lowerProgram(program, inside(nesting, program, false, nesting.replacesNull)),
    ) as [Body, Body];
    const value = lowerInvocation(block, { ...tag, isTest: true });
    return { type: 'condition', span, name, value, negated: false, body, otherwise };
  }
  const hook = isSection ? rules.hook('blockHelperMissing') : undefined;
  const found = lowerInvocation(block, tag);
  const value = hook
    ? callOf(hook, { ...block, pairs: [] }, name, [found], tag, thisIn(nesting))
    : found;
  const branch = (program: Program | undefined, keepsItem: boolean): Body =>
    lowerProgram(program, inside(nesting, program, true, keepsItem && nesting.replacesNull));
  if (!isSection || hook) {
    const branches = {
      body: branch(block.program, false),
      otherwise: branch(block.inverse, false),
    };
    return {
      type: 'print',
      span,
      name,
      value: rules.text(value, false),
      margin: NO_MARGIN,
      ...branches,
    };
  }
  const branches = { body: branch(block.program, false), otherwise: branch(block.inverse, true) };
  return {
    type: 'section',
    span,
    name,
    value,
    runsOn: 'given',
    listOf: rules.sectionList,
    keysOf,
    ...branches,
  };
}

/** A built-in block as control flow, unless the user has replaced its helper. */
function lowerControl(block: Block, tag: TagContext): Node | undefined {
  const { nesting, span } = tag;
  const { rules, source } = nesting.template;
  const { params, pairs, program, inverse } = block;
  const helper = helperNameOf(block, tag) ?? '';
  if (!/^(if|unless|each|with)$/.test(helper) || params.length !== 1) return undefined;
  if (rules.helper(helper)?.isBuiltIn === false) return undefined;

  const [param] = params as [Block['params'][0]];
  const name =
    'original' in param ? `${param.original}` : source.text.slice(param.start, param.end);
  const isTest = helper === 'if' || helper === 'unless';
  const value = called(lowerValue(param, { ...tag, isTest }), name, THIS_OR_EMPTY, tag);
  const branch = (each: Program | undefined, isScope: boolean, keepsItem: boolean): Body => {
    if (!each || !keepsItem || !rules.partialsSeeOuterContexts)
      return lowerProgram(each, inside(nesting, each, isScope, keepsItem));
    // A partial sees only real scopes, so the item that the helper passes on needs one.
    const own = isScope ? inside(nesting, each, true) : undefined;
    const passedOn = inside(own ?? nesting, undefined, true);
    const body = lowerProgram(each, isScope ? passedOn : inside(passedOn, each, false));
    const otherwise = NOTHING;
    const scope: Body = [
      { type: 'section', span, name, value: THIS_OR_EMPTY, runsOn: 'anything', body, otherwise },
    ];
    return own ? withParameters(own, scope) : scope;
  };

  if (isTest) {
    const zero = pairs.find(({ key }) => key === 'includeZero');
    const truth = guard(value, 'object', rules.asCondition);
    const test: Expression = zero
      ? call(operation({ holdsOrIsZero }), truth, lowerValue(zero.value, tag))
      : truth;
    const branches = {
      body: branch(program, false, true),
      otherwise: branch(inverse, false, true),
    };
    return {
      type: 'condition',
      span,
      name,
      value: test,
      negated: helper === 'unless',
      ...branches,
    };
  }
  const branches = { body: branch(program, true, false), otherwise: branch(inverse, true, true) };
  return helper === 'each'
    ? {
        type: 'section',
        span,
        name,
        value,
        runsOn: 'nothing',
        listOf: rules.eachList,
        iterates: true,
        keysOf,
        ...branches,
      }
    : {
        type: 'section',
        span,
        name,
        value: guard(value, 'object', rules.asContext),
        runsOn: 'filled',
        ...branches,
      };
}
