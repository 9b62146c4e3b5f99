// A page and its layout as one template.
import { linkChosen } from '../../engine/link/link.js';
import type { Settings } from '../../engine/link/settings.js';
import type { Template } from '../../engine/options/options.js';
import { compileSource } from '../../engine/run/compile.js';
import type { Node } from '../../ir/nodes.js';
import { isMissing } from '../../ir/program.js';
import type { Source } from '../../runtime/errors/span.js';
import { FileError } from '../file-error.js';
import {
  asInclude,
  asText,
  layingOut,
  partialsWith,
  providesPartials,
  providingToLayout,
  type Placing,
} from './composed.js';
import { orderOf } from './order.js';
import { chosenBy, pageFirst } from './page-first.js';

export function compileWithLayout(
  page: Source,
  layout: Source,
  given: Settings,
  isAlwaysPageFirst: boolean,
): Template {
  const settingsFor = (place: Placing): Settings => ({
    ...given,
    dialect: layingOut(given.dialect, layout, place),
    partials: partialsWith(given.partials, page, layout),
  });
  const whole = settingsFor(asInclude);
  const late = { findPart: (): undefined => undefined };
  const own = linkChosen(page, given, late);
  const provides = providesPartials(own.main.body);
  const startOf = (settings: Settings): [Source, Settings] =>
    provides
      ? [page, { ...settings, dialect: providingToLayout(settings.dialect, page) }]
      : [layout, settings];

  const program = linkChosen(...startOf(whole), late);
  let isPlaced = false;
  function isPage(node: Node): boolean {
    const is = node.type === 'include' && !isMissing(node.target) && node.target.name === page.name;
    isPlaced ||= is;
    return is;
  }
  const { printsBody, isPageFirst } = orderOf(program, isPage, own);
  if (!isPlaced && !printsBody)
    throw new FileError(
      'this layout has no place for its page. Write {{{body}}}, with three braces.',
      layout.name,
    );

  const inOrder = (): Template =>
    pageFirst(compileSource(page, given), compileSource(...startOf(settingsFor(asText))));
  if (isAlwaysPageFirst || isPageFirst === true) return inOrder();
  const streamed = compileSource(...startOf(whole));
  if (!isPageFirst) return streamed;
  let waiting: Template | undefined;
  return chosenBy((data) => (isPageFirst(data) ? (waiting ??= inOrder()) : streamed));
}
