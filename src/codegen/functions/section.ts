import type { Merged } from '../../ir/expressions.js';
import type { Body, Section } from '../../ir/nodes.js';
import { lendsBranches } from '../../ir/walk.js';
import { spendIteration } from '../../runtime/budget.js';
import type { RunsOn } from '../../runtime/sections.js';
import * as b from '../syntax/builders.js';
import { block, declare, run, when } from '../syntax/statements.js';
import { emitBody } from './body.js';
import { valueCode } from './expressions.js';
import type { Frame } from './frame.js';
import { blockFunction, callContinuation } from './functions.js';
import { LocalScope } from './local-scope.js';
import { emitLoop } from './loop.js';
import type { Output } from '../output/output.js';
import { mergedScopeCode } from './merged.js';

export function emitSection(node: Section, frame: Frame, out: Output): void {
  if (node.listOf) return emitLoop(node, frame, out);
  if (node.value.type === 'merged') return emitMerged(node, node.value, frame, out);
  const name = frame.blockNames();
  const item = name('item');
  out.declare(declare('const', item, b.from(node.span, valueCode(node.value, { node, frame }))));
  const scope = new LocalScope(frame.module, name, item, { parent: frame.innermost });
  const body = [...spendCode(node, frame), ...scopedCode(node.body, scope, node, frame)];
  out.statement(
    node.runsOn === 'anything'
      ? block(body)
      : when(runsOnceCode(item, node.runsOn), body, otherwiseCode(node, frame)),
  );
}

function emitMerged(node: Section, value: Merged, frame: Frame, out: Output): void {
  const name = frame.blockNames();
  const given = name('scope');
  const [code, mergedKeys] = mergedScopeCode(value, { node, frame });
  const scope = new LocalScope(frame.module, name, given, { given, mergedKeys });
  out.declare(declare('const', given, code));
  out.statement(block(scopedCode(node.body, scope, node, frame)));
}

/** One of a section's branches, after the declarations of its scope. */
export function scopedCode(
  body: Body,
  scope: LocalScope,
  node: Section,
  frame: Frame,
  out = frame.output(),
): b.Statement[] {
  frame.within(scope, () => {
    // Branches that are passed to a function are emitted both inline and as a callback. Within such a
    // callback the inline copy is a call, or each level of nesting would double the code.
    if (frame.kind.isRare && body.length > 0 && lendsBranches(node))
      out.code(callContinuation(blockFunction(body, frame, true), frame));
    else emitBody(body, frame, out);
  });
  return [...scope.declarations(), ...out.finish()];
}

export function otherwiseCode(node: Section, frame: Frame): b.Statement[] {
  if (node.otherwise.length === 0) return [];
  const name = frame.blockNames();
  const parent = frame.innermost;
  const scope = new LocalScope(frame.module, name, name('item'), { parent });
  return [
    declare('const', scope.variable, parent.item()),
    ...scopedCode(node.otherwise, scope, node, frame),
  ];
}

export function spendCode({ span }: Section, { module, budget }: Frame): b.Statement[] {
  return budget ? [run(module.callHelper(spendIteration, budget, module.at(span)))] : [];
}

export function runsOnceCode(value: b.Identifier, runsOn: RunsOn): b.Expression {
  const isPresent = b.binary(value, '!=', b.nothing);
  switch (runsOn) {
    case 'nothing':
    case 'anything':
      return b.boolean(runsOn === 'anything');
    case 'present':
      return isPresent;
    case 'given':
      return b.logical(isPresent, '&&', b.binary(value, '!==', b.boolean(false)));
    case 'truthy':
      return value;
    case 'filled':
      return b.logical(value, '||', b.binary(value, '===', b.number(0)));
  }
}
