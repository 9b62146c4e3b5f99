import { isProblem, type Problem } from './report.js';

/** Gathers problems. A fault in a partial is met through each of its users, and kept once. */
export class Problems {
  readonly #byPlace = new Map<string, Problem>();

  get all(): Problem[] {
    return [...this.#byPlace.values()];
  }

  add(problems: readonly Problem[]): void {
    for (const problem of problems) {
      const { filename, line, column, reason } = problem;
      const place = JSON.stringify([filename, line, column, reason.split('. Did you mean')[0]]);
      const known = this.#byPlace.get(place);
      if (!known || problem.message.length < known.message.length)
        this.#byPlace.set(place, problem);
    }
  }

  hasOneAt({ filename, line, column }: Problem): boolean {
    return this.all.some(
      (each) => each.filename === filename && each.line === line && each.column === column,
    );
  }

  /** The result of `work`, or nothing if it throws a problem. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      return this.take(error);
    }
  }

  /** Keeps a problem, and throws any other error. */
  readonly take = (error: unknown): undefined => {
    if (!isProblem(error)) throw error;
    this.add([error]);
  };
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;
