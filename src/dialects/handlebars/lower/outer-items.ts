// `../` leads to the next item outwards that differs from the current one. Which scope holds that
// is known only while rendering, since a block may run on the item that it stands in.
import { ABSENT, call, literal, SCOPE, type Expression } from '../../../ir/expressions.js';
import { operation } from '../../../ir/traits.js';
import { isNewContext, outerItem, type Level } from '../../../runtime/calls/contexts.js';
import type { Nesting } from './nesting.js';

const MOST_INLINE_DEPTH = 3;

/** What a tag sees around it, innermost first. */
export function levelsAt(innermost: Nesting): Level[] {
  const levels: Level[] = [];
  for (let each: Nesting | undefined = innermost; each; each = each.outer) {
    const { replacesNull, isHidden, isScope } = each;
    if (replacesNull && !isHidden) levels.push('passed');
    // The scope of an else only repeats the item that was passed on.
    if (isScope) levels.push(isHidden || replacesNull ? 'hidden' : 'scope');
  }
  if (innermost.template.rules.partialsSeeOuterContexts) levels.push('rest');
  return levels;
}

/** How many scopes lie around a tag before one that it cannot see. */
const scopesInView = (nesting: Nesting | undefined): number =>
  !nesting || (nesting.isScope && nesting.isHidden)
    ? 0
    : +nesting.isScope + scopesInView(nesting.outer);

/** The item that so many `../` lead to. */
export function outerItemAt(depth: number, nesting: Nesting): Expression {
  const levels = levelsAt(nesting);
  if (depth >= levels.length && levels.at(-1) !== 'rest') return ABSENT;
  const searched = call(operation({ outerItem }), SCOPE, literal(depth), literal(levels));
  const inView = scopesInView(nesting);
  if (depth > MOST_INLINE_DEPTH || depth >= inView) return searched;
  // As a rule each scope's item is new, and the wanted one is then that of a known scope. It must
  // differ from the next as well: of two that are loosely equal, the outer one counts.
  const test = allDiffer(Math.min(depth + 1, inView - 1));
  return { type: 'choice', isShortcut: true, test, then: itemAt(depth), otherwise: searched };
}

const itemAt = (up: number): Expression => ({ type: 'item', up });

/** Whether each item, up to that `last` scopes out, differs from the one within it. */
function allDiffer(last: number): Expression {
  const differs = call(operation({ isNewContext }), itemAt(last - 1), itemAt(last));
  return last === 1
    ? differs
    : { type: 'choice', test: allDiffer(last - 1), then: differs, otherwise: ABSENT };
}
