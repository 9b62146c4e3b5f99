/** Such as `Date` or `Map`. Unlike `instanceof`, it also tells an object from another realm. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);
