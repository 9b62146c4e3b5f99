export interface Sight {
  readonly usesThis: boolean;
  /** How many arguments it can see. Past that, it needs no options. */
  readonly arity: number;
}

export const SEES_ALL: Sight = { arity: Infinity, usesThis: true };

// Plain names only: a default or a rest parameter would not count towards `length`.
const plainParameters = /^(?:[\w$\s*]*\([\w$\s,]*\)|[\w$\s]+=>)/;

const known = /* @__PURE__ */ new WeakMap<object, Sight>();

/** What a function can see of a call, as far as its source shows. Making the rest would be wasted. */
export function sightOf(helper: object): Sight {
  let sight = known.get(helper);
  if (!sight) {
    const source = Function.prototype.toString.call(helper);
    const [parameters] = plainParameters.exec(source) ?? [];
    const isOpaque =
      parameters === undefined ||
      /\barguments\b|\beval\b|\bsuper\b|\\u|\[native code]/.test(source);
    sight = isOpaque
      ? SEES_ALL
      : {
          arity: parameters.replace(/^.*\(|^async (?!=>)/s, '').match(/[\w$]+/g)?.length ?? 0,
          usesThis: /\bthis\b/.test(source),
        };
    known.set(helper, sight);
  }
  return sight;
}

// For a stored module, which meets its helpers only once it runs.

export const ignoresThis = (helper: object): boolean =>
  typeof helper === 'function' && !sightOf(helper).usesThis;

export const ignoresPast = (helper: object, count: number): boolean =>
  typeof helper === 'function' && sightOf(helper).arity <= count;
