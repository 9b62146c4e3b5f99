// A fill is copied for each place that runs it, under a name of its own, so that the back ends need
// know nothing of this.
import type { Fill } from '../ir/nodes.js';
import { CALLERS_BLOCK } from '../runtime/parts.js';
import { checkSamePlace } from './blocks.js';
import { LeavesUnit, Refusal } from './format.js';
import { joined, OUTERMOST, type Pass, type Use, type Walked } from './pass.js';
import { keyOf, union, type States } from './states.js';
import { walkBody } from './walk.js';

export const isPlain = ({ format }: Pass, { states, context }: Use): boolean =>
  context.unit === undefined &&
  context.margin + context.indent === '' &&
  states.every((state) => format.isPlain(state));

export const plainUse = ({ format }: Pass): Use => ({ states: [format.start], context: OUTERMOST });

const placeOf = ({ states, context, tag }: Use): string => keyOf([states, context, tag]);

/** Whether a fill of this name was found to end the unit that it would be part of. */
const leavesUnit = (pass: Pass, name: string, use: Use): boolean =>
  pass.known.leavesUnit.about([name, placeOf(use)]).length > 0;

/** Notes that a fill may run here. Gives the name to ask for it by, and where it may end. */
export function useFill(pass: Pass, name: string, use: Use): [name: string, end: States] {
  // Templates that are found while rendering know only the plain name.
  const isAsWritten = isPlain(pass, use) || name === CALLERS_BLOCK;
  const place = placeOf(use);
  if (leavesUnit(pass, name, use)) throw new LeavesUnit();
  const own = isAsWritten ? name : `${name} in ${place}`;
  if (name !== CALLERS_BLOCK) pass.known.usesOfFill.add(name, [{ ...use, name: own }]);
  return [own, pass.known.endsOfFill.about([name, place])];
}

/** One fill for all of `uses`, which must then agree on its escapes. */
export function walkFill(
  pass: Pass,
  fill: Fill,
  name: string,
  uses: readonly Use[],
): [Fill, Walked] {
  const states = union(...uses.map((use) => use.states));
  const { context } = uses[0]!;
  const walked = pass.attempt({ type: 'lineStart', span: fill.span }, states, () => {
    if (uses.some((use) => keyOf([use.context]) !== keyOf([context])))
      throw new Refusal(
        'the partial prints this block in places that differ too much. Use an inline partial instead.',
      );
    for (const use of uses) {
      const place = placeOf(use);
      try {
        const { end } = walkBody(pass, fill.body, use.states, context);
        checkSamePlace(
          pass,
          use.states,
          union(use.states, end),
          'this block starts and ends in different places',
        );
        pass.known.endsOfFill.add([fill.name, place], end);
      } catch (error) {
        if (!(error instanceof LeavesUnit)) throw error;
        // The next walk ends the unit before this fill.
        pass.known.leavesUnit.add([fill.name, place], [true]);
        return joined([], states);
      }
    }
    return walkBody(pass, fill.body, states, context);
  });
  if (name !== CALLERS_BLOCK) pass.known.blockUsesOfFill.add(fill.name, walked.blockUses);
  return [{ ...fill, name, body: walked.nodes }, walked];
}

/** Each named fill, once for each place that runs one of its name. One that none runs is left out. */
export function walkNamedFills(pass: Pass, fills: readonly Fill[]): [Fill, Walked][] {
  return fills.flatMap((fill) => {
    const anyName = pass.known.usesOfAnyFill
      .about(null)
      .map((use) => ({ ...use, name: fill.name }));
    const uses = [...pass.known.usesOfFill.about(fill.name), ...anyName].filter(
      (use) => !leavesUnit(pass, fill.name, use),
    );
    const names = [...new Set(uses.map(({ name }) => name))];
    return names.map((name) =>
      walkFill(
        pass,
        fill,
        name,
        uses.filter((use) => use.name === name),
      ),
    );
  });
}

/** A step that stands for what fills add to their owner. */
export const ofFills = (walked: readonly [Fill, Walked][]): Walked[] =>
  walked.map(([, each]) => ({ ...each, nodes: [], blockUses: [] }));
