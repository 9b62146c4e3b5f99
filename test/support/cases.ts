import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

export const conformanceCases = ['lina', 'luigi', 'thot', 'mustache'].flatMap((dialect) =>
  readJson(join(import.meta.dirname, `../conformance/${dialect}.json`)).map((each) => ({
    ...each,
    dialect,
  })),
);

/** The JSON files of the Mustache spec, which is not ours to copy. */
const specFolder =
  process.env.MUSTACHE_SPEC ?? join(import.meta.dirname, '../../../shared/mustache-spec');

export const hasSpec = existsSync(specFolder);

export const specCases = (hasSpec ? readdirSync(specFolder) : [])
  .filter((file) => file.endsWith('.json'))
  .flatMap((file) =>
    readJson(join(specFolder, file)).tests.map((each) => ({
      ...each,
      name: `${file}: ${each.name}`,
      dialect: 'mustache',
    })),
  );

/** A spec case's data, with its lambda made from source. One of them counts in a global. */
export function dataOf({ data }) {
  if (!data?.lambda?.js) return data;
  delete globalThis.calls;
  return { ...data, lambda: new Function(`return ${data.lambda.js}`)() };
}
