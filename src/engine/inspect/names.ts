import type { Expression } from '../../ir/expressions.js';
import type { Body, Fill, Include, LateInclude, Node } from '../../ir/nodes.js';
import { isMissing, type Program } from '../../ir/program.js';
import { pathOf, readsOf, scopeOf } from '../../ir/reads.js';
import { expressionsOf, walkProgram } from '../../ir/walk.js';
import { missingPartial, tooLarge } from '../../runtime/errors/catalogue.js';
import { lineAndColumn } from '../../runtime/errors/lines.js';
import { impliedValue } from '../../runtime/data/scope.js';
import type { Position, Span } from '../../runtime/errors/span.js';
import { link } from '../link/link.js';
import { sourceOf } from '../link/source.js';
import type { Options } from '../options/options.js';
import { resolveSettings } from '../options/resolve.js';

/** A name that a template reads. */
export interface TemplateName {
  /** Within a block, it follows the block's name and a dot. */
  readonly name: string;
  /** The tags that read it. */
  readonly places: readonly Position[];
  /** What those print if it is missing, where they say so. */
  readonly defaults: readonly string[];
}

/** The names that a template and its includes read, in order of first use. */
export function names(text: string, options: Options = {}): TemplateName[] {
  const settings = resolveSettings(options);
  return namesIn(link(sourceOf(text, options), settings, { findPart: () => undefined }));
}

/** Where a value is in the data. Nothing, for one that a function gives. */
type Path = readonly string[] | undefined;

/** An item, with the keys that a partial was given beside it. */
interface Item {
  readonly path: Path;
  readonly given?: ReadonlyMap<string, Path>;
}

interface Place {
  /** Innermost first. */
  readonly scopes: readonly Item[];
  readonly fills: readonly Fill[];
  /** The bodies on the way here, so that recursion is followed once. */
  readonly open: readonly Body[];
}

// Includes can multiply a few lines into more names than there is memory for.
const MOST_VISITS = 2_000_000;

export function namesIn({ main, partials }: Program): TemplateName[] {
  const found = new Map<string, { places: Map<string, Position>; defaults: Set<string> }>();
  let visits = 0;

  function note(name: string, [source, start]: Span, fallback: string | undefined): void {
    if (!found.has(name)) found.set(name, { places: new Map(), defaults: new Set() });
    const { places, defaults } = found.get(name)!;
    const [line, column] = lineAndColumn(source, start);
    places.set(`${start} ${source.name}`, {
      filename: source.name,
      line: line + 1,
      column: column + 1,
    });
    if (fallback !== undefined) defaults.add(fallback);
  }

  function readBody(body: Body | undefined, place: Place): void {
    for (const node of body ?? []) readNode(node, place);
  }

  function readNode(node: Node, place: Place): void {
    if (++visits > MOST_VISITS) throw tooLarge(node.span, 'tags to follow', MOST_VISITS);
    for (const { of, fallback, isCallee } of expressionsOf(node).flatMap(readsOf)) {
      const path = isCallee ? undefined : pathTo(of, place);
      const isItem = of.type === 'lookup' && of.name === undefined && of.path.length === 0;
      if (path?.[0] && !isItem) note(path.join('.'), node.span, fallback);
    }
    const within = (item: Item): Place => ({ ...place, scopes: [item, ...place.scopes] });
    const [current] = place.scopes as [Item];
    switch (node.type) {
      case 'section':
        readBody(node.body, within(itemOf(node.value, place)));
        return readBody(node.otherwise, within(current));
      case 'print':
      case 'condition': {
        // A helper's block is taken to keep the item.
        const inner = node.type === 'print' ? within(current) : place;
        return readBody([...(node.body ?? []), ...(node.otherwise ?? [])], inner);
      }
      case 'indent':
        return readBody(node.body, place);
      case 'provide':
        return readBody(node.body, { ...place, fills: [...node.fills, ...place.fills] });
      case 'slot':
        return follow(
          place.fills.findLast(({ name }) => name === node.name)?.body ?? node.body,
          place,
        );
      case 'include':
      case 'lateInclude':
        return readInclude(node, node.context ? within(itemOf(node.context, place)) : place);
      default:
    }
  }

  function readInclude(node: Include | LateInclude, place: Place): void {
    const provided = node.route && place.fills.find(({ name }) => name === node.name);
    const inner = { ...place, fills: [...node.fills, ...place.fills] };
    if (provided)
      return follow(provided.body, {
        ...inner,
        fills: inner.fills.filter((fill) => fill !== provided),
      });
    if (node.type === 'include' && !isMissing(node.target))
      return follow(partials.get(node.target)!.body, inner);
    if (node.type === 'include' && node.required && isMissing(node.target))
      throw missingPartial(node.span, node.name, node.target.hint);
    for (const { body } of node.fills) readBody(body, place);
  }

  function follow(body: Body, place: Place): void {
    if (!place.open.includes(body)) readBody(body, { ...place, open: [...place.open, body] });
  }

  readBody(main.body, { scopes: [{ path: [] }], fills: [], open: [] });
  return Array.from(found, ([name, { places, defaults }]) => ({
    name,
    places: [...places.values()],
    defaults: [...defaults],
  }));
}

function itemOf(value: Expression, place: Place): Item {
  if (value.type === 'merged') {
    const base = itemOf(value.base, place);
    const given = value.entries.map(([key, each]) => [key, itemOf(each, place).path] as const);
    return { path: base.path, given: new Map([...(base.given ?? []), ...given]) };
  }
  if (value.type === 'guard') return itemOf(value.value, place);
  const up = scopeOf(value);
  if (up !== undefined) return place.scopes.at(up === 'root' ? -1 : up) ?? { path: undefined };
  const [read] = readsOf(value);
  // A block on a place in a loop keeps the item.
  if (read?.of.type === 'lookup' && read.of.onMissing === impliedValue && read.of.name !== 'this')
    return place.scopes[0]!;
  return { path: read && !read.isCallee ? pathTo(read.of, place) : undefined };
}

function pathTo(read: Expression, place: Place): Path {
  if (read.type !== 'lookup') {
    const [start, steps] = pathOf(read);
    return scopeOf(start) === undefined ? undefined : stepsFrom(itemOf(start, place), steps);
  }
  const { name, alias, path, onMissing } = read;
  const isImplied = onMissing === impliedValue;
  if (isImplied && name !== 'this') return undefined;
  const first = name === undefined || isImplied ? [] : [alias ?? name];
  return stepsFrom(place.scopes[0]!, [
    ...first,
    ...path.map((step) => (typeof step === 'number' ? `[${step}]` : step)),
  ]);
}

function stepsFrom({ path, given }: Item, steps: readonly string[]): Path {
  const isGiven = given?.has(steps[0]!);
  const start = isGiven ? given!.get(steps[0]!) : path;
  return start && [...start, ...steps.slice(isGiven ? 1 : 0)];
}

/** Each step of each name that a program reads, wherever it stands. */
export function wordsIn(program: Program): Set<string> {
  const words = new Set<string>();
  walkProgram(program, (node) => {
    for (const { of } of expressionsOf(node).flatMap(readsOf))
      for (const step of of.type === 'lookup' ? [of.name, ...of.path] : pathOf(of)[1])
        if (typeof step === 'string') words.add(step);
  });
  return words;
}
