// What the checks need to know of any call.
import type { Expression, Invoke } from '../../ir/expressions.js';
import type { Traits } from '../../ir/traits.js';

export type Plain = string | number | boolean | null | undefined;

export const isPlain = (value: unknown): value is Plain =>
  value == null || /^(string|number|boolean)$/.test(typeof value);

/** Without any shortcut around it. */
export const plainly = (value: Expression): Expression =>
  value.type === 'choice' ? plainly(value.otherwise) : value;

/** A call of a helper, or of a function in the data. */
export function asHelperCall(value: Expression): Invoke | undefined {
  const plain = plainly(value);
  return plain.type === 'invoke' && plain.kind === 'helper' ? plain : undefined;
}

/** A call of the library as a helper: its traits, and the arguments that the tag writes. */
export function asLibraryCall(
  value: Expression,
): (Traits & { readonly args: readonly Expression[] }) | undefined {
  const plain = plainly(value);
  return plain.type === 'invoke' && plain.kind === 'library'
    ? { ...plain.call, args: plain.args }
    : undefined;
}
