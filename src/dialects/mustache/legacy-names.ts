// How mustache.js finds a name, less what would let a template run code or change its data.
import type { Lookup } from '../../ir/expressions.js';
import type { RawBody } from '../../runtime/lambdas.js';
import { member, missing, ownerOf, type Fields } from '../../runtime/data/member.js';
import type { Scope } from '../../runtime/data/scope.js';
import { Plain } from '../../runtime/data/fields.js';
import type { Search } from '../../runtime/data/lookup.js';

const readOnlyMethod =
  /^(get(UTC)?(FullYear|Year|Month|Date|Day|Hours|Minutes|Seconds|Milliseconds|Time|TimezoneOffset)|to\w*String|toJSON|to(Fixed|Precision|Exponential|Sorted|Reversed)|to(Locale)?(Upper|Lower)Case|trim(Start|End)?|valueOf|join|flat|slice)$/;

/** As `member`, and from a built-in prototype its plain values and the methods that only read. */
function legacyMember(holder: unknown, name: string): unknown {
  const found = member(holder, name);
  if (found !== missing || typeof holder !== 'object') return found;
  const owner = ownerOf(holder, name);
  // The last prototype is Object's, in whatever realm.
  if (!owner || Object.getPrototypeOf(owner) === null) return missing;
  const value = (holder as Fields)[name];
  // An object could lead anywhere, as a DOM node's do to the window.
  const isHarmless =
    typeof value === 'function' ? readOnlyMethod.test(name) : Object(value) !== value;
  return isHarmless ? value : missing;
}

/** A scope answers only if it holds the whole of a dotted name, and a string answers no plain one. */
export function legacyLookup(text: string, call: Lookup['call'], rawBody?: RawBody): Lookup {
  const lookup = { type: 'lookup', path: [], dataIsItem: true, call, rawBody } as const;
  if (text === '.') return { ...lookup, search: ({ item }) => item };
  const steps = text.indexOf('.') > 0 ? text.split('.') : [text];
  const search: Search = (innermost, reference) => {
    let { trail } = reference;
    for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
      let found = scope.item;
      if (steps.length === 1 && typeof found !== 'object' && typeof found !== 'function') continue;
      // The trail starts in the first scope that has the name.
      const known = trail && ownerOf(found, steps[0]!) ? trail : undefined;
      if (known) trail = undefined;
      let isKnown = known !== undefined;
      for (let index = 0; index < steps.length && found !== missing; index++) {
        const value = known?.[index];
        isKnown &&= value !== Plain && (value !== undefined || typeof found === 'object');
        if (!isKnown) found = legacyMember(found, steps[index]!);
        else found = value === undefined && !ownerOf(found, steps[index]!) ? missing : value;
      }
      if (found !== missing) return found;
    }
    return undefined;
  };
  return { ...lookup, name: steps[0], path: steps.slice(1), search, hasOwnRules: true };
}
