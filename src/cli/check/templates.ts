import { findSlips } from '../../engine/inspect/diagnose.js';
import { findRisks } from '../../engine/inspect/risks.js';
import { Listings } from '../../node/includes/listings.js';
import { openTemplate, type TemplateFile } from '../../node/modules/template-file.js';
import type { Problems } from '../reporting/problems.js';
import { providedBy } from '../sources.js';
import type { Checked } from './summary.js';

export interface Findings {
  readonly errors: Problems;
  readonly warnings: Problems;
}

/** Opens each template, and gathers the faults that need no data. */
export function checkTemplates(
  { files, optionsOf }: Checked,
  { errors, warnings }: Findings,
): TemplateFile[] {
  const isProvided = providedBy(files, optionsOf);
  const search = { listings: new Listings() };
  const templates = files.flatMap(
    ({ path, roots }) =>
      errors.attempt(() => openTemplate(path, roots, { ...optionsOf(path), isProvided }, search)) ??
      [],
  );
  for (const template of templates) {
    errors.add([...template.errors, ...template.ignoredIncludes]);
    warnings.add(template.warnings);
    if (template.program) warnings.add(findSlips(template.program, template.settings.dialect));
  }
  warnings.add(findRisks(templates));
  return templates;
}
