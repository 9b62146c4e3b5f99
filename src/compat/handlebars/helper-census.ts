import { ownKey } from '../../runtime/data/member.js';
import { isBuiltIn } from './built-ins.js';
import { signatureOfHelper } from './helper-signature.js';

type Helpers = Readonly<Record<string, unknown>>;

/** All about a helper that code depends on. Which function it is does not count. */
function kindOf(helpers: Helpers, name: string): string {
  const helper = ownKey(helpers, name);
  if (typeof helper !== 'function') return helper ? 'value' : '';
  const { arity, usesThis, onlyRunsBlocks } = signatureOfHelper(helper);
  return isBuiltIn(helper, name) ? 'built in' : `${arity} ${usesThis} ${onlyRunsBlocks}`;
}

/** The helpers that a template was compiled for, under the names that it mentions. */
export class HelperCensus {
  readonly #names: readonly string[];
  readonly #kinds: readonly string[];
  /** The last helpers that fitted: all of them if they are few, since those are quicker to go through. */
  #keys: readonly string[] = [];
  #values: readonly unknown[] = [];
  #isWhole = false;

  constructor(names: Iterable<string>, helpers: Helpers) {
    this.#names = [...names];
    this.#kinds = this.#names.map((name) => kindOf(helpers, name));
    this.#remember(helpers);
  }

  fits(helpers: Helpers): boolean {
    if (this.#isUnchanged(helpers)) return true;
    const fits = this.#names.every((name, index) => kindOf(helpers, name) === this.#kinds[index]);
    if (fits) this.#remember(helpers);
    return fits;
  }

  #remember(helpers: Helpers): void {
    const keys = Object.keys(helpers);
    this.#isWhole = keys.length < this.#names.length * 3;
    this.#keys = this.#isWhole ? keys : this.#names;
    this.#values = this.#keys.map((key) => helpers[key]);
  }

  #isUnchanged(helpers: Helpers): boolean {
    const keys = this.#keys;
    const values = this.#values;
    let index = 0;
    if (this.#isWhole) {
      for (const key in helpers)
        if (key !== keys[index] || helpers[key] !== values[index++]) return false;
    } else {
      while (index < keys.length && helpers[keys[index]!] === values[index]) index++;
    }
    return index === keys.length;
  }
}
