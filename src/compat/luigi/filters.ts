import { filters as table } from '../../dialects/luigi/filters.js';
import { applyBuiltin, builtinFilter } from '../../dialects/shared/filters.js';
import { member } from '../../runtime/data/member.js';
import { NOWHERE } from '../../runtime/errors/span.js';
import { toText } from '../../runtime/text.js';
import { asLuigiError, UnknownFilterError } from './errors.js';

// A method's parameters are bivariant, so a filter may declare the types that it expects.
interface FilterSignature<Template> {
  call(value: unknown, args: string[], row: unknown, template: Template | undefined): unknown;
}

/** Its last argument is the template that runs it, if there is one. */
export type Filter<Template = unknown> = FilterSignature<Template>['call'];

export type FilterMap<Template = unknown> = Record<string, Filter<Template>>;

/** Dialect's filters in the form of a user's. Templates call the real ones directly. */
export const builtins: ReadonlyMap<string, (value: unknown, args?: string[]) => unknown> = new Map(
  Array.from(table, ([name, entry]) => [
    name,
    (value, args = []) => {
      try {
        const filter = builtinFilter(entry, { name, args }, NOWHERE);
        return applyBuiltin(filter, value, toText);
      } catch (error) {
        throw asLuigiError(error, '');
      }
    },
  ]),
);

/** Counts changes to `FILTERS`, so that a run need not look at each filter that it uses. */
export const changes = { count: 0 };

export const FILTERS = new Proxy<FilterMap>(Object.fromEntries(builtins), {
  defineProperty(target, name, descriptor) {
    changes.count++;
    return Reflect.defineProperty(target, name, descriptor);
  },
  deleteProperty(target, name) {
    changes.count++;
    return Reflect.deleteProperty(target, name);
  },
});

export function findFilter(name: string, own: FilterMap | null | undefined): Filter | undefined {
  return [member(own, name), member(FILTERS, name)].find((found) => typeof found === 'function') as
    Filter | undefined;
}

export function unknownFilter(name: string): never {
  throw new UnknownFilterError(name);
}
