// What a walk has learnt so far. A recursive partial, or a slot, is passed before it is known where
// it ends, so the walk is repeated until it has learnt nothing that it had already asked about.
import type { Use } from './pass.js';
import { keyOf, union, type States } from './states.js';

/** Where a fill runs, and the name of the copy that is made for there. */
export interface NamedUse extends Use {
  readonly name: string;
}

/** A set of facts for each subject. Both are plain data, and sets only grow. */
export interface Facts<Subject, Fact> {
  about(subject: Subject): readonly Fact[];
  add(subject: Subject, facts: readonly Fact[]): void;
}

/** A fill or a partial by its name, and the `placeOf` where it runs. */
type Run = readonly [name: string, place: string];

interface Entry {
  facts: States;
  readonly keys: Set<string>;
}

export class Knowledge {
  readonly usesOfFill = this.#table<string, NamedUse>();
  /** Where an include whose name is a value may run any fill. */
  readonly usesOfAnyFill = this.#table<null, Use>();
  readonly endsOfFill = this.#table<Run, unknown>();
  /** Whether a fill ends the unit that it would be part of. */
  readonly leavesUnit = this.#table<Run, true>();
  /** Where an inline partial runs its caller's block. */
  readonly blockUsesOfFill = this.#table<string, Use>();
  readonly endsOfPartial = this.#table<Run, unknown>();
  readonly blockUsesOfPartial = this.#table<Run, Use>();
  /** A format's own: see `Hindsight`. */
  readonly hindsight = this.#table<readonly [subject: string, fact: string], true>();

  readonly #asked = new Set<Entry>();
  #isOutdated = false;

  /** Facts are compared by their text, so `spend` is told of each that is made. */
  constructor(private readonly spend: (key: string) => void) {}

  untilSettled<Result>(walk: () => Result): Result {
    for (;;) {
      this.#asked.clear();
      this.#isOutdated = false;
      const result = walk();
      if (!(this.#isOutdated as boolean)) return result;
    }
  }

  #table<Subject, Fact>(): Facts<Subject, Fact> {
    const entries = new Map<string, Entry>();
    const paidKeyOf = (values: readonly unknown[]): string => {
      const key = keyOf(values);
      this.spend(key);
      return key;
    };
    const entryOf = (subject: Subject): Entry => {
      const key = paidKeyOf([subject]);
      if (!entries.has(key)) entries.set(key, { facts: [], keys: new Set() });
      return entries.get(key)!;
    };
    return {
      about: (subject) => {
        const entry = entryOf(subject);
        this.#asked.add(entry);
        return entry.facts as Fact[];
      },
      add: (subject, facts) => {
        const entry = entryOf(subject);
        const news = facts.filter((fact) => !entry.keys.has(paidKeyOf([fact])));
        if (news.length === 0) return;
        entry.facts = union(entry.facts, news);
        paidKeyOf(entry.facts);
        for (const fact of news) entry.keys.add(keyOf([fact]));
        this.#isOutdated ||= this.#asked.has(entry);
      },
    };
  }
}
