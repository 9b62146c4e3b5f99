// Which inherited members a render may read.
import { countsAsOwn } from '../../runtime/data/fields.js';
import type { Fields } from '../../runtime/data/member.js';
import { logger } from './logger.js';
import type { RuntimeOptions } from './types.js';

// These stay hidden unless they are allowed by name.
const dangerous = {
  method: /^(constructor|__(define|lookup)[GS]etter__)$/,
  property: /^__proto__$/,
};

const MOST_WARNINGS = 1000;

export const warned = new Set<string>();

function isAllowed(name: string, kind: 'method' | 'property', options: RuntimeOptions): boolean {
  const [byName = {}, byDefault] =
    kind === 'method'
      ? [options.allowedProtoMethods, options.allowProtoMethodsByDefault]
      : [options.allowedProtoProperties, options.allowProtoPropertiesByDefault];
  if (Object.hasOwn(byName, name) && byName[name] !== undefined) return byName[name] === true;
  if (dangerous[kind].test(name)) return false;
  if (byDefault === undefined && !warned.has(name) && warned.size < MOST_WARNINGS) {
    warned.add(name);
    const option = `allowProto${kind === 'method' ? 'Methods' : 'Properties'}ByDefault`;
    logger.log(
      'error',
      `flong/handlebars: the inherited ${kind} "${name}" is hidden. Set the runtime option ${option} to true to read it, or to false to end this warning.`,
    );
  }
  return Boolean(byDefault);
}

export function lookupProperty(holder: unknown, key: unknown, options: RuntimeOptions): unknown {
  // Made once, so that the name which is checked is the one that was read.
  const name = typeof key === 'symbol' ? key : String(key);
  const value = (holder as Fields)[name as string];
  if (value == null || countsAsOwn(holder as object, name)) return value;
  return isAllowed(String(name), typeof value === 'function' ? 'method' : 'property', options)
    ? value
    : undefined;
}
