import * as mapping from '@jridgewell/gen-mapping';
import type { Source } from '../../runtime/span.js';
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
): SourceMap {
  const map = new mapping.GenMapping();
  const inCode = positionFinder(code);
  const known = new Map<Source, { path: string; inSource: typeof inCode }>();
  for (const {
    offset,
    span: [source, start],
  } of origins) {
    let file = known.get(source);
    if (!file) {
      file = { path: pathOf(source), inSource: positionFinder(source.text) };
      known.set(source, file);
      mapping.setSourceContent(map, file.path, source.text);
    }
    mapping.addSegment(map, ...inCode(offset), file.path, ...file.inSource(start));
  }
  const { sources, sourcesContent, mappings } = mapping.toEncodedMap(map);
  return {
    version: 3,
    sources: sources as string[],
    sourcesContent: sourcesContent as string[],
    names: [],
    mappings,
  };
}

/** From an offset to its line and column, both from 0. */
function positionFinder(text: string): (offset: number) => [line: number, column: number] {
  const starts = [0];
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) starts.push(lineEnd.lastIndex);
  return (offset) => {
    let line = 0;
    for (let past = starts.length; past - line > 1;) {
      const middle = (line + past) >> 1;
      if (starts[middle]! <= offset) line = middle;
      else past = middle;
    }
    return [line, offset - starts[line]!];
  };
}
