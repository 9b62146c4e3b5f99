// `flong check` with data: each template is rendered strictly, and its output is dropped.
import { dataDiagnoser } from '../../engine/inspect/data-faults.js';
import type { TemplateFile } from '../../node/modules/template-file.js';
import { Records } from '../data/each.js';
import type { Data } from '../data/index.js';
import type { Reader } from '../data/table-names.js';
import { noRecords } from '../data/tables.js';
import type { Findings } from './templates.js';

/** A partial gets names from the blocks around it, so it is checked through its users. */
function pagesAmong(templates: readonly TemplateFile[]): readonly TemplateFile[] {
  const included = new Set(
    templates.flatMap(({ source, program }) =>
      [...(program?.partials.keys() ?? [])]
        .map(({ name }) => name)
        .filter((name) => name !== source.name),
    ),
  );
  const pages = templates.filter(({ source }) => !included.has(source.name));
  return pages.length > 0 ? pages : templates;
}

export async function checkData(
  templates: readonly TemplateFile[],
  data: Data,
  { each, encoding }: { readonly each: string | undefined; readonly encoding: string | undefined },
  { errors, warnings }: Findings,
): Promise<void> {
  const pages = pagesAmong(templates)
    .filter((template) => template.errors.length === 0)
    .map(({ source, settings }) => {
      const reader = {
        source,
        settings: {
          ...settings,
          reading: { ...settings.reading, adapt: data.adapt },
          adaptProgram: data.tables?.cells.adaptProgram,
        },
      };
      return { ...reader, diagnose: dataDiagnoser(source, reader.settings) };
    });
  // A condition may miss its name, but a table has each of its columns in every row.
  function warnOfColumns(page: Reader, own: unknown): void {
    const missed = [...(data.tables?.missingColumns(page, own)?.values() ?? [])];
    warnings.add(missed.filter((warning) => !errors.hasOneAt(warning)));
  }

  warnings.add(data.warnings);
  if (each === undefined) {
    for (const page of pages) {
      const own = data.dataFor(page);
      errors.add(page.diagnose(own));
      warnOfColumns(page, own);
    }
    return;
  }
  const records = await Records.open(each, encoding, data, (warning) => warnings.add([warning]));
  const makers = pages.map((page) => records.dataMaker(page));
  let number = 0;
  for await (const row of records.rows) {
    number++;
    for (const [index, page] of pages.entries()) {
      const own = makers[index]!(row.record);
      errors.add(page.diagnose(own).map((error) => records.inRow(error, number, row)));
      if (number === 1) warnOfColumns(page, own);
    }
  }
  if (number === 0) warnings.add([noRecords(records.stream.name)]);
}
