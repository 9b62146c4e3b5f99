import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { quote } from '../codegen/syntax/builders.js';
import { dialectOfFile } from '../dialects/index.js';
import { recover } from '../dialects/shared/recover.js';
import { diagnose } from '../engine/inspect/diagnose.js';
import { findUnusedBlocks } from '../engine/inspect/unused-blocks.js';
import type { Settings } from '../engine/link/settings.js';
import type { Expression } from '../ir/expressions.js';
import { fragmentsOf } from '../ir/fragments.js';
import type { Program } from '../ir/program.js';
import { isValueTag, walk } from '../ir/walk.js';
import { FileError } from '../node/file-error.js';
import { toPosix } from '../node/folder.js';
import { settingsOfFile } from '../node/modules/template-file.js';
import { missingEnding, specifierBetween } from '../node/modules/type-imports.js';
import { invalidDataType, invalidTag, unclosedTag } from '../runtime/errors/catalogue.js';
import type { Source, Span } from '../runtime/errors/span.js';
import type { TemplateError } from '../runtime/errors/template-error.js';
import { moduleOf, type Mapped } from '../types/check/index.js';
import { readDataType } from '../types/data-type.js';
import { renderDeclaration, type ModuleKind } from '../types/index.js';
import type { Project } from './project.js';
import { faultsOf, resultOf, type Result } from './protocol.js';
import { Repair } from './repair.js';

interface Parsed {
  readonly dialect: Settings['dialect'];
  readonly program: Program | undefined;
  readonly errors: readonly TemplateError[];
  readonly spellings: ReadonlyMap<Expression, readonly Span[]>;
}

// After one of these, the tags around it may be read in the wrong scope.
const syntaxErrors = /^(unclosed|invalid-tag|mismatched|unopened)/;

/** A template as TypeScript. */
export function transform(source: Source, project: Project): Result {
  const { name: path } = source;
  let partials: readonly string[] | undefined;
  try {
    ({ partials } = project.optionsOf(path));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return resultOf(untyped({ format: 'esm', hasOutputs: true, waits: false, quote }), [
      { messageText: error.message, start: 0, length: 0 },
    ]);
  }
  let roots = partials ?? [dirname(path)];
  let parsed = parse(source, roots, project);
  // A partial may name others from the folder of the template that includes it.
  if (parsed.errors.length > 0 && partials === undefined) {
    roots = [...new Set([...project.survey().rootsAbove(path), ...roots])].sort();
    if (roots.length > 1) parsed = parse(source, roots, project);
  }

  // A partial that TypeScript can load shows its faults itself.
  const isElsewhere = ({ filename }: TemplateError): boolean =>
    filename !== path && !!dialectOfFile(filename);
  const loaded = new Set(
    parsed.errors.filter(isElsewhere).map(({ filename }) => specifierBetween(path, filename)),
  );
  const errors = parsed.errors.filter((error) => !isElsewhere(error));
  const isBroken = errors.some(
    ({ code, filename }) => filename === path && syntaxErrors.test(code),
  );
  const repair = isBroken ? new Repair(source.text) : undefined;
  if (repair) parsed = parse({ name: path, text: repair.text }, roots, project);
  const mapped = withImports(typescriptOf(parsed, path, project), loaded);
  return resultOf(
    repair ? { ...mapped, quietRanges: [[0, mapped.text.length]], complaints: [] } : mapped,
    faultsOf(errors, source),
    repair,
  );
}

const quietly = (text: string): Mapped => ({
  text,
  mappings: [],
  quietRanges: [[0, text.length]],
  complaints: [],
});

const untyped = (kind: ModuleKind): Mapped =>
  quietly(`type Data = unknown;\n${renderDeclaration(kind, true)}`);

function withImports(mapped: Mapped, paths: Iterable<string>): Mapped {
  const text =
    mapped.text + Array.from(paths, (path) => `import type {} from ${quote(path)};\n`).join('');
  return { ...mapped, text };
}

function parse(source: Source, roots: readonly string[], project: Project): Parsed {
  const settings = settingsOfFile(source.name, roots, project.optionsOf(source.name), {});
  const spellings = new Map<Expression, Span[]>();
  const spell: Settings['spell'] = (expression, at) => {
    if (!spellings.has(expression)) spellings.set(expression, []);
    if (at[0] === source) spellings.get(expression)!.push(at);
  };
  const { program, errors, ignoredIncludes } = diagnose(source, { ...settings, spell }, (name) =>
    project.survey().provides(name),
  );
  const more: TemplateError[] = [];
  const { body = [], dataType } = program?.main ?? {};
  if (dataType && !readDataType(dataType)) more.push(invalidDataType(dataType));
  if (dataType) more.push(...findUnusedBlocks(program!));
  // Where a name may hold anything, a tag that is left open runs to the end of the next.
  walk(body, (node) => {
    if (dataType && isValueTag(node) && /^$|\{\{/.test(node.name))
      more.push(unclosedTag(node.span, '}}'));
  });
  // A path that ends in a dot has a meaning, which nobody intends.
  for (const at of dataType ? [...spellings.values()].flat() : [])
    if (/[\w\]]\.$/.test(source.text.slice(at[2] - 2, at[2])))
      more.push(invalidTag(at, 'a name must follow the dot'));
  return {
    program,
    errors: [...errors, ...ignoredIncludes, ...more],
    spellings,
    dialect: settings.dialect,
  };
}

function typescriptOf(
  { program, spellings, dialect }: Parsed,
  path: string,
  project: Project,
): Mapped {
  const options = project.optionsOf(path);
  const waits = options.async === true;
  const fragments = program ? [...fragmentsOf(program).keys()] : [];
  const kind = {
    fragments,
    format: 'esm',
    hasOutputs: waits || options.optimize === 'speed',
    waits,
    quote,
  } as const;
  if (!program) return untyped(kind);
  const mentions = recover({ report() {} }, () => dialect.mentions?.(program.main.source)) ?? [];
  const from = (file: string | undefined): string | undefined =>
    file && specifierBetween(path, file);
  return moduleOf(program, kind, {
    mentions,
    waits,
    spellings,
    rulesPath: toPosix(fileURLToPath(new URL('../types/check-rules.cjs', import.meta.url))),
    filtersPath: from(options.filters),
    helpersPath: from(options.helpers),
    helperNames: options.helperNames,
    knownHelpers: options.knownHelpers ?? [],
    pathOf: ({ name }) => dialectOfFile(name) && from(name),
    endingOf: (written) => missingEnding(path, written),
    isIncluded: () => project.survey().rootsAbove(path).length > 0,
    searchesOutwards: dialect.searchesOutwards === true,
  });
}
