// Without the option `escape`: where a dialect's escaping for HTML would damage another format.
import { holdsAny, type Expression } from '../../ir/expressions.js';
import { isPage } from '../../ir/formats.js';
import type { Print } from '../../ir/nodes.js';
import type { Program } from '../../ir/program.js';
import { walkProgram } from '../../ir/walk.js';
import { unprotected } from '../../runtime/errors/catalogue.js';
import type { TemplateError } from '../../runtime/errors/template-error.js';
import { shellWord } from '../../runtime/filters/quote.js';
import type { Settings } from '../link/settings.js';
import { formatOfNames } from '../options/escaping.js';

const quotesForShell = (value: Expression): boolean =>
  holdsAny(value, (each) => each.type === 'literal' && each.value === shellWord);

/** One warning at most, at the first such tag. `output` is the name of the file to be written. */
export function findMisfit(
  program: Program,
  { dialect, reading }: Settings,
  output?: string,
): TemplateError[] {
  if (!dialect.escapesHtml || reading.escape !== undefined) return [];
  const format = formatOfNames(program.main.source.name, output);
  const isOther = format !== undefined && !isPage(format) && format !== 'text';
  let first: Print | undefined;
  walkProgram(program, (node) => {
    const isEscaped = node.type === 'print' && node.value.type === 'asText' && node.value.escape;
    if (isEscaped && (isOther || quotesForShell(node.value))) first ??= node;
  });
  if (!first) return [];
  const reason = isOther
    ? `this value is escaped for HTML, but the file's name says ${format}. Use --escape auto.`
    : 'escaping for HTML breaks the quotes of the filter shell. Use --escape auto:shell, or a raw tag.';
  return [unprotected(first.span, reason)];
}
