// The built-in helpers, for programs that call or wrap them. Templates get control flow instead.
import { keysOf } from '../../runtime/calls/blocks.js';
import type { HelperOptions } from '../../runtime/calls/options.js';
import { inheriting } from '../../runtime/data/variables.js';
import { isIterable, readItems } from '../../runtime/data/iterables.js';
import { Exception } from './exception.js';
import type { HelperDeclareSpec, Logger } from './types.js';
import { Utils } from './utils.js';

const names = new WeakMap<object, string>();

export const isBuiltIn = (helper: unknown, name: string): boolean =>
  names.get(helper as object) === name;

export function valuesOf(object: unknown): readonly unknown[] | undefined {
  if (typeof object !== 'object' || object === null) return undefined;
  if (Array.isArray(object)) return object as unknown[];
  return isIterable(object)
    ? readItems(object, Infinity, true)
    : Object.values<unknown>(object as Record<string, unknown>);
}

export const missingHelper = (name: string): string => `Missing helper: "${name}"`;

const resultOf = (value: unknown, self: unknown): unknown =>
  typeof value === 'function' ? value.call(self) : value;

function onlyArgument(name: string, args: readonly unknown[]): [unknown, HelperOptions] {
  if (args.length !== 2) throw new Exception(`#${name} requires exactly one argument`);
  return args as [unknown, HelperOptions];
}

function each(this: unknown, given: unknown, options?: HelperOptions): string {
  if (!options) throw new Exception('Must pass iterator to #each');
  const object = resultOf(given, this);
  const values = valuesOf(object) ?? [];
  if (values.length === 0) return options.inverse(this);
  const keys = keysOf(object);
  const data = options.data && inheriting(options.data);
  return values.reduce<string>((out, item, index) => {
    const key = keys ? keys[index] : index;
    if (data)
      Object.assign(data, { key, index, first: index === 0, last: index === values.length - 1 });
    return out + options.fn(item, { data, blockParams: [item, key] });
  }, '');
}

/** `engine` is read on each call, since programs replace its members. */
export function builtInHelpers(
  engine: () => { helpers: HelperDeclareSpec; log: Logger['log'] },
): HelperDeclareSpec {
  const helpers: HelperDeclareSpec = {
    blockHelperMissing(value: unknown, options: HelperOptions) {
      if (Array.isArray(value) && value.length > 0)
        return engine().helpers.each!(value, options) as string;
      if (value == null || value === false || Array.isArray(value)) return options.inverse(this);
      return options.fn(value === true ? this : value, options);
    },
    each,
    helperMissing(...args: unknown[]) {
      if (args.length > 1) throw new Exception(missingHelper((args.at(-1) as HelperOptions).name));
    },
    if(...args: unknown[]) {
      const [given, { fn, inverse, hash }] = onlyArgument('if', args);
      const value = resultOf(given, this);
      return (value || hash.includeZero) && !Utils.isEmpty(value) ? fn(this) : inverse(this);
    },
    unless(...args: unknown[]) {
      const [value, { fn, inverse, hash }] = onlyArgument('unless', args);
      return engine().helpers.if!.call(this, value, { fn: inverse, inverse: fn, hash }) as string;
    },
    log(...args: unknown[]) {
      const { hash, data } = args.pop() as HelperOptions;
      engine().log((hash.level ?? data?.level ?? 1) as number, ...args);
    },
    lookup: (holder: unknown, key: unknown, options: HelperOptions) =>
      holder && options.lookupProperty(holder, key),
    with(...args: unknown[]) {
      const [given, { fn, inverse, data }] = onlyArgument('with', args);
      const value = resultOf(given, this);
      return Utils.isEmpty(value) ? inverse(this) : fn(value, { data, blockParams: [value] });
    },
  };
  for (const [name, helper] of Object.entries(helpers)) names.set(helper, name);
  return helpers;
}
