// TypeScript that compiles only if a template fits the type that it declares for its data.
import type { Program } from '../../ir/program.js';
import { readDataType, textOf, type DataType } from '../data-type.js';
import { declarations, renderDeclaration, type ModuleKind } from '../index.js';
import {
  all,
  blamed,
  flatten,
  literal,
  quiet,
  ts,
  variable,
  verbatim,
  type Code,
  type Mapped,
} from './code.js';
import { linksCode, mentionsCode } from './editing.js';
import { checkBody } from './nodes.js';
import { ANY, arrived, type Surroundings } from './environment.js';

export { NO_NAME_YET, type Mapped } from './code.js';

function typeCode({ at, imports }: DataType, surroundings: Surroundings): Code {
  const [source, start, end] = at;
  const cuts = [start, ...imports.map((path) => path[2]), end];
  const parts = cuts.slice(1).map((cut, index) => {
    const ending = imports[index] ? surroundings.endingOf(textOf(imports[index])) : '';
    return all([verbatim([source, cuts[index]!, cut]), { text: ending }]);
  });
  return blamed(at, all(parts));
}

const moduleType = (path: string | undefined): Code =>
  path === undefined ? ts`any` : ts`typeof import(${literal(path)})`;

function checks(
  program: Program,
  type: DataType,
  kind: ModuleKind,
  surroundings: Surroundings,
): Code {
  let variables = 0;
  const checker = {
    ...surroundings,
    program,
    pending: [],
    bareNames: new Set(
      surroundings.mentions.filter(({ kind }) => kind === 'maybeHelper').map(({ at }) => at[1]),
    ),
    constantNames: new Set<string>(),
    newVariable: () => variable(variables++),
  };
  const data = checker.newVariable();
  const scopes = [{ item: arrived(data, surroundings), key: ANY, isNew: 'yes' } as const];
  const body = checkBody(program.main.body, {
    checker,
    span: type.at,
    scopes,
    bound: new Map(),
    facts: [],
    isUnsure: false,
    fills: [],
  });
  const declaration = quiet({ text: renderDeclaration(kind, false) });
  // Through the tuple, errors show the type as it was written, and not as `Data`.
  return ts`type Data = [(${typeCode(type, surroundings)})][0];\n${declaration}void function (${data}: Data): void {\n${body}};\n`;
}

/** A template as a module: checks if it declares its data, and else the types that it implies. */
export function moduleOf(program: Program, kind: ModuleKind, surroundings: Surroundings): Mapped {
  const { source, dataType } = program.main;
  const type = dataType && readDataType(dataType);
  const head = ts`declare const $: ${moduleType(surroundings.rulesPath)};
declare const $filters: ${moduleType(surroundings.filtersPath)};
declare const $helpers: ${moduleType(surroundings.helpersPath)};\n`;
  return flatten(
    all([
      // An editor opens a file at the place where its code starts.
      quiet(ts`${{ text: ' ', from: [source, 0, 0], use: 'link' }}${head}`),
      mentionsCode(surroundings, !!type),
      type
        ? checks(program, type, kind, surroundings)
        : quiet({ text: declarations(program, kind) }),
      linksCode(program, surroundings),
    ]),
  );
}
