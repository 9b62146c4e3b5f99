// The common ways to get a value, each as a plain read and the rules for when that does not do.
import {
  SCOPE,
  type Expression,
  type Guard,
  type Lookup,
  type Member,
} from '../../ir/expressions.js';
import { variableOf } from '../../runtime/data/variables.js';
import { asField, asMethod, filledItem, followPath, itemAt } from '../../runtime/compact/paths.js';
import type { TagRules, Start } from '../../runtime/compact/tags.js';
import { fieldsIn, isLoadable } from '../../runtime/data/fields.js';
import { resolve, searchName, type Step } from '../../runtime/data/lookup.js';
import * as b from '../syntax/builders.js';
import { locals, onOut, unaliased, type OpenScope, type CompactFrame } from './frame.js';

export interface Read {
  readonly quick: b.Expression;
  readonly rules: TagRules;
}

/** Nothing, for any other expression. Unless it `isExact`, null and undefined are alike. */
export function readOf(
  expression: Expression,
  frame: CompactFrame,
  isExact: boolean,
): Read | undefined {
  if (expression.type === 'lookup') return searchedRead(expression, frame);
  if (expression.type === 'member') return scopedRead(expression, frame, isExact);
  return expression.type === 'guard' ? calledRead(expression, frame, isExact) : undefined;
}

const areLoadable = (steps: readonly Step[]): boolean =>
  steps.every((step) => (typeof step === 'number' ? step >= 0 : isLoadable(step)));

/** `fields` is what the first step is read from. */
const stepsCode = (
  fields: b.Expression,
  steps: readonly Step[],
  { module }: CompactFrame,
): b.Expression =>
  areLoadable(steps)
    ? steps.reduce<b.Expression>(
        (holder, step, index) =>
          b.member(index === 0 ? holder : module.around.call(fieldsIn, holder), step),
        fields,
      )
    : b.absent;

function quickCode(
  { variable, isItem }: OpenScope,
  steps: readonly Step[],
  frame: CompactFrame,
): b.Expression {
  if (steps.length === 0) return isItem ? variable : b.member(onOut('scope'), 'item');
  return isItem ? b.absent : stepsCode(variable, steps, frame);
}

function searchedRead(lookup: Lookup, frame: CompactFrame): Read {
  const { name, alias, path, search, call, onMissing, rawBody, dataIsItem } = lookup;
  const steps = name === undefined ? path : [name, ...path];
  const mayLackItem = name === undefined && !dataIsItem && frame.scopes.length === 1;
  return {
    quick: mayLackItem ? b.absent : quickCode(frame.scopes.at(-1)!, steps, frame),
    rules: {
      name,
      alias,
      path: path.length > 0 ? path : undefined,
      find: call ? resolve : (search ?? searchName),
      search: call && search,
      onMissing,
      requiresPath: path.length > 0 && lookup.requiresPath,
      dataIsItem: name === undefined && dataIsItem,
      call,
      rawBody,
    },
  };
}

const isFilled = (item: Expression): boolean => item.type === 'call' && item.means === 'item';

/** Where a path starts, and the open scope whose item that is, if this function has it. */
interface Origin {
  readonly start: Start | undefined;
  readonly scope?: OpenScope | undefined;
}

function originOf(
  holder: Expression,
  scopes: CompactFrame['scopes'],
  isExact: boolean,
): Origin | undefined {
  const atScope = (up: number): Origin => ({
    start: up === 0 ? undefined : [itemAt, up],
    scope: scopes.at(-1 - up),
  });
  switch (holder.type) {
    case 'item':
      return atScope(holder.up);
    case 'position':
      return holder.part === 'root' ? { start: [variableOf, 'root'] } : undefined;
    case 'choice':
      return holder.isShortcut ? originOf(holder.otherwise, scopes, isExact) : undefined;
    case 'call': {
      if (isFilled(holder)) return { ...atScope(0), start: isExact ? [filledItem] : undefined };
      const [first, ...rest] = holder.args;
      const args = rest.flatMap((arg) => (arg.type === 'literal' ? [arg.value] : []));
      if (first !== SCOPE || args.length < rest.length) return undefined;
      return { start: [holder.callee as Start[0], ...args] };
    }
    default:
      return undefined;
  }
}

function scopedRead(end: Expression, frame: CompactFrame, isExact: boolean): Read | undefined {
  const members: Member[] = [];
  let holder = end;
  for (; holder.type === 'member'; holder = holder.holder) members.unshift(holder);
  const steps = members.map(({ name }) => name);
  const origin = originOf(unaliased(holder, frame), frame.scopes, isExact || steps.length === 0);
  const rule = members[0]?.read;
  if (!origin || members.some(({ read }) => read !== rule)) return undefined;

  const { start, scope } = origin;
  const { around } = frame.module;
  let quick: b.Expression;
  if (scope && (steps.length > 0 || !start)) {
    quick = quickCode(scope, steps, frame);
  } else if (holder.type === 'position' && steps.length > 0 && !frame.module.lendsVariables) {
    frame.used.add(locals.root);
    quick = stepsCode(locals.root, steps, frame);
  } else {
    const [find, ...args] = start!;
    const item = around.call(find, onOut('scope'), ...args.map((arg) => around.literal(arg)));
    quick = steps.length > 0 ? stepsCode(around.call(fieldsIn, item), steps, frame) : item;
  }
  const path = steps.length > 1 ? steps.slice(1) : undefined;
  return {
    quick,
    rules: { name: steps[0], path, find: followPath, start, read: rule as TagRules['read'] },
  };
}

/** A path whose function stands for its result. */
function calledRead(
  { value, is, then, otherwise }: Guard,
  frame: CompactFrame,
  isExact: boolean,
): Read | undefined {
  if (is !== 'function' || otherwise || then.type !== 'invoke' || !then.isBare) return undefined;
  const found = scopedRead(value, frame, isExact);
  if (!found) return undefined;
  const { name, path = [], start } = found.rules;
  return {
    quick: found.quick,
    rules: {
      ...found.rules,
      ofFunction: then.kind === 'field' ? asField : asMethod,
      // A function that the item itself gave shows that the item is there.
      bindsFilled: start !== undefined && !!then.self && isFilled(then.self),
      spelling: then.name === [name, ...path].join('.') ? undefined : then.name,
    },
  };
}
