import type { Expression } from '../../ir/expressions.js';
import {
  isCurrentItem,
  isItem,
  keysOf,
  pathOf,
  positionOf,
  startOf,
  type Environment,
} from '../../ir/names.js';
import { isMissing, type Program } from '../../ir/program.js';
import { readsOf } from '../../ir/reads.js';
import { expressionsOf, walkProgram } from '../../ir/walk.js';
import { missingPartial } from '../../runtime/errors/catalogue.js';
import { lineAndColumn } from '../../runtime/errors/lines.js';
import type { Position, Span } from '../../runtime/errors/span.js';
import { link } from '../link/link.js';
import { sourceOf } from '../link/source.js';
import type { Options } from '../options/options.js';
import { resolveSettings } from '../options/resolve.js';
import { follow } from './follow.js';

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
type Keys = readonly string[] | undefined;

/** An item, with the keys that a partial was given beside it. */
interface Item {
  readonly path: Keys;
  readonly given?: ReadonlyMap<string, Keys>;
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
    visit(node, at) {
      for (const { of, fallback, isCallee } of expressionsOf(node).flatMap(readsOf)) {
        const path = isCallee ? undefined : pathTo(of, at);
        if (path?.[0] && !isCurrentItem(of)) note(path.join('.'), node.span, fallback);
      }
    },
    ofSection: ({ value }, at) => itemOf(value, at),
    ofValue: itemOf,
    // A helper's block is taken to keep the item.
    ofHelper: ({ scopes }) => scopes[0]!,
    keyOf: ({ scopes }) =>
      JSON.stringify(scopes.map(({ path, given }) => [path, given && [...given]])),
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

function itemOf(value: Expression, at: Environment<Item>): Item {
  if (value.type === 'merged') {
    const base = itemOf(value.base, at);
    const given = value.entries.map(([key, each]) => [key, itemOf(each, at).path] as const);
    return { path: base.path, given: new Map([...(base.given ?? []), ...given]) };
  }
  if (value.type === 'guard') return itemOf(value.value, at);
  if (isItem(value)) return startOf(pathOf(value).origin, at) ?? { path: undefined };
  const [read] = readsOf(value);
  // A block on a position in a loop keeps the item.
  if (read && positionOf(read.of)) return at.scopes[0]!;
  return { path: read && !read.isCallee ? pathTo(read.of, at) : undefined };
}

function pathTo(read: Expression, at: Environment<Item>): Keys {
  const { origin, steps } = pathOf(read);
  const keys = steps.map((step) => (typeof step === 'number' ? `[${step}]` : step));
  if (origin.from !== 'search') {
    const start = startOf(origin, at);
    return start && stepsFrom(start, keys);
  }
  const { name, alias, ifMissing } = origin;
  if (ifMissing === 'position') return undefined;
  return stepsFrom(at.scopes[0]!, ifMissing === 'item' ? keys : [alias ?? name, ...keys]);
}

function stepsFrom({ path, given }: Item, steps: readonly string[]): Keys {
  const isGiven = given?.has(steps[0]!);
  const start = isGiven ? given!.get(steps[0]!) : path;
  return start && [...start, ...steps.slice(isGiven ? 1 : 0)];
}

/** Each step of each name that a program reads, wherever it stands. */
export function wordsIn(program: Program): Set<string> {
  const words = new Set<string>();
  walkProgram(program, (node) => {
    for (const { of } of expressionsOf(node).flatMap(readsOf))
      for (const key of keysOf(pathOf(of))) words.add(key);
  });
  return words;
}
