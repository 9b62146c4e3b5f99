import { ABSENT, call, SCOPE, type Expression, type Variable } from '../../../ir/expressions.js';
import { operation } from '../../../ir/traits.js';
import { variablesOf } from '../../../runtime/data/variables.js';
import type { Literal, Path } from '../syntax/tree.js';
import { levelsAt, outerItemAt } from './outer-items.js';
import { thisIn, type Nesting } from './nesting.js';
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
export function parameterOf(path: Path, innermost: Nesting): Expression | undefined {
  for (let nesting: Nesting | undefined = innermost; nesting; nesting = nesting.outer) {
    const parameter = nesting.parameters.find(({ name }) => name === path.parts[0]);
    if (!parameter || path.depth > 0 || isScoped(path)) continue;
    if (!nesting.isScope) return ABSENT;
    nesting.template.readParameters.add(parameter);
    return parameter;
  }
  return undefined;
}

const isVariable = (name: string | undefined): name is Variable =>
  /^(index|key|first|last|root)$/.test(name ?? '');

/** `strict` requires a tag's own `name`, and `strict: 'all'` an `argument` too. */
export type Use = 'name' | 'argument' | 'test';

export function lowerPath(path: Path, nesting: Nesting, use: Use): Expression {
  const { rules, hasLentVariables } = nesting.template;
  const { depth, data } = path;
  // Handlebars takes an empty name for the context.
  const parts = path.parts[0] === '' ? [] : path.parts;
  const [first] = parts;
  const parameter = parameterOf(path, nesting);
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
  if (depth > 0) return follow(outerItemAt(depth, nesting), 0);
  if (first !== undefined && rules.search && !isScoped(path))
    return follow(rules.search(first, stepOf(0), levelsAt(nesting)), 1);
  return follow(thisIn(nesting), 0);
}
