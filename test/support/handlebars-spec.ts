import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

/** The JSON files of Handlebars' own test cases, which are not ours to copy. */
const folder =
  process.env.HANDLEBARS_SPEC ?? join(import.meta.dirname, '../../../shared/handlebars-spec');

export const hasSpec = existsSync(folder);

const all = (hasSpec ? readdirSync(folder) : [])
  .filter((file) => file.endsWith('.json'))
  .flatMap((file) =>
    JSON.parse(readFileSync(join(folder, file), 'utf8')).map((each, index) => ({
      ...each,
      file,
      name: `${file} ${index}: ${each.it}`,
    })),
  );

export const parserCases = all.filter(({ file }) => file === 'parser.json');

export const renderCases = all.filter(
  (each) => each.file !== 'parser.json' && !each.decorators && !each.compileOptions?.stringParams,
);

/** A case with its functions and sparse arrays made. They may name `Handlebars`. */
export function revived(value, Handlebars, global = {}) {
  if (typeof value !== 'object' || value === null) return value;
  if (value['!code']) {
    const equals = (actual, wanted) => expect(actual).toBe(wanted);
    return new Function('Handlebars', 'equals', 'global', `return ${value.javascript}`)(
      Handlebars,
      equals,
      global,
    );
  }
  const entries = Object.entries(value).filter(
    ([key, item]) => key !== '!sparsearray' && !(item?.['!code'] && !item.javascript),
  );
  const made = Object.fromEntries(
    entries.map(([key, item]) => [key, revived(item, Handlebars, global)]),
  );
  return Array.isArray(value) || value['!sparsearray'] ? Object.assign([], made) : made;
}

/** Runs a case through the API of Handlebars. */
export function runCase(each, library) {
  const engine = library.create();
  const { template, data, helpers, partials, compileOptions, runtimeOptions } = revived(
    each,
    engine,
  );
  return engine.compile(template, compileOptions)(data, { helpers, partials, ...runtimeOptions });
}

/** A few cases lean on what their JSON has lost. */
export function holdsInOriginal(each, original) {
  try {
    return runCase(each, original) === each.expected;
  } catch {
    return Boolean(each.exception);
  }
}
