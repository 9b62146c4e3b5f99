/** Which parts of a call a helper can read. */
export interface Signature {
  readonly usesThis: boolean;
  /** How many arguments it can read. If a tag gives that many, no options object need be made. */
  readonly arity: number;
  /** Whether its last parameter and its `this` stand only in calls such as `options.fn(this)`. */
  readonly onlyRunsBlocks?: boolean;
}

export const READS_EVERYTHING: Signature = { arity: Infinity, usesThis: true };

// Plain names only: a default or a rest parameter would not count towards `length`.
const plainParameters = /^(?:[\w$\s*]*\([\w$\s,]*\)|[\w$\s]+=>)/;

const known = /* @__PURE__ */ new WeakMap<object, Signature>();

/** As the usual helper that compares does. A function within it could have another `this`, or run later. */
function onlyRunsBlocks(body: string, options = ''): boolean {
  const others = body.replace(
    /(?<![\w$.#]|\.\s+)([\w$]+)\.(fn|inverse)\(this\)/g,
    (call, holder) => (holder === options ? '' : call),
  );
  const opensObject = /(?<!^\s*|\)\s*|\b(else|try|finally|do)\s*|\$)\{/;
  return (
    others !== body &&
    !others.split(/[^\w$]+/).includes(options) &&
    !/=>|\b(this|function|class|with|yield)\b/.test(others) &&
    !opensObject.test(others)
  );
}

/** Read from the function's source. Where that leaves any doubt, it counts as reading everything. */
export function signatureOf(helper: object): Signature {
  let signature = known.get(helper);
  if (!signature) {
    const source = Function.prototype.toString.call(helper);
    const [parameters] = plainParameters.exec(source) ?? [];
    const isOpaque =
      parameters === undefined ||
      /\barguments\b|\beval\b|\bsuper\b|\\u|\[native code]/.test(source);
    const names = parameters?.replace(/^.*\(|^async (?!=>)/s, '').match(/[\w$]+/g) ?? [];
    signature = isOpaque
      ? READS_EVERYTHING
      : {
          arity: names.length,
          usesThis: /\bthis\b/.test(source),
          onlyRunsBlocks: onlyRunsBlocks(source.slice(parameters.length), names.at(-1)),
        };
    known.set(helper, signature);
  }
  return signature;
}

// For a stored module, which meets its helpers only once it runs.

export const ignoresThis = (helper: object): boolean =>
  typeof helper === 'function' && !signatureOf(helper).usesThis;

export const ignoresPast = (helper: object, count: number): boolean =>
  typeof helper === 'function' && signatureOf(helper).arity <= count;
