// TypeScript that compiles only if a template fits the type that it declares for its data.
import type { Program } from '../../ir/program.js';
import { textOf, type DataType } from '../data-type.js';
import { renderDeclaration, type ModuleKind } from '../index.js';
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
import { checkBody } from './nodes.js';
import { ANY, arrived, type Surroundings } from './place.js';

export { NO_NAME_YET, type Mapped } from './code.js';

function typeCode({ at, imports }: DataType, surroundings: Surroundings): Code {
  const [source, start, end] = at;
  const cuts = [start, ...imports.map((path) => path[2]), end];
  const parts = cuts.slice(1).map((cut, place) => {
    const ending = imports[place] ? surroundings.endingOf(textOf(imports[place])) : '';
    return all([verbatim([source, cuts[place]!, cut]), { text: ending }]);
  });
  return blamed(at, all(parts));
}

const moduleType = (path: string | undefined): Code =>
  path === undefined ? ts`any` : ts`typeof import(${literal(path)})`;

export function checks(
  program: Program,
  type: DataType,
  kind: ModuleKind,
  surroundings: Surroundings,
): Mapped {
  let variables = 0;
  const checker = {
    ...surroundings,
    program,
    pending: [],
    newVariable: () => variable(variables++),
  };
  const data = checker.newVariable();
  const scopes = [{ item: arrived(data, surroundings), key: ANY, isNew: 'yes' } as const];
  const body = checkBody(program.main.body, {
    checker,
    span: type.at,
    scopes,
    facts: [],
    isUnsure: false,
    fills: [],
  });
  const declarations = ts`
declare const $: ${moduleType(surroundings.rulesPath)};
declare const $filters: ${moduleType(surroundings.filtersPath)};
declare const $helpers: ${moduleType(surroundings.helpersPath)};
${{ text: renderDeclaration(kind, false) }}`;
  return flatten(
    ts`type Data = (${typeCode(type, surroundings)});${quiet(declarations)}void function (${data}: Data): void {\n${body}};\n`,
  );
}
