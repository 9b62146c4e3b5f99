import type { Program } from '../../ir/program.js';
import { withOutputs } from '../../runtime/buffer/encode.js';
import { compactCode, fixedNames } from '../compact/module.js';
import * as b from '../syntax/builders.js';
import {
  block,
  declare,
  exportDefault,
  exportNames,
  give,
  run,
  useStrict,
  type Format,
  type TopLevel,
} from '../syntax/statements.js';
import { fastCode } from './fast-module.js';
import { Surroundings, type StoredCode, type StoredOptions } from './surroundings.js';

const generators = { size: compactCode, speed: fastCode };

/** A program as a module, whose default export is its render function. */
export function storedModule(program: Program, options: StoredOptions): TopLevel[] {
  const around = new Surroundings(options, '', fixedNames);
  const { body, render, parts } = generators[options.optimize](program, around);
  const [imports, partials] = [around.imports(), around.partialImports()];
  if (options.format === 'esm')
    return moduleOf('esm', [...imports, ...partials, ...body], render, parts);
  // Last, so that a partial which includes this one finds its exports.
  return [...moduleOf('cjs', [...imports, ...body], render, parts), ...partials];
}

/** A program as statements for another module. Each name that they declare starts with `name`. */
export function storedConstant(program: Program, options: StoredOptions, name: string): TopLevel[] {
  const around = new Surroundings(options, name + '_', fixedNames);
  const { body, render } = generators[options.optimize](program, around);
  const template = options.optimize === 'speed' ? render! : around.call(withOutputs, render);
  return [
    ...around.imports(),
    declare('const', b.id(name), b.call(b.arrow([], block([...body, give(template)])))),
  ];
}

/** A module's statements, with `value` as its default export. */
export function moduleOf(
  format: Format,
  body: TopLevel[],
  value: b.Expression | undefined,
  named: StoredCode['parts'] = [],
): TopLevel[] {
  if (format === 'esm')
    return [
      ...body,
      ...(named[0] ? [exportNames(named)] : []),
      ...(value ? [exportDefault(value)] : []),
    ];
  const exported = b.member(b.id('module'), 'exports');
  // The default serves importers that were compiled from ESM.
  const members = value ? [['default', exported] as const, ...named] : named;
  return [
    useStrict(),
    ...body,
    ...(value ? [run(b.assign(exported, value))] : []),
    ...members.map(([name, local]) => run(b.assign(b.member(exported, name), local))),
  ];
}
