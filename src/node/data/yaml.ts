import * as yaml from 'yaml';
import type { Source } from '../../runtime/span.js';
import { FileError } from '../file-error.js';
import { numberAsSpelt } from './numeral.js';

export function parseYaml(source: Source): unknown {
  // The parser does not take a lone carriage return for a line end.
  const text = source.text.replace(/\r(?!\n)/g, '\n');
  const document = yaml.parseDocument(text, {
    intAsBigInt: true,
    merge: true,
    prettyErrors: false,
    stringKeys: true,
  });
  const [error] = document.errors;
  if (error) {
    const reason =
      error.code === 'MULTIPLE_DOCS' ? 'it holds more than one document' : error.message;
    throw new FileError(`invalid YAML: ${reason}`, [source, ...error.pos]);
  }
  yaml.visit(document, {
    Scalar(_, node) {
      const { value, source: spelling = '' } = node;
      if (typeof value === 'number' || typeof value === 'bigint')
        node.value = numberAsSpelt(value, spelling);
      else if (value instanceof Date) node.value = spelling;
    },
    Alias(_, node) {
      if (node.resolve(document)) return;
      const [start, end] = node.range!;
      throw new FileError('invalid YAML: no anchor before this alias has its name', [
        source,
        start,
        end,
      ]);
    },
  });
  try {
    return (document.toJS({ maxAliasCount: 100_000 }) as unknown) ?? {};
  } catch (cause) {
    throw new FileError(`invalid YAML: ${(cause as Error).message}`, source.name, { cause });
  }
}
