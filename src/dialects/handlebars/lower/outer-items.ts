// `../` leads to the next item outwards that differs from the current one. Which scope holds that
// is known only while rendering, since a block may run on the item that it stands in.
import { ABSENT, call, literal, SCOPE, type Expression } from '../../../ir/expressions.js';
import { operation } from '../../../ir/traits.js';
import { isNewContext, outerItem, type Level } from '../../../runtime/calls/contexts.js';
import type { Nesting } from './nesting.js';

const MOST_INLINE_DEPTH = 3;

const outwardsFrom = (nesting: Nesting | undefined): Nesting[] =>
  nesting ? [nesting, ...outwardsFrom(nesting.outer)] : [];

/** What a tag sees around it, innermost first. */
export function levelsAt(innermost: Nesting): Level[] {
  const levels = outwardsFrom(innermost).flatMap(({ replacesNull, isHidden, isScope }) => {
    const own: Level[] = replacesNull && !isHidden ? ['passed'] : [];
    // The scope of an else only repeats the item that was passed on.
    if (isScope) own.push(isHidden || replacesNull ? 'hidden' : 'scope');
    return own;
  });
  return innermost.template.rules.partialsSeeOuterContexts ? [...levels, 'rest'] : levels;
}

/** The item that so many `../` lead to. */
export function outerItemAt(depth: number, nesting: Nesting): Expression {
  const levels = levelsAt(nesting);
  if (depth >= levels.length && levels.at(-1) !== 'rest') return ABSENT;
  const searched = call(operation({ outerItem }), SCOPE, literal(depth), literal(levels));
  const scopes = outwardsFrom(nesting).filter(({ isScope }) => isScope);
  const inView = [...scopes, { isHidden: true }].findIndex(({ isHidden }) => isHidden);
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
