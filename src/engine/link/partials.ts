import type { MissingTarget } from '../../ir/nodes.js';
import { outsideRoot, unreadablePartial } from '../../runtime/errors/catalogue.js';
import { member, missing } from '../../runtime/data/member.js';
import type { Source, Span } from '../../runtime/errors/span.js';
import { suggest } from '../../runtime/errors/suggest.js';
import type { PartialFile, PartialLoader, Partials } from '../options/options.js';

/** What a loader throws for a name that leads out of its folder. */
export class OutsideRootError extends Error {}

export type Loaded = string | PartialFile | undefined;

function loadPartial(partials: Partials | undefined, name: string, from: string): Loaded {
  const found: unknown =
    typeof partials === 'function' ? partials(name, from) : member(partials, name);
  if (found === missing || found == null) return undefined;
  if (typeof found === 'string') return found;
  const { source, filename } = found as Partial<PartialFile>;
  if (typeof source === 'string' && typeof filename === 'string') return { source, filename };
  throw new TypeError('a partial must be a string, or { source, filename }');
}

/** A loader that has too many names to offer them all for each slip. */
export interface IndexedLoader extends PartialLoader {
  readonly hintFor?: (name: string, from: string) => string;
}

/** Absent if the partials cannot be listed. */
export function partialNames(
  partials: Partials | undefined,
  from: string,
): readonly string[] | undefined {
  return typeof partials === 'function' ? partials.names?.(from) : Object.keys(partials ?? {});
}

/** As `loadPartial`, for a tag: a failure is an error at that tag. */
export function loadPartialAt(partials: Partials | undefined, name: string, at: Span): Loaded {
  try {
    return loadPartial(partials, name, at[0].name);
  } catch (cause) {
    if (cause instanceof OutsideRootError) throw outsideRoot(at);
    throw unreadablePartial(at, cause instanceof Error ? cause.message : 'the loader threw', cause);
  }
}

export function sourceOfPartial(name: string, loaded: string | PartialFile): Source {
  return typeof loaded === 'string'
    ? { name, text: loaded }
    : { name: loaded.filename, text: loaded.source };
}

/** What linking asked of `partials` and got, to tell later whether a program is still current. */
export class IncludedPartials {
  readonly #answers: [name: string, from: string, loaded: Loaded][] = [];
  /** In characters. */
  size = 0;

  add(name: string, from: string, loaded: Loaded): void {
    this.#answers.push([name, from, loaded]);
    this.size += loaded === undefined ? 0 : sourceOfPartial(name, loaded).text.length;
  }

  holdIn(partials: Partials | undefined): boolean {
    try {
      for (const [name, from, before] of this.#answers) {
        if (!isSame(before, loadPartial(partials, name, from))) return false;
      }
      return true;
    } catch {
      // Linking again reports it, at its tag.
      return false;
    }
  }
}

function isSame(a: Loaded, b: Loaded): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  return a.source === b.source && a.filename === b.filename;
}

/** Gives the same `Source` for the same template, however and from wherever it is named. */
export class PartialSources {
  readonly #byName = new Map<string, Source>();
  readonly #byPlace = new Map<string, Source | MissingTarget>();
  readonly #byFilename = new Map<string, Source>();

  constructor(
    private readonly partials: Partials | undefined,
    private readonly included: IncludedPartials | undefined,
  ) {}

  find(name: string, at: Span): Source | MissingTarget {
    const from = at[0].name;
    const place = `${from}\0${name}`;
    let target = this.#byName.get(name) ?? this.#byPlace.get(place);
    if (!target) this.#byPlace.set(place, (target = this.#load(name, at)));
    return target;
  }

  #load(name: string, at: Span): Source | MissingTarget {
    const { partials } = this;
    const loaded = loadPartialAt(partials, name, at);
    this.included?.add(name, at[0].name, loaded);
    if (loaded === undefined) {
      let hint: string | undefined;
      return {
        // Lazy, since listing a folder is slow and a missing partial need not be an error.
        get hint() {
          const from = at[0].name;
          const own = typeof partials === 'function' && (partials as IndexedLoader).hintFor;
          return (hint ??= own
            ? own(name, from)
            : suggest(name, partialNames(partials, from) ?? []));
        },
      };
    }
    const source = sourceOfPartial(name, loaded);
    if (typeof loaded === 'string') this.#byName.set(name, source);
    const known = this.#byFilename.get(source.name);
    if (typeof loaded !== 'string' && known?.text === source.text) return known;
    this.#byFilename.set(source.name, source);
    return source;
  }
}
