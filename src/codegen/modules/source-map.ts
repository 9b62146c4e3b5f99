import * as mapping from '@jridgewell/gen-mapping';
import { lineAndColumn } from '../../runtime/errors/lines.js';
import type { Source } from '../../runtime/errors/span.js';
import type { Origin } from '../syntax/print.js';

/** A version 3 source map. */
export interface SourceMap {
  version: 3;
  file?: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export function sourceMap(
  code: string,
  origins: readonly Origin[],
  pathOf: (source: Source) => string,
  hasText: boolean,
): SourceMap {
  const map = new mapping.GenMapping();
  const generated = { text: code };
  const paths = new Map<Source, string>();
  for (const {
    offset,
    span: [source, start],
  } of origins) {
    if (!paths.has(source)) {
      paths.set(source, pathOf(source));
      mapping.setSourceContent(map, paths.get(source)!, source.text);
    }
    const from = lineAndColumn(generated, offset);
    mapping.addSegment(map, ...from, paths.get(source)!, ...lineAndColumn(source, start));
  }
  const { sources, sourcesContent, mappings } = mapping.toEncodedMap(map);
  return {
    version: 3,
    sources: sources as string[],
    sourcesContent: hasText ? (sourcesContent as string[]) : [],
    names: [],
    mappings,
  };
}
