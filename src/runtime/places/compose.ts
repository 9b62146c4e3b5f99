// Compose expands `$` in each value of its file, after it has read the YAML. It takes `$$` for one.
import { changedValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { warnOnce } from '../errors/warnings.js';
import { refusing } from './lines.js';

/** Where a value stands in the template's own variable: after its `$`, in its name, directly after that, or in its default. */
export type ComposePlace = '' | '$' | 'name' | 'afterName' | 'default';

const misfits: Record<Exclude<ComposePlace, '' | '$'>, [RegExp, string]> = {
  name: [/^$|\W/, "a variable's name, since it follows a $. Write $$ for a dollar sign"],
  afterName: [/^\w/, 'text that does not lengthen the name before it. Write ${NAME}'],
  default: [/[{}]/, 'text without braces, since it is within ${…}'],
};

const doubled = (text: string): string => text.replaceAll('$', '$$$$');

const AS_VARIABLE =
  'Compose reads a value after a $ as the name of a variable. Write $$ for a dollar sign, or put the name in braces.';

export function composeText(text: string, place: ComposePlace, at: Span): string {
  if (place === '') return doubled(text);
  refusing(text, ...misfits[place === '$' ? 'name' : place], at);
  if (place === '$') warnOnce(at, () => changedValue(at, AS_VARIABLE));
  return doubled(text);
}

/** A whole value, as YAML on one line. In a list or a mapping, a colon follows each key. */
export const composeValue = (yaml: string): string =>
  /^[[{]/.test(yaml)
    ? yaml.replace(/(?:"(?:[^"\\]|\\.)*"|[^"[\]{},: ][^[\]{},:]*)(:?)/g, (scalar, colon) =>
        colon ? scalar : doubled(scalar),
      )
    : doubled(yaml);
