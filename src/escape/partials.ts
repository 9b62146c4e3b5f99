// A partial is copied for each place that it is included in.
import type { Source } from '../runtime/errors/span.js';
import { Refusal } from './format.js';
import { joined, type Pass, type Use, type Walked } from './pass.js';
import { keyOf, placesOf, union } from './states.js';
import { walkBody } from './walk.js';

const MOST_PLACES = 100;

const SHIFTING_RECURSION =
  'each level of this recursion stands in another place. Make the partial end where it began, or do not indent it.';

interface Variant {
  /** What stands for the partial in this place. */
  readonly source: Source;
  readonly use: Use;
  /** Absent while it is being walked. */
  walked?: Walked;
  servesDeeperLevels?: boolean;
}

/** Whether a partial starts a line of its own here, and is indented. */
const isIndentedLine = ({ format }: Pass, { states, context }: Use): boolean =>
  context.unit === undefined &&
  context.margin + context.indent !== '' &&
  states.every((state) => format.isPlain(state));

export function walkPartial(
  pass: Pass,
  source: Source,
  use: Use,
): { source: Source; walked: Walked } {
  const { states, context } = use;
  const variants = pass.resultsOf<Variant>(source);
  const place = keyOf([states, context]);
  const run = [source.name, place] as const;
  const known = variants.get(place);
  if (known?.walked) return { source: known.source, walked: known.walked };
  if (known) {
    // Recursion is taken to end where it began, until a walk of the whole shows otherwise.
    const end = union(states, pass.known.endsOfPartial.about(run));
    const blockUses = pass.known.blockUsesOfPartial.about(run);
    return { source: known.source, walked: { ...joined([], end), runsFills: true, blockUses } };
  }
  // Recursion that indents each level, as nested YAML does, shares the copy of an outer level.
  const outer =
    isIndentedLine(pass, use) &&
    [...variants.values()].find((each) => !each.walked && isIndentedLine(pass, each.use));
  if (outer) {
    outer.servesDeeperLevels = true;
    return { source: outer.source, walked: joined([], states) };
  }
  if (variants.size === MOST_PLACES) throw new Refusal(SHIFTING_RECURSION);

  const variant: Variant = { source: { ...source }, use };
  const template = pass.program.partials.get(source)!;
  variants.set(place, variant);
  try {
    variant.walked = walkBody(pass, template.body, states, context);
    if (variant.servesDeeperLevels && !fitsAnyDepth(pass, variant.walked))
      throw new Refusal(SHIFTING_RECURSION);
  } catch (error) {
    variants.delete(place);
    throw error;
  }
  const { nodes, end, blockUses } = variant.walked;
  const starts = new Set(states.map((state) => keyOf([state])));
  pass.known.endsOfPartial.add(
    run,
    end.filter((state) => !starts.has(keyOf([state]))),
  );
  pass.known.blockUsesOfPartial.add(run, blockUses);
  pass.partials.set(variant.source, { ...template, source: variant.source, body: nodes });
  return { source: variant.source, walked: variant.walked };
}

function fitsAnyDepth({ format, countsMargins }: Pass, { end, blockUses }: Walked): boolean {
  return (
    !countsMargins &&
    blockUses.length === 0 &&
    placesOf(format, [format.start, ...end]).length === 1
  );
}
