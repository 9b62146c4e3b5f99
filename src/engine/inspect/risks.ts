// Without `escape: 'auto'`: the tags of a page that escaping for HTML text leaves open to attack.
import { recover } from '../../dialects/shared/recover.js';
import { risksIn } from '../../escape/index.js';
import { isPage } from '../../ir/formats.js';
import { unprotected } from '../../runtime/errors/catalogue.js';
import type { Source, Span } from '../../runtime/errors/span.js';
import type { TemplateError } from '../../runtime/errors/template-error.js';
import { link } from '../link/link.js';
import type { Settings } from '../link/settings.js';

interface Template {
  readonly source: Source;
  readonly settings: Settings;
}

function isPlainlyEscapedPage({ settings: { dialect, reading, fileKind } }: Template): boolean {
  const format = fileKind ?? (dialect.escapesHtml && 'html');
  return isPage(format) && (reading.escape ?? 'html') === 'html';
}

/** A warning for each such tag, but only one a file for the starts of links, which are many. */
export function findRisks(templates: readonly Template[]): TemplateError[] {
  const warnings: TemplateError[] = [];
  const linksByFile = new Map<string, Map<number, Span>>();
  // Faults of other kinds are reported elsewhere.
  const quietly = { report: (): void => undefined };
  for (const { source, settings } of templates.filter(isPlainlyEscapedPage)) {
    const marking = { ...settings, reading: { ...settings.reading, escape: 'auto:html' as const } };
    const risks = recover(quietly, () => risksIn(link(source, marking, quietly))) ?? [];
    for (const [{ span }, risk] of risks) {
      const [{ name }, start] = span;
      if (risk === 'the start of a link')
        linksByFile.set(name, (linksByFile.get(name) ?? new Map<number, Span>()).set(start, span));
      else
        warnings.push(
          unprotected(
            span,
            `escaping for HTML does not protect a value in ${risk}. Use --escape auto.`,
          ),
        );
    }
  }
  for (const links of linksByFile.values()) {
    const [first, ...rest] = [...links.values()].sort((a, b) => a[1] - b[1]);
    const which =
      rest.length > 0 ? `this value, and ${rest.length} more in this file,` : 'this value';
    warnings.push(
      unprotected(first!, `${which} could give a link the scheme javascript:. Use --escape auto.`),
    );
  }
  return warnings;
}
