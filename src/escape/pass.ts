import type { Body, Node, Print } from '../ir/nodes.js';
import type { Program, LinkedTemplate } from '../ir/program.js';
import { providedNames } from '../ir/walk.js';
import { tooLarge, unsafePlace } from '../runtime/errors/catalogue.js';
import type { Source, Span } from '../runtime/errors/span.js';
import type { TemplateError } from '../runtime/errors/template-error.js';
import { isDeadEnd, namingCause, refusedLine } from './causes.js';
import { Refusal, type Format, type Hindsight, type Risk, type ValueSite } from './format.js';
import { Knowledge } from './knowledge.js';
import { union, type States } from './states.js';

/** What surrounds a body, beside the reader's state. */
export interface Context {
  /** The kind of the unit that is being gathered around it. */
  readonly unit: string | undefined;
  /** What its line starts print, and what a back end puts before each of its lines. Empty where the format does not care. */
  readonly margin: string;
  readonly indent: string;
  /** Whether it is in a helper's block, and that block in the unit. */
  readonly isSeenByHelper?: true;
}

export const OUTERMOST: Context = { unit: undefined, margin: '', indent: '' };

/** A place where a template runs a fill that its includer gives it. */
export interface Use {
  readonly states: States;
  /** Tells apart the tags that print a caller's block, since all such blocks have one name. */
  readonly tag?: string;
  readonly context: Context;
}

/** Some nodes, with their escapes chosen. */
export interface Walked {
  readonly nodes: readonly Node[];
  readonly end: States;
  /** The first value in them that is escaped. */
  readonly firstTag: readonly [Print, ValueSite] | undefined;
  /** Whether they run a fill, which may hold values too. */
  readonly runsFills: boolean;
  /** Whether they hold a block that their unit must judge, since it may print nothing. */
  readonly mayLeaveGap: boolean;
  /** Where they run the block that their partial was called with. */
  readonly blockUses: readonly Use[];
}

export function joined(steps: readonly Walked[], end: States): Walked {
  const uses = steps.flatMap(({ blockUses }) => blockUses);
  return {
    nodes: steps.flatMap(({ nodes }) => nodes),
    end,
    firstTag: steps.find(({ firstTag }) => firstTag)?.firstTag,
    runsFills: steps.some(({ runsFills }) => runsFills),
    mayLeaveGap: steps.some(({ mayLeaveGap }) => mayLeaveGap),
    blockUses: uses.length > 1 ? (union(uses) as Use[]) : uses,
  };
}

// Each body is walked a few times at most, unless a template was made to multiply the states.
const MOST_VISITS = 100;
const LEAST_WORK = 1_000_000;
const CHARACTERS_A_STEP = 20;

/** One run of the analysis over a program. */
export class Pass {
  /** Each partial, once for each place that it is included in. */
  readonly partials = new Map<Source, LinkedTemplate>();
  readonly errors = new Map<Node, () => TemplateError>();
  readonly risks = new Map<Node, Risk>();
  /** The names of inline partials. */
  readonly provided: ReadonlySet<string>;
  /** The includes that stand within the reach of an inline partial of their name. */
  readonly surelyProvided = new Set<Node>();
  /** Whether the code of some partial holds the width of its margin, and so fits no other. */
  countsMargins = false;
  /** The last value tag, which is to blame if the text after it is refused. */
  lastValue: Span | undefined;
  /** The fixed text that last led to a dead end. */
  deadEnd: Span | undefined;
  readonly known = new Knowledge((key) => this.spendOnKey(key));
  readonly #walked = new Map<object, Map<string, unknown>>();
  readonly #mostWork: number;
  #work = 0;

  /** A program `isLate` if it was found while rendering, so that its includer is not known. */
  constructor(
    readonly format: Format,
    readonly program: Program,
    readonly isLate: boolean,
  ) {
    this.provided = providedNames(program);
    const units = [program.main, ...program.partials.values()];
    this.#mostWork =
      LEAST_WORK + MOST_VISITS * units.reduce((sum, { source }) => sum + source.text.length, 0);
  }

  untilSettled<Result>(walk: () => Result): Result {
    return this.known.untilSettled(() => {
      this.#walked.clear();
      return walk();
    });
  }

  hindsightAt({ span: [source, start] }: Node): Hindsight {
    return {
      here: `${source.name}:${start}`,
      knows: (subject, fact) => this.known.hindsight.about([subject, fact]).length > 0,
      learn: (subject, fact) => this.known.hindsight.add([subject, fact], [true]),
    };
  }

  /** The results so far for a body or a source, by the place that it was walked from. */
  resultsOf<Result>(subject: Body | Source): Map<string, Result> {
    if (!this.#walked.has(subject)) this.#walked.set(subject, new Map());
    return this.#walked.get(subject) as Map<string, Result>;
  }

  remembered(body: Body, place: string, walk: () => Walked): Walked {
    this.spendOnKey(place);
    const results = this.resultsOf<Walked>(body);
    if (!results.has(place)) results.set(place, walk());
    return results.get(place)!;
  }

  /** Walks one node. If it is refused, the walk goes on without it, so that `check` finds every fault. */
  attempt(node: Node, states: States, walk: () => Walked): Walked {
    this.spend(states.length * 10);
    try {
      return walk();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const at = (node.type === 'text' && this.lastValue) || node.span;
      if (node.type === 'print' && !node.body) this.risks.set(node, 'this place');
      const standIn: Node = { type: 'text', span: at, text: '' };
      const deadEnd = isDeadEnd(this.format, states) ? this.deadEnd : undefined;
      this.errors.set(standIn, () => {
        const cause = node.type === 'text' ? refusedLine(this.format, node, states, '') : deadEnd;
        return unsafePlace(at, error.message + namingCause(cause, at));
      });
      return {
        ...joined([], node.type === 'text' ? [this.format.start] : states),
        nodes: [standIn],
      };
    }
  }

  /** States are compared by their text, which for includes is most of the work. */
  spendOnKey(key: string): void {
    this.spend(key.length / CHARACTERS_A_STEP);
  }

  spend(work: number): void {
    if ((this.#work += work) > this.#mostWork)
      throw tooLarge(
        [this.program.main.source, 0, 0],
        'steps to find the places of its tags',
        this.#mostWork,
      );
  }
}
