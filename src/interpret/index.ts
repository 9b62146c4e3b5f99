import type { Body, Include, LateInclude, Margin, Node, Section } from '../ir/nodes.js';
import { deepens, isMissing, type Limits, type Program } from '../ir/program.js';
import { spendIteration, spendOutput, startBudget } from '../runtime/budget.js';
import { beginRender, endRender } from '../runtime/iterables.js';
import type { Caller, Expand } from '../runtime/lambdas.js';
import { resolve } from '../runtime/lookup.js';
import {
  checkCall,
  explain,
  explainIncluded,
  failInclude,
  findFill,
  namedPart,
  type Part,
  type Slots,
} from '../runtime/parts.js';
import { enter, isAt, type Scope } from '../runtime/scope.js';
import { Rendered } from '../runtime/sections.js';
import type { Source, Span } from '../runtime/span.js';
import { flatten, indentLines, ITEMS_PER_CHUNK, toText } from '../runtime/text.js';
import { printValue } from './value.js';

export interface InterpretOptions {
  readonly limits: Limits | undefined;
  readonly expand: Expand | undefined;
  /** Takes the error of each tag that fails. The render then goes on without that tag. */
  readonly onError?: (error: unknown) => void;
}

/** One call of a template. */
interface Frame extends Caller {
  readonly program: Program;
  readonly options: InterpretOptions;
  readonly depth: number;
  readonly margin: string;
  readonly slots: Slots | undefined;
}

/** A render function that walks the IR. Slower than generated code, but ready at once. */
export function interpret(program: Program, options: InterpretOptions): (data: unknown) => string {
  const { limits, expand } = options;
  return (data) => {
    const budget = limits && startBudget(limits.output, limits.iterations, limits.depth);
    const frame = { program, options, expand, depth: 0, margin: '', slots: undefined, budget };
    const outer = beginRender();
    try {
      return run(program.main.body, enter(undefined, data), frame);
    } catch (error) {
      throw explain(error, [program.main.source, 0, 0]);
    } finally {
      endRender(outer);
    }
  };
}

/** The main template of a program, in the form that other templates call. */
export function interpretPart(program: Program, options: InterpretOptions): Part {
  return partOf(program.main.body, { program, options });
}

function partOf(body: Body, { program, options }: Pick<Frame, 'program' | 'options'>): Part {
  return (scope, at, depth, margin, slots, budget) => {
    checkCall(at, depth, budget);
    const frame = { program, options, expand: options.expand, depth, margin, slots, budget };
    try {
      return run(body, scope, frame);
    } catch (error) {
      throw explainIncluded(error, at);
    }
  };
}

function run(body: Body, scope: Scope, frame: Frame): string {
  const { onError } = frame.options;
  let out = '';
  for (const node of body) {
    try {
      out += runNode(node, scope, frame);
    } catch (error) {
      if (!onError) throw error;
      onError(error);
    }
  }
  return flatten(out);
}

function runNode(node: Node, scope: Scope, frame: Frame): string {
  const { span } = node;
  switch (node.type) {
    case 'text':
      return spend(node.text, span, frame);
    case 'lineStart':
      return spend(frame.margin, span, frame);
    case 'print': {
      const text = printValue(node, scope, frame);
      return spend(indentLines(text, marginOf(node.margin, frame)), span, frame);
    }
    case 'section':
      return runSection(node, scope, frame);
    case 'inverted': {
      const value = resolve(scope, node.value, span, frame);
      const holds = node.isEmpty ? node.isEmpty(value, span) : value == null;
      return holds ? run(node.body, scope, frame) : '';
    }
    case 'mark':
      return isAt(scope, node.label, node.place) === node.negated
        ? ''
        : run(node.body, scope, frame);
    case 'wrap': {
      const isFirst = node.label === undefined || isAt(scope, node.label, 'first');
      const isLast = node.label === undefined || isAt(scope, node.label, 'last');
      const text = node.wrapper(() => run(node.body, scope, frame), isFirst, isLast);
      return indentLines(text, marginOf(node.margin, frame));
    }
    case 'include':
    case 'lateInclude':
      return runInclude(node, scope, frame);
    case 'slot': {
      const fill = findFill(frame.slots, node.name);
      if (!fill) return run(node.body, scope, frame);
      return fill(scope, span, frame.depth, marginOf(node.margin, frame), undefined, frame.budget);
    }
  }
}

function runSection(node: Section, scope: Scope, frame: Frame): string {
  const { budget } = frame;
  const value = resolve(scope, node.value, node.span, frame);
  if (value instanceof Rendered) return spend(value.text, node.span, frame);
  const onTruth = node.runsOn === 'truthy';
  if (onTruth ? !value : value == null) return '';
  const items = node.listOf(value, budget, node.span) ?? [
    onTruth && value === true ? scope.item : value,
  ];
  let done = '';
  let out = '';
  for (let index = 0, count = items.length; index < count; index++) {
    if (budget) spendIteration(budget, node.span);
    out += run(node.body, enter(scope, items[index], node.label, index, count), frame);
    if (index % ITEMS_PER_CHUNK === ITEMS_PER_CHUNK - 1) {
      done += flatten(out);
      out = '';
    }
  }
  return done + out;
}

function runInclude(node: Include | LateInclude, scope: Scope, frame: Frame): string {
  const { span } = node;
  const unitOf = (source: Source) => frame.program.partials.get(source)!;
  let part: Part;
  let depth = frame.depth + 1;
  if (node.type === 'lateInclude') {
    const { among, name } = node;
    const isFixed = typeof name === 'string';
    const text = isFixed ? name : toText(resolve(scope, name, span, frame), span);
    const find = (wanted: string, at: Span): Part | undefined => {
      if (typeof among === 'function') return among(wanted, at);
      const source = among.get(wanted);
      return source && partOf(unitOf(source).body, frame);
    };
    part = namedPart(
      find,
      text,
      span,
      node.required ? (isFixed ? name : '*' + name.text) : undefined,
    );
  } else if (isMissing(node.target)) {
    return node.required ? failInclude(span, node.name, node.target.hint) : '';
  } else {
    const unit = unitOf(node.target);
    part = partOf(unit.body, frame);
    if (!deepens(unit, frame.options.limits)) depth--;
  }
  const fills = node.fills.map(({ name, body }) => [name, partOf(body, frame)] as const);
  const slots = fills.length > 0 ? { fills, outer: frame.slots } : frame.slots;
  return part(scope, span, depth, marginOf(node.margin, frame), slots, frame.budget);
}

function marginOf({ inherits, text }: Margin, frame: Frame): string {
  return inherits ? frame.margin + text : text;
}

function spend(text: string, at: Span, { budget }: Frame): string {
  return budget ? spendOutput(budget, text, at) : text;
}
