export const sum = (a, b, { hash }) => a + b + (hash.more ?? 0);

export function twice({ fn, inverse }) {
  return fn(this, { blockParams: [1], data: { step: 'one' } }) + inverse(this) + fn(this);
}
