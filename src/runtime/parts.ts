import { checkIndented, spendIteration, spendOutput, type Budget } from './budget.js';
import { exhausted, missingPartial, tooDeep } from './errors/catalogue.js';
import type { Scope } from './data/scope.js';
import { NOWHERE, type Source, type Span } from './errors/span.js';
import { addIncludes, TemplateError } from './errors/template-error.js';
import { toText } from './text.js';

/** A template as another calls it. Compiled and interpreted parts can call each other. */
export type Part = (
  scope: Scope,
  includedAt: Span,
  depth: number,
  margin: string,
  slots?: Slots,
  budget?: Budget,
  sink?: Sink,
) => string;

/**
 * Where a part may print, in place of giving its text: a function, or a position in the buffer.
 * One that writes into the buffer gives the position after, and only code that passed one sees it.
 */
export type Sink = ((text: string) => void) | number;

/** The name of the fill that is a partial's own block. */
export const CALLERS_BLOCK = '@partial-block';

/** A fill, and its twin that writes into the buffer. */
export type NamedFill = readonly [name: string, fill: Part, intoBuffer?: Part];

export const fillFor = ([, fill, intoBuffer]: NamedFill, sink: Sink | undefined): Part =>
  (typeof sink === 'number' && intoBuffer) || fill;

/** The overrides in force: one layer for each parent tag on the way here. */
export interface Slots {
  readonly fills: readonly NamedFill[];
  readonly outer: Slots | undefined;
  /** Where the fills were written. */
  readonly scope?: Scope;
  readonly source?: Source;
}

/** Finds a template by a name known only while rendering. */
export type FindPart = (name: string, at: Span, scope: Scope) => Part | undefined;

/** Chooses what an include runs. `found` is the template of that name, if there is one. */
export type Route = (
  found: Part | undefined,
  name: unknown,
  at: Span,
  slots?: Slots,
  hint?: string,
) => Part;

/** A body that a function may run, as often as it likes, in a scope of its choice. */
export type Block = (scope: Scope) => string;

/** The rest of a template, which goes on in its caller's state. */
export type Continuation = (
  scope: Scope,
  depth: number,
  margin: string,
  slots?: Slots,
  budget?: Budget,
) => string;

export function bindBlock(
  body: Continuation,
  at: Span,
  depth: number,
  slots?: Slots,
  budget?: Budget,
): Block {
  if (!budget) return (scope) => body(scope, depth, '', slots);
  return (scope) => {
    const { output } = budget;
    spendIteration(budget, at);
    const text = body(scope, depth, '', slots, budget);
    // The tag that prints the function's result pays for it.
    budget.output = output;
    return text;
  };
}

export const runBlock = (block: Block, scope: Scope): string => block(scope);

/** Puts `margin` before each line, and `outer` after each newline. */
export function indentBlock(
  text: string,
  margin: string,
  at: Span,
  budget?: Budget,
  outer = '',
): string {
  if (text === '') return text;
  if (budget) checkIndented(text, margin, budget, at);
  const last = text.slice(-1);
  const lines = margin + text.slice(0, -1).replaceAll('\n', '\n' + outer + margin) + last;
  const indented = last === '\n' ? lines + outer : lines;
  if (budget) spendOutput(budget, indented.slice(text.length), at);
  return indented;
}

/** As `indentBlock`, for text that is handed to `emit` in pieces. */
export function indenting(
  emit: (text: string) => void,
  margin: string,
  at: Span,
  budget: Budget | undefined,
  outer?: string,
): (piece: string) => void {
  let startsLine = true;
  return (piece) => {
    if (piece === '') return;
    if (budget) checkIndented(piece, margin, budget, at);
    const indented = indentBlock(piece, margin, at, undefined, outer).slice(
      startsLine ? 0 : margin.length,
    );
    if (budget) spendOutput(budget, indented.slice(piece.length), at);
    startsLine = piece.endsWith('\n');
    emit(indented);
  };
}

/** How a tag includes a template that is found while rendering. Tags that do so alike have one `id`. */
export interface IncludeShape {
  readonly id: string;
  /** The margins of `indentBlock`. */
  readonly text: string;
  readonly outer: string;
  /** If it passes a merged scope: the keys of that. */
  readonly keys: readonly string[] | undefined;
}

/** A part that can compile a version of itself for one way to be included. */
export type AdaptablePart = Part & { versionFor?: (shape: IncludeShape) => Part | undefined };

export function adaptedPart(part: AdaptablePart, shape: IncludeShape): Part {
  const version = part.versionFor?.(shape);
  return version ?? (shape.text + shape.outer === '' ? part : indentedPart(part, shape));
}

const indentedPart =
  (part: Part, { text, outer }: IncludeShape): Part =>
  (scope, at, depth, margin, slots) =>
    indentBlock(part(scope, at, depth, margin, slots), text, at, undefined, outer);

export const DEFAULT_DEPTH = 500;

/** The first thing that a part does. */
export function checkCall(at: Span, depth: number, budget?: Budget): void {
  const most = budget?.depth ?? DEFAULT_DEPTH;
  if (depth > most) throw tooDeep(at, most);
  if (budget) spendIteration(budget, at);
}

/** What to throw in place of an error that left the outermost template. */
export function explain(error: unknown, at: Span): unknown {
  // Engines mark these only by their wording. A regular expression is compiled when first run.
  return error instanceof Error &&
    /^RangeError: (Maximum call stack size|Invalid string length)|^SyntaxError.*Stack overflow$/.test(
      `${error}`,
    )
    ? exhausted(at, error)
    : error;
}

/** What to throw in place of an error that left a part. */
export function explainIncluded(error: unknown, includedAt: Span): unknown {
  if (!(error instanceof TemplateError)) return explain(error, includedAt);
  if (includedAt !== NOWHERE) addIncludes(error, includedAt);
  return error;
}

export function failInclude(at: Span, name: string, hint: string): never {
  throw missingPartial(at, name, hint);
}

const nothing: Part = () => '';

/** The part that a value names. With `requiredAs`, the tag's own text, there must be one. */
export function namedPart(
  find: FindPart,
  name: string,
  at: Span,
  requiredAs?: string,
  scope?: Scope,
): Part {
  const part = name === '' ? undefined : find(name, at, scope!);
  return part ?? (requiredAs === undefined ? nothing : failInclude(at, requiredAs, ''));
}

/** As `namedPart`, but it leaves the choice to a route. */
export function routedPart(
  route: Route,
  find: FindPart,
  name: unknown,
  at: Span,
  scope: Scope,
  slots?: Slots,
): Part {
  const isName = name != null && name !== '' && typeof name !== 'function';
  return route(
    isName ? find(typeof name === 'string' ? name : toText(name, at), at, scope) : undefined,
    name,
    at,
    slots,
  );
}

export function partTable(entries: readonly (readonly [string, Part])[]): FindPart {
  const parts = new Map(entries);
  return (name) => parts.get(name);
}

/** As `partTable`, once it is asked: modules that import each other are not all loaded before. */
export function partsLater(list: () => readonly (readonly [string, Part])[]): FindPart {
  let find: FindPart | undefined;
  return (name, at, scope) => (find ??= partTable(list()))(name, at, scope);
}

/** The outermost override of a slot. It runs under the overrides of the place that wrote it. */
export function findFill(slots: Slots | undefined, name: string): Part | undefined {
  let found: Part | undefined;
  for (let layer = slots; layer; layer = layer.outer) {
    const { fills, outer } = layer;
    for (const named of fills) {
      if (named[0] !== name) continue;
      found = (scope, at, depth, margin, _, budget, sink) =>
        fillFor(named, sink)(scope, at, depth, margin, outer, budget, sink);
    }
  }
  return found;
}
