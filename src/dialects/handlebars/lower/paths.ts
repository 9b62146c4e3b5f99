import {
  ABSENT,
  call,
  literal,
  SCOPE,
  type Expression,
  type Variable,
} from '../../../ir/expressions.js';
import { operation } from '../../../ir/traits.js';
import { isNewContext, outerContext } from '../../../runtime/calls/contexts.js';
import { variablesOf } from '../../../runtime/data/variables.js';
import type { Literal, Path } from '../syntax/tree.js';
import { thisIn, type Place } from './place.js';
import type { Step } from './rules.js';

/** Where a name is wanted, a literal is one. */
export function asPath(name: Path | Literal): Path {
  if (name.type === 'PathExpression') return name;
  const original = `${name.original}`;
  return {
    type: 'PathExpression',
    data: false,
    depth: 0,
    parts: [original],
    original,
    start: name.start,
    end: name.end,
  };
}

/** Whether a path says which context it starts in. Handlebars takes any word that ends in `this` so. */
export const isScoped = ({ original }: Pick<Path, 'original'>): boolean =>
  /^\.|this\b/.test(original);

export const isSimple = (path: Pick<Path, 'original' | 'parts' | 'depth'>): boolean =>
  path.parts.length === 1 && path.depth === 0 && !isScoped(path);

/** The block parameter that a path starts at. */
export function parameterOf(path: Path, innermost: Place): Expression | undefined {
  for (let place: Place | undefined = innermost; place; place = place.outer) {
    const parameter = place.parameters.find(({ name }) => name === path.parts[0]);
    if (!parameter || path.depth > 0 || isScoped(path)) continue;
    if (!place.isScope) return ABSENT;
    place.template.readParameters.add(parameter);
    return parameter;
  }
  return undefined;
}

const MOST_INLINE_DEPTH = 3;

/** The scopes that a place sees, in the form that `contextsOf` takes. */
function countedAt(innermost: Place): string {
  let counted = '';
  for (let place: Place | undefined = innermost; place; place = place.outer) {
    const { replacesNull, isHidden, isScope } = place;
    if (replacesNull && !isHidden) counted += '?';
    // The scope of an else only repeats its item, which the `?` has counted.
    if (isScope) counted += isHidden || replacesNull ? '0' : '1';
  }
  return innermost.template.rules.partialsSeeOuterContexts ? counted + '*' : counted;
}

/** How many scopes lie around a place before one that is hidden. */
function scopesInView(innermost: Place): number {
  let count = 0;
  for (let place: Place | undefined = innermost; place; place = place.outer) {
    if (place.isScope && place.isHidden) break;
    count += +place.isScope;
  }
  return count;
}

/** `../` counts contexts that differ. As a rule each scope's does, and it is then a known scope. */
function contextAt(depth: number, place: Place): Expression {
  const counted = countedAt(place);
  const searched = call(operation({ outerContext }), SCOPE, literal(depth), literal(counted));
  if (depth >= counted.length && !counted.endsWith('*')) return ABSENT;
  const inView = scopesInView(place);
  if (depth > MOST_INLINE_DEPTH || depth >= inView) return searched;
  const itemAt = (up: number): Expression => ({ type: 'item', up });
  // The wanted item must be new too: if it is loosely equal to the next, that one is the context.
  const last = Math.min(depth + 1, inView - 1);
  let test: Expression = call(operation({ isNewContext }), itemAt(last - 1), itemAt(last));
  for (let up = last - 1; up > 0; up--)
    test = {
      type: 'choice',
      test: call(operation({ isNewContext }), itemAt(up - 1), itemAt(up)),
      then: test,
      otherwise: ABSENT,
    };
  return { type: 'choice', isShortcut: true, test, then: itemAt(depth), otherwise: searched };
}

const isVariable = (name: string | undefined): name is Variable =>
  /^(index|key|first|last|root)$/.test(name ?? '');

/** `strict` requires a tag's own `name`, and `strict: 'all'` an `argument` too. */
export type Use = 'name' | 'argument' | 'test';

export function lowerPath(path: Path, place: Place, use: Use): Expression {
  const { rules, hasLentVariables } = place.template;
  const { depth, data } = path;
  // Handlebars takes an empty name for the context.
  const parts = path.parts[0] === '' ? [] : path.parts;
  const [first] = parts;
  const parameter = parameterOf(path, place);
  const stepOf = (index: number): Step => {
    const isLast = index === parts.length - 1;
    return {
      path,
      isLast,
      isWanted: use === 'name' && isLast,
      isArgument: use === 'argument',
      startsAtParameter: !!parameter,
    };
  };
  const stepAt = (index: number): ReturnType<typeof rules.step> => rules.step(stepOf(index));
  const follow = (start: Expression, from: number): Expression =>
    parts.reduce<Expression>(
      (holder, name, index) =>
        index < from ? holder : { type: 'member', holder, name, ...stepAt(index) },
      start,
    );

  if (parameter) return follow(parameter, 1);
  if (data && first !== undefined) {
    if (
      depth === 0 &&
      isVariable(first) &&
      !hasLentVariables &&
      (first === 'root' || !stepAt(0).isRequired)
    )
      return follow({ type: 'position', part: first }, 1);
    const outwards = Array<string>(depth).fill('_parent');
    const step = rules.step({ path, isLast: true, isWanted: false });
    return follow(
      outwards.reduce<Expression>(
        (holder, name) => ({ type: 'member', holder, name, ...step }),
        call(operation({ variablesOf }), SCOPE),
      ),
      0,
    );
  }
  if (depth > 0) return follow(contextAt(depth, place), 0);
  if (first !== undefined && rules.search && !isScoped(path))
    return follow(rules.search(first, stepOf(0), countedAt(place)), 1);
  return follow(thisIn(place), 0);
}
