// The names that a template reads and some data lacks, in every branch: also in those that a render
// with this data would not take.
import type { Expression } from '../../ir/expressions.js';
import {
  keysOf,
  pathOf,
  positionOf,
  startOf,
  type Environment,
  type Search,
} from '../../ir/names.js';
import type { Node, Section } from '../../ir/nodes.js';
import type { Program } from '../../ir/program.js';
import { readsOf, type Read } from '../../ir/reads.js';
import { expressionsOf } from '../../ir/walk.js';
import { suggestIfSlip } from '../../runtime/errors/slips.js';
import type { Span } from '../../runtime/errors/span.js';
import { suggest } from '../../runtime/errors/suggest.js';
import { TemplateError } from '../../runtime/errors/template-error.js';
import { follow } from './follow.js';
import { wordsIn } from './names.js';
import { Samples, UNKNOWN } from './samples.js';

export interface MissingName {
  readonly at: Span;
  readonly name: string;
  readonly hint: string;
  /** Whether the data has a name that was most likely meant. */
  readonly isSlip: boolean;
  /** Whether it is tested, or has a default. */
  readonly isOptional: boolean;
  /** Whether a render would fail there. */
  readonly isRequired: boolean;
}

export interface NameFindings {
  readonly missing: MissingName[];
  /** The tags that may miss a name, since they test it or stand in the block of such a test. */
  readonly excused: readonly (readonly [at: Span, name: string])[];
}

/** The first step of a path that its holders lack. */
interface Lack {
  readonly name: string;
  readonly holders: readonly Samples[];
}

const OF_HELPER = new Samples([]);

const VARIABLES = new Samples([
  { index: 0, key: '', first: true, last: true, root: {}, locale: '', timeZone: '' },
]);

/** Runs of the same item count once, as they do for `../`. */
const contextsIn = (scopes: readonly Samples[]): Samples[] =>
  scopes.filter((item, index) => item !== scopes[index - 1]);

function stepsFrom(start: Samples, steps: readonly (string | number)[]): Samples | Lack {
  let holder = start;
  for (const step of steps) {
    // A longer list would have that index.
    const next = holder.member(`${step}`) ?? (/^-?\d+$/.test(`${step}`) ? UNKNOWN : undefined);
    if (!next) return { name: `${step}`, holders: [holder] };
    holder = next;
  }
  return holder;
}

function resolve(value: Expression, where: Environment<Samples>): Samples | Lack {
  const { scopes, bound } = where;
  const { origin, steps } = pathOf(value);
  if (origin.from === 'search') {
    const found = search(origin, scopes);
    return found instanceof Samples ? stepsFrom(found, steps) : found;
  }
  if (origin.from === 'variables') {
    // A helper may add variables of any name.
    const name = `${steps[0]}`;
    const isSlip = !VARIABLES.member(name) && suggestIfSlip(name, VARIABLES.keys);
    return isSlip ? { name, holders: [VARIABLES] } : UNKNOWN;
  }
  const isOuter = origin.from === 'outerItem';
  const among = isOuter ? contextsIn(scopes) : scopes;
  // What a helper gives its block may or may not be the item around it.
  if (isOuter && among.slice(0, origin.up).includes(OF_HELPER)) return UNKNOWN;
  return stepsFrom(startOf(origin, { scopes: among, bound }) ?? UNKNOWN, steps);
}

function search({ name, alias, ifMissing }: Search, scopes: readonly Samples[]): Samples | Lack {
  for (const scope of scopes) {
    const found = scope.member(name) ?? (alias === undefined ? undefined : scope.member(alias));
    if (found) return found;
  }
  if (ifMissing === 'item') return scopes[0]!;
  return ifMissing === 'position' || ifMissing === 'setting'
    ? UNKNOWN
    : { name: alias ?? name, holders: scopes };
}

function samplesOf(value: Expression, where: Environment<Samples>): Samples {
  if (value.type === 'guard') return samplesOf(value.value, where);
  if (value.type === 'merged') {
    const given = value.entries.map(([key, each]) => [key, samplesOf(each, where)] as const);
    return samplesOf(value.base, where).with(new Map(given));
  }
  const found = resolve(value, where);
  return found instanceof Samples ? found : UNKNOWN;
}

function itemOf({ value, listOf, runsOn }: Section, where: Environment<Samples>): Samples {
  const found = samplesOf(value, where);
  if (!listOf) return found;
  if (positionOf(value) || (found.isBoolean && runsOn !== 'nothing')) return where.scopes[0]!;
  // A section on what is not known may keep the item, where a loop surely has items of its own.
  if (found.isUnknown) return runsOn === 'nothing' ? new Samples([]) : OF_HELPER;
  return found.items(runsOn === 'nothing');
}

/** Any block but a plain loop with no `else` says what to do without its value. */
const isTest = (node: Node): boolean =>
  node.type === 'condition' ||
  (node.type === 'section' && (node.runsOn !== 'nothing' || node.otherwise.length > 0));

const stepsOf = ({ of }: Read): string[] => keysOf(pathOf(of));

function isRequired({ of }: Read): boolean {
  const { origin } = pathOf(of);
  return of.type === 'member'
    ? of.isRequired
    : origin.from === 'search' && origin.ifMissing === 'error';
}

/** `error` beside `errors`, `rate` beside `date` and `line2` beside `line1`, are names in their own right. */
const isSibling = (name: string, key: string, words: ReadonlySet<string>): boolean =>
  (/\d$/.test(name) && key.startsWith(name.replace(/\d+$/, ''))) ||
  (name.length === 4 &&
    key.length === 4 &&
    [...name].filter((letter, index) => letter !== key[index]).length === 1) ||
  name === key.replace(/\d+$/, '') ||
  (words.has(key) && name.replace(/s$/, '') === key.replace(/s$/, ''));

// Each costs a pass over its source.
const MOST_MISSING = 100;

export function findMissingNames(program: Program, data: unknown): NameFindings {
  const missing = new Map<string, MissingName>();
  const excused = new Map<string, readonly [Span, string]>();
  const keyOf = (filename: string, start: number, name: string): string =>
    `${start} ${name.toLowerCase()} ${filename}`;
  let words: ReadonlySet<string> | undefined;

  function note(
    key: string,
    at: Span,
    { name, holders }: Lack,
    read: Read,
    isOptional: boolean,
  ): void {
    if (missing.has(key) || missing.size === MOST_MISSING) return;
    const keys = holders.flatMap((holder) => holder.keys);
    const known = (words ??= wordsIn(program));
    const slip = suggestIfSlip(
      name,
      keys.filter((each) => !isSibling(name, each, known)),
    );
    if (isOptional && !slip) return;
    missing.set(key, {
      at,
      name,
      hint: slip || suggest(name, keys),
      isSlip: slip !== '',
      isOptional,
      isRequired: isRequired(read),
    });
  }

  /** `tested` are the steps of the names that the blocks around a tag have tested. */
  function visit(
    node: Node,
    where: Environment<Samples>,
    tested: readonly string[],
  ): readonly string[] {
    const reads = expressionsOf(node)
      .flatMap(readsOf)
      .filter(({ isCallee }) => !isCallee);
    const [{ name: filename }, start] = node.span;
    for (const read of reads) {
      const isOptional = isTest(node) || read.isOptional === true;
      for (const step of stepsOf(read))
        if (isOptional || tested.includes(step))
          excused.set(keyOf(filename, start, step), [node.span, step]);
      const found = resolve(read.of, where);
      if (!(found instanceof Samples || tested.includes(found.name)))
        note(keyOf(filename, start, found.name), node.span, found, read, isOptional);
    }
    return isTest(node) ? [...new Set([...tested, ...reads.flatMap(stepsOf)])] : tested;
  }

  try {
    follow<Samples, readonly string[]>(program, {
      data: new Samples([data]),
      notes: [],
      visit,
      ofSection: itemOf,
      ofValue: samplesOf,
      ofHelper: () => OF_HELPER,
      keyOf: ({ scopes }, tested) => `${scopes.map(({ id }) => id).join()} ${tested.join()}`,
    });
  } catch (error) {
    // Of includes that multiply without end, those that were followed must do.
    if (!(error instanceof TemplateError)) throw error;
  }
  return { missing: [...missing.values()], excused: [...excused.values()] };
}
