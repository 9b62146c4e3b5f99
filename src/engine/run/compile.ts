import { utf8 } from '../../codegen/output/buffer.js';
import { usesLocale } from '../../ir/locale.js';
import type { Program } from '../../ir/program.js';
import type { Source } from '../../runtime/errors/span.js';
import { localised } from '../../runtime/locale.js';
import { fastestRender, tieredPart } from './backends.js';
import { outputsOf } from './outputs.js';
import { lateParts, type LateParts } from '../link/late-parts.js';
import { linkToRun } from '../link/link.js';
import type { Settings } from '../link/settings.js';
import type { Options, Template } from '../options/options.js';
import { sourceOf } from '../link/source.js';
import { resolveSettings } from '../options/resolve.js';

/** Source to render function. */
export function compile<Data = unknown>(text: string, options: Options = {}): Template<Data> {
  const settings = resolveSettings(options);
  return compileSource(sourceOf(text, options), settings);
}

/** `inspect` is shown the linked program. */
export function compileSource(
  source: Source,
  settings: Settings,
  inspect?: (program: Program) => void,
): Template {
  const { findPart, expand } = tieredLateParts(source, settings);
  const program = linkToRun(source, settings, { findPart });
  inspect?.(program);
  const render = fastestRender(program, settings, expand);
  const template = Object.assign(render, outputsOf(program, settings, expand, render));
  const { locale, timeZone } = settings.reading;
  return usesLocale(program) ? localised(template, locale, timeZone) : template;
}

export function tieredLateParts(source: Source, settings: Settings): LateParts {
  return lateParts(source.name, settings, (program, expand) => {
    const tiered = tieredPart(program, settings, expand, utf8);
    return (...args) => tiered.run(...args);
  });
}
