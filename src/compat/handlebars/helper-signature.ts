import { READS_EVERYTHING, signatureOf, type Signature } from '../../runtime/calls/signature.js';

const changesObject = /\+\+|--|\b(delete|assign)\b|(\.[\w$]+|\])\s*[-+*/|&?]*=(?!=)/;

const known = new WeakMap<object, Signature>();

/**
 * A partial's context is copied only once a helper could tell. One that changes an object may be
 * changing that context's original, and so counts as reading everything.
 */
export function signatureOfHelper(helper: unknown): Signature {
  if (typeof helper !== 'function') return READS_EVERYTHING;
  if (!known.has(helper))
    known.set(
      helper,
      changesObject.test(Function.prototype.toString.call(helper))
        ? READS_EVERYTHING
        : signatureOf(helper),
    );
  return known.get(helper)!;
}
