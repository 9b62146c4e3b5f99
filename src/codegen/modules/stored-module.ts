import { usesLocale } from '../../ir/locale.js';
import type { Program } from '../../ir/program.js';
import { withOutputs } from '../../runtime/buffer/encode.js';
import { localised } from '../../runtime/locale.js';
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

/** With `hasMethods`, even a compact function gets `bytes` and `write`. */
function codeOf(program: Program, around: Surroundings, hasMethods = false): StoredCode {
  const { optimize, locale, timeZone } = around.options;
  const code = generators[optimize](program, around);
  const render =
    code.render && hasMethods && optimize === 'size'
      ? around.call(withOutputs, code.render)
      : code.render;
  return {
    ...code,
    render:
      render && usesLocale(program)
        ? around.call(
            localised,
            render,
            b.string(locale),
            timeZone === 'UTC' ? undefined : b.string(timeZone),
          )
        : render,
  };
}

/** Its names are in a scope of their own. */
const valueOf = ({ body, render }: StoredCode): b.Expression =>
  b.call(b.arrow([], block([...body, give(render!)])));

/** A program as a module, whose default export is its render function. */
export function storedModule(
  program: Program,
  fragments: readonly (readonly [name: string, Program])[],
  options: StoredOptions,
): TopLevel[] {
  const around = new Surroundings(options, '', fixedNames);
  const shared =
    fragments.length > 0 && options.sourceText ? [around.share(program.main.source)] : [];
  const { body: own, render, parts: ownParts } = codeOf(program, around);
  const [body, parts] = [[...shared, ...own], [...ownParts]];
  if (fragments.length > 0) {
    const name = around.names.outermost('fragments');
    const entries = fragments.map(
      ([key, each]) =>
        [key, b.pure(valueOf(around.asTemplate(() => codeOf(each, around))))] as const,
    );
    body.push(declare('const', name, b.object(entries)));
    parts.push(['fragments', name]);
  }
  const [imports, partials] = [around.imports(), around.partialImports()];
  if (options.format === 'esm')
    return moduleOf('esm', [...imports, ...partials, ...body], render, parts);
  // Last, so that a partial which includes this one finds its exports.
  return [...moduleOf('cjs', [...imports, ...body], render, parts), ...partials];
}

/** A program as statements for another module. Each name that they declare starts with `name`. */
export function storedConstant(program: Program, options: StoredOptions, name: string): TopLevel[] {
  const around = new Surroundings(options, name + '_', fixedNames);
  const template = valueOf(codeOf(program, around, true));
  return [...around.imports(), declare('const', b.id(name), template)];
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
