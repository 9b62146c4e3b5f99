import type * as ES from 'estree';
import * as magic from 'magic-string';
import { precompileInline, type PrecompileOptions } from '../../engine/ahead/precompile.js';
import { languageOptionNames } from '../../engine/options/reading.js';
import { warnOfUnknown } from '../../engine/options/unknown-options.js';
import { FileError } from '../../node/file-error.js';
import { TemplateError } from '../../runtime/errors/template-error.js';
import { findCompileImports, parseModule, type CompileImport } from './compile-calls.js';
import { constantOf } from './constants.js';

const storableOptions = new Set([
  'dialect',
  'filename',
  'partials',
  'escape',
  'limits',
  'fragment',
  ...languageOptionNames,
]);

/** Replaces each constant call of `compile`. Nothing, if there is none. */
export function precompileCalls(
  code: string,
  id: string,
  shared: PrecompileOptions,
): { code: string; map: magic.SourceMap; warnings: FileError[] } | undefined {
  const program = parseModule(code, id);
  if (!program) return undefined;
  const edit = new magic.MagicString(code);
  let stem = 'flongTemplate';
  while (code.includes(stem)) stem += '_';
  const constants: string[] = [];
  const warnings: FileError[] = [];
  const unused: CompileImport[] = [];

  for (const imported of findCompileImports(program)) {
    let replaced = 0;
    for (const call of imported.calls) {
      const name = stem + (constants.length + 1);
      const constant = constantFor(call, name, shared, { name: id, text: code });
      if (constant === undefined) continue;
      constants.push(constant.code);
      for (const { message } of constant.warnings)
        warnings.push(new FileError(message, [{ name: id, text: code }, ...call.range!]));
      edit.overwrite(...call.range!, name);
      replaced++;
    }
    if (replaced > 0 && replaced === imported.uses) unused.push(imported);
  }
  if (constants.length === 0) return undefined;

  // Bundlers drop an unused specifier themselves, but keep a whole import of an external package.
  for (const { declaration } of unused)
    if (declaration.specifiers.length === 1) edit.remove(...declaration.range!);
  const first = program.body.find((statement) => !('directive' in statement))!;
  edit.appendLeft(first.range![0], constants.join(''));
  return {
    warnings,
    code: edit.toString(),
    map: edit.generateMap({ source: id, hires: 'boundary', includeContent: true }),
  };
}

function constantFor(
  call: ES.CallExpression,
  name: string,
  shared: PrecompileOptions,
  module: { readonly name: string; readonly text: string },
): ReturnType<typeof precompileInline> | undefined {
  const [text, options, ...rest] = call.arguments.map(constantOf);
  if (
    typeof text !== 'string' ||
    typeof options !== 'object' ||
    options === null ||
    rest.length > 0
  )
    return undefined;
  warnOfUnknown(options);
  if (!Object.keys(options).every((key) => storableOptions.has(key))) return undefined;
  try {
    return precompileInline(text, { ...(options as PrecompileOptions), ...shared }, name);
  } catch (cause) {
    if (!(cause instanceof TemplateError || cause instanceof TypeError)) throw cause;
    throw new FileError(`this template is broken: ${cause.message}`, [module, ...call.range!], {
      cause,
    });
  }
}
