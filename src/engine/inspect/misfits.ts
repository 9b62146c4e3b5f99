// Where the escaping in force does not suit the file: that for HTML in another format, or none at all.
import type { Expression } from '../../ir/expressions.js';
import { isPage } from '../../ir/formats.js';
import type { Node, Print } from '../../ir/nodes.js';
import { holdsAny } from '../../ir/operands.js';
import type { Program } from '../../ir/program.js';
import { walkProgram } from '../../ir/walk.js';
import { unprotected } from '../../runtime/errors/catalogue.js';
import type { TemplateError } from '../../runtime/errors/template-error.js';
import { shellWord } from '../../runtime/filters/quote.js';
import type { Settings } from '../link/settings.js';
import { LEFT_UNESCAPED } from '../options/escaping.js';

const quotesForShell = (value: Expression): boolean =>
  holdsAny(value, (each) => each.type === 'literal' && each.value === shellWord);

function firstTag(program: Program, test: (tag: Print) => boolean): Node | undefined {
  let first: Node | undefined;
  walkProgram(program, (node) => {
    if (!first && node.type === 'print' && test(node)) first = node;
  });
  return first;
}

function reasonFor({ fileKind }: Settings): string | undefined {
  if (fileKind === undefined || isPage(fileKind)) return undefined;
  const start = "this value is escaped for HTML, but the file's name says";
  return fileKind === 'other'
    ? `${start} that it is not HTML. Use --escape auto or --escape none, or name its format under formats in flong.config.json.`
    : `${start} ${fileKind}. Use --escape auto.`;
}

/** One warning at most, at the first such tag. */
export function findMisfit(program: Program, settings: Settings): TemplateError[] {
  const { dialect, reading, isLeftUnescaped } = settings;
  const warning = (tag: Node | undefined, reason: string): TemplateError[] =>
    tag ? [unprotected(tag.span, reason)] : [];
  if (isLeftUnescaped)
    return warning(
      firstTag(program, () => true),
      LEFT_UNESCAPED,
    );
  if (!dialect.escapesHtml || reading.escape !== undefined) return [];
  const reason = reasonFor(settings);
  const isDamaged = ({ value }: Print): boolean =>
    value.type === 'asText' && !!value.escape && (reason !== undefined || quotesForShell(value));
  return warning(
    firstTag(program, isDamaged),
    reason ??
      'escaping for HTML breaks the quotes of the filter shell. Use --escape auto:shell, or a raw tag.',
  );
}
