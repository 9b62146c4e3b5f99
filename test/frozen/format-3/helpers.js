export const loud = (text) => `${text}!`;

export function boxed(options) {
  const text = options.fn(this);
  return typeof text === 'string' ? `[${text}]` : text.then((settled) => `[${settled}]`);
}
