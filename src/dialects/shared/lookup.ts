import type { Lookup } from '../../ir/expressions.js';
import { searchAliased, type Step } from '../../runtime/data/lookup.js';
import { searchPath } from '../../runtime/data/paths.js';
import { failUnknown } from '../../runtime/errors/unknown-key.js';

interface LookupRules extends Pick<
  Lookup,
  'alias' | 'requiresPath' | 'dataIsItem' | 'lambda' | 'rawBody'
> {
  readonly requiresName: boolean;
}

/** A lookup of `name`, or of the current item, and then of each step in `path`. */
export function lookup(
  name: string | undefined,
  path: readonly Step[],
  rules: LookupRules,
): Lookup {
  const { alias, requiresName, requiresPath, dataIsItem, lambda, rawBody } = rules;
  const isPath = name === undefined || path.length > 0;
  const search = isPath ? searchPath : alias === undefined ? undefined : searchAliased;
  const onMissing = requiresName && name !== undefined ? failUnknown : undefined;
  return {
    type: 'lookup',
    name,
    alias,
    onMissing,
    search,
    path,
    requiresPath,
    dataIsItem,
    lambda,
    call: lambda?.call,
    rawBody,
  };
}
