// Results in the forms of schemas/contentmapper.schema.json, in the package `typescript`.
import { lineStartsOf } from '../runtime/errors/lines.js';
import type { Source } from '../runtime/errors/span.js';
import type { TemplateError } from '../runtime/errors/template-error.js';
import type { Mapped } from '../types/check/index.js';
import type { Repair } from './repair.js';

/** An error of Flong's own, at a stretch of the template. */
export interface Fault {
  readonly messageText: string;
  readonly start: number;
  readonly length: number;
}

export interface Result {
  readonly text: string;
  readonly extension: '.ts';
  readonly mappings: readonly (readonly number[])[];
  readonly diagnosticDirectives: {
    readonly unusedExpectDirectiveDiagnostics: readonly { code: number; messageText: string }[];
    readonly directives: readonly (readonly number[])[];
  };
}

const [VERBATIM, ATOM] = [0, 1];

const [IGNORE, EXPECT] = [0, 1];

const features = {
  hover: 1,
  completion: 4,
  definition: 8,
  typeDefinition: 16,
  references: 64,
  highlights: 128,
  rename: 256,
};

const segments = {
  copy: [VERBATIM, Object.values(features).reduce((all, each) => all | each)],
  explain: [VERBATIM, features.hover | features.completion],
  offer: [VERBATIM, features.completion],
  link: [ATOM, features.definition],
  blame: [ATOM, 0],
};

/**
 * TypeScript takes a mapper's own diagnostics for syntax errors, and then checks no types in the
 * whole project. So each fault is instead an error expected of a blank, where none can come.
 */
export function resultOf(
  { text, mappings, quietRanges, complaints }: Mapped,
  faults: readonly Fault[],
  repair?: Repair,
): Result {
  const expected = [
    ...faults.map((fault, index) => ({
      ...fault,
      range: [text.length + index, text.length + index + 1],
    })),
    ...complaints.map(({ at: [, start, end], message, range }) => ({
      messageText: message,
      start,
      length: end - start,
      range,
    })),
  ];
  return {
    text: text + ' '.repeat(faults.length),
    extension: '.ts',
    mappings: mappings.map(({ start, length, from: [, ...from], kind }) => {
      const [first, last] = [from[0], from[1]].map(
        (offset) => repair?.originalOf(offset) ?? offset,
      ) as [number, number];
      // Completion needs an exact place, which for a name to come is an empty copy.
      if (segments[kind][0] === VERBATIM && last - first !== length)
        return [start, 0, first, 0, VERBATIM, features.completion];
      return [start, length, first, last - first, ...segments[kind]];
    }),
    diagnosticDirectives: {
      unusedExpectDirectiveDiagnostics: expected.map(({ messageText }) => ({
        code: 1,
        messageText,
      })),
      directives: [
        ...quietRanges.map((range) => [0, 0, ...range, IGNORE]),
        ...expected.map(({ start, length, range }, index) => [
          start,
          length,
          ...range,
          EXPECT,
          index,
        ]),
      ],
    },
  };
}

/** A fault in a partial is shown at the tag that leads there. */
export function faultsOf(errors: readonly TemplateError[], source: Source): Fault[] {
  return errors.map((error) => {
    const isOwn = error.filename === source.name;
    const { line, column } = isOwn ? error : (error.includes.at(-1) ?? { line: 1, column: 1 });
    const start = lineStartsOf(source)[line - 1]! + column - 1;
    const length = isOwn ? /\^*$/.exec(error.frame)![0].length : 0;
    const messageText = isOwn ? error.reason : error.message.split('\n')[0]!;
    return { messageText, start, length: Math.min(length, source.text.length - start) };
  });
}
