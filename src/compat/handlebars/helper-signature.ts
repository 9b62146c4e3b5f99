import { READS_EVERYTHING, signatureOf, type Signature } from '../../runtime/calls/signature.js';

const changesObject = /\+\+|--|\b(delete|assign)\b|(\.[\w$]+|\])\s*[-+*/|&?]*=(?!=)/;

/**
 * A partial's context is copied only once a helper could tell. One that changes an object may be
 * changing that context's original, and so counts as reading everything.
 */
export const signatureOfHelper = (helper: unknown): Signature =>
  typeof helper === 'function' && !changesObject.test(Function.prototype.toString.call(helper))
    ? signatureOf(helper)
    : READS_EVERYTHING;
