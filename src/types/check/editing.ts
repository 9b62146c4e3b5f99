// Code that checks nothing. It gives an editor something to complete, explain or open, with or
// without a `@data` comment.
import { isMissing, type Program } from '../../ir/program.js';
import { walk } from '../../ir/walk.js';
import type { Span } from '../../runtime/errors/span.js';
import { all, aside, key, listed, literal, quiet, spanWithin, ts, type Code } from './code.js';
import type { Checker, Surroundings } from './environment.js';

/**
 * It must come before the checks, since an editor completes a place from the first code that stands
 * for it. Where there are checks, they explain the user's own helpers, and offer a bare name's.
 */
export function mentionsCode(
  { mentions, helperNames, knownHelpers }: Surroundings,
  isChecked: boolean,
): Code {
  if (mentions.length === 0) return all([]);
  const reads = mentions.flatMap(({ kind, name, at }) => {
    if (kind === 'variable') return ts`void $.variables${key(name, at, 'explain')};\n`;
    if (kind === 'maybeHelper' && isChecked) return [];
    const isExplained = kind === 'helper' && !(isChecked && helperNames.includes(name));
    return ts`void $callable${key(name, at, isExplained ? 'explain' : 'offer')};\n`;
  });
  const known = knownHelpers.map(literal);
  return quiet(
    ts`const $callable = $.allHelpers(${listed([ts`$helpers`, ...known])});\n${all(reads)}`,
  );
}

/** Where a bare name may yet become a helper's, an editor offers the helpers beside the `fields`. */
export function offerHelpers(
  fields: Code,
  name: string,
  at: Span | undefined,
  checker: Checker,
): void {
  if (at && checker.bareNames.has(at[1]))
    checker.pending.push(
      quiet(ts`void $.both(${aside(fields)}, $callable)${key(name, at, 'offer')};\n`),
    );
}

/** An import for each include, which makes the partial's file the definition of its name. */
export function linksCode({ main }: Program, { pathOf }: Surroundings): Code {
  const imports: Code[] = [];
  walk(main.body, (node) => {
    const path = node.type === 'include' && !isMissing(node.target) && pathOf(node.target);
    const from = path && spanWithin(node.span, node.name);
    if (from) imports.push(ts`import type {} from ${{ ...literal(path), from, use: 'link' }};\n`);
  });
  return quiet(all(imports));
}
