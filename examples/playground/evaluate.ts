import { check, compile, precompile, TemplateError, type DialectName } from 'flong';
import { loadAll, YAMLException } from 'js-yaml';
import { MAIN, samples, type Draft } from './samples.js';

/** Lines and columns count from 1. */
export interface Mark {
  readonly line: number;
  readonly column: number;
  readonly length: number;
  readonly message: string;
}

export interface Problem {
  readonly message: string;
  /** The name of the template that it is in. Absent, if it is in the data or has no place. */
  readonly file?: string;
  readonly mark?: Mark;
}

/** A part is absent if a problem came before it. */
export interface Result {
  output?: string;
  code?: string;
  types?: string;
  problems: Problem[];
}

// A render runs on each key press, and on opening a stranger's link, so none may freeze the page.
const limits = { output: 1_000_000, iterations: 200_000 };
const MOST_ALIASES = 16;

export function evaluate(dialect: DialectName, { templates, data }: Draft): Result {
  const ending = `.${samples[dialect].extension}`;
  const files = Array.from(
    templates,
    ([name, source]) => [name, { source, filename: name + ending }] as const,
  );
  const byName = new Map(files);
  const partials = Object.assign((name: string) => byName.get(name), {
    names: () => [...templates.keys()],
  });
  const escape = samples[dialect].isHtml ? ('auto' as const) : undefined;
  const options = { filename: MAIN + ending, partials, escape };
  const source = templates.get(MAIN)!;
  const result: Result = { problems: [] };
  let values: unknown;
  let failure: unknown;
  try {
    const { code, types } = precompile(source, options);
    Object.assign(result, { code, types });
    // JSON is YAML too. The generated code is only shown: nothing from a link is run as script.
    const [first = {}, ...more] = loadAll(data, { maxAliases: MOST_ALIASES });
    if (more.length > 0) throw new Error('data: it holds more than one document');
    values = first;
    result.output = compile(source, { ...options, limits, backend: 'interpreter' })(values);
  } catch (error) {
    failure = error;
  }
  // The preview shows what became of a value that was not safe, so that needs no mark.
  const found = check(source, { ...options, limits, data: values }).filter(
    ({ code }) => code !== 'unsafe-value',
  );
  const errors = [...found, ...(failure ? [failure] : [])];
  const problems = errors.map((error) => problemOf(error as Error, ending));
  result.problems = [...new Map(problems.map((each) => [each.message, each])).values()];
  return result;
}

function problemOf(error: Error, ending: string): Problem {
  if (error instanceof TemplateError) {
    const { message, filename, line, column, frame, reason } = error;
    const length = /\^*$/.exec(frame)![0].length;
    return {
      message,
      file: filename.slice(0, -ending.length),
      mark: { line, column, length, message: reason },
    };
  }
  if (!(error instanceof YAMLException && error.mark)) return { message: error.message };
  const [line, column] = [error.mark.line + 1, error.mark.column + 1];
  return {
    message: `data:${line}:${column}: ${error.reason}`,
    mark: { line, column, length: 1, message: error.reason },
  };
}
