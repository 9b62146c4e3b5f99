// A value that is still to come. A chain of Promises would do, but each link of that costs a
// turn of the microtask queue, and a tag has several. These call on at once.
import { isThenable } from '../data/promises.js';

type Listener = (source: Pending) => void;

/** Nobody need handle its failure, which is reported only where the render reaches it. */
export class Pending implements PromiseLike<unknown> {
  state: 'waiting' | 'done' | 'failed' = 'waiting';
  /** Its value, or its error. */
  result: unknown = undefined;
  #listener: Listener | undefined = undefined;
  /** Most have one listener only. */
  #others: Listener[] | undefined = undefined;

  /** `blame` makes the error for a rejection. */
  static of(thenable: PromiseLike<unknown>, blame?: (cause: unknown) => unknown): Pending {
    const pending = new Pending();
    Promise.resolve(thenable).then(
      (value) => pending.settle('done', value),
      (cause: unknown) => pending.settle('failed', blame ? blame(cause) : cause),
    );
    return pending;
  }

  settle(state: 'done' | 'failed', result: unknown): void {
    const listener = this.#listener;
    const others = this.#others;
    this.state = state;
    this.result = result;
    this.#listener = this.#others = undefined;
    listener?.(this);
    if (others) for (const other of others) other(this);
  }

  /** Takes a value, or goes the way of one that is still to come. */
  resolve(value: unknown): void {
    if (!isThenable(value)) return this.settle('done', value);
    const other = value instanceof Pending ? value : Pending.of(value);
    other.listen(({ state, result }) => this.settle(state as 'done' | 'failed', result));
  }

  listen(listener: Listener): void {
    if (this.state !== 'waiting') listener(this);
    else if (this.#listener) (this.#others ??= []).push(listener);
    else this.#listener = listener;
  }

  then<Done = unknown, Failed = never>(
    onDone?: ((value: unknown) => Done | PromiseLike<Done>) | null,
    onFailed?: ((error: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<Done | Failed> {
    const promise = new Promise((resolve, reject) =>
      this.listen(({ state, result }) => (state === 'done' ? resolve : reject)(result)),
    );
    return promise.then(onDone, onFailed);
  }
}
