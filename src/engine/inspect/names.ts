import type { Expression } from '../../ir/expressions.js';
import { isMissing, type Program } from '../../ir/program.js';
import { pathOf, readsOf, scopeOf } from '../../ir/reads.js';
import { expressionsOf, walkProgram } from '../../ir/walk.js';
import { missingPartial } from '../../runtime/errors/catalogue.js';
import { lineAndColumn } from '../../runtime/errors/lines.js';
import { impliedValue } from '../../runtime/data/scope.js';
import type { Position, Span } from '../../runtime/errors/span.js';
import { link } from '../link/link.js';
import { sourceOf } from '../link/source.js';
import type { Options } from '../options/options.js';
import { resolveSettings } from '../options/resolve.js';
import { follow, type Scopes } from './follow.js';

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

export function namesIn(program: Program): TemplateName[] {
  const found = new Map<string, { places: Map<string, Position>; defaults: Set<string> }>();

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

  follow<Item, undefined>(program, {
    data: { path: [] },
    notes: undefined,
    visit(node, scopes) {
      for (const { of, fallback, isCallee } of expressionsOf(node).flatMap(readsOf)) {
        const path = isCallee ? undefined : pathTo(of, scopes);
        const isItem = of.type === 'lookup' && of.name === undefined && of.path.length === 0;
        if (path?.[0] && !isItem) note(path.join('.'), node.span, fallback);
      }
    },
    ofSection: ({ value }, scopes) => itemOf(value, scopes),
    ofContext: itemOf,
    // A helper's block is taken to keep the item.
    ofHelper: ([item]) => item!,
    keyOf: (scopes) => JSON.stringify(scopes.map(({ path, given }) => [path, given && [...given]])),
    onMissing({ span, name, target, required }) {
      if (required && isMissing(target)) throw missingPartial(span, name, target.hint);
    },
  });
  return Array.from(found, ([name, { places, defaults }]) => ({
    name,
    places: [...places.values()],
    defaults: [...defaults],
  }));
}

function itemOf(value: Expression, scopes: Scopes<Item>): Item {
  if (value.type === 'merged') {
    const base = itemOf(value.base, scopes);
    const given = value.entries.map(([key, each]) => [key, itemOf(each, scopes).path] as const);
    return { path: base.path, given: new Map([...(base.given ?? []), ...given]) };
  }
  if (value.type === 'guard') return itemOf(value.value, scopes);
  const up = scopeOf(value);
  if (up !== undefined) return scopes.at(up === 'root' ? -1 : up) ?? { path: undefined };
  const [read] = readsOf(value);
  // A block on a place in a loop keeps the item.
  if (read?.of.type === 'lookup' && read.of.onMissing === impliedValue && read.of.name !== 'this')
    return scopes[0]!;
  return { path: read && !read.isCallee ? pathTo(read.of, scopes) : undefined };
}

function pathTo(read: Expression, scopes: Scopes<Item>): Path {
  if (read.type !== 'lookup') {
    const [start, steps] = pathOf(read);
    return scopeOf(start) === undefined ? undefined : stepsFrom(itemOf(start, scopes), steps);
  }
  const { name, alias, path, onMissing } = read;
  const isImplied = onMissing === impliedValue;
  if (isImplied && name !== 'this') return undefined;
  const first = name === undefined || isImplied ? [] : [alias ?? name];
  return stepsFrom(scopes[0]!, [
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
