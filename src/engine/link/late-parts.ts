import type { Program } from '../../ir/program.js';
import type { Delimiters, Expand } from '../../runtime/lambdas.js';
import type { FindPart, Part } from '../../runtime/parts.js';
import type { Source } from '../../runtime/errors/span.js';
import { addIncludes, TemplateError } from '../../runtime/errors/template-error.js';
import { BoundedCache } from '../cache/bounded-cache.js';
import { linkToRun } from './link.js';
import type { Settings } from './settings.js';
import { IncludedPartials, loadPartialAt, sourceOfPartial } from './partials.js';

/** Templates that appear only while rendering: those of dynamic names, and lambdas' results. */
export interface LateParts {
  readonly findPart: FindPart;
  readonly expand: Expand;
}

interface Known {
  readonly text: string;
  readonly included: IncludedPartials;
  readonly part: Part;
}

export type MakePart = (program: Program, expand: Expand) => Part;

/** `home` is the file name from which a lambda's result includes. */
export function lateParts(home: string, settings: Settings, makePart: MakePart): LateParts {
  let cache: BoundedCache<Known> | undefined;

  function partOf(key: string, source: Source, delimiters?: Delimiters): Part {
    const known = (cache ??= new BoundedCache(200, 400_000)).get(key);
    if (known?.text === source.text && known.included.holdIn(settings.partials)) return known.part;
    const included = new IncludedPartials();
    const program = linkToRun(source, settings, { isPart: true, delimiters, findPart, included });
    const part = makePart(program, expand);
    cache.set(
      key,
      { text: source.text, included, part },
      key.length + source.text.length + included.size,
    );
    return part;
  }

  const findPart: FindPart = (name, at) => {
    const loaded = loadPartialAt(settings.partials, name, at);
    if (loaded === undefined) return undefined;
    const source = sourceOfPartial(name, loaded);
    try {
      return partOf(`>${source.name}`, source);
    } catch (error) {
      if (error instanceof TemplateError) addIncludes(error, at);
      throw error;
    }
  };

  const expand: Expand = (text, delimiters, scope, at, { depth = 0, budget }) => {
    const part = partOf(`=${delimiters.join(' ')} ${text}`, { name: home, text }, delimiters);
    const output = budget?.output ?? 0;
    const rendered = part(scope, at, depth + 1, '', undefined, budget);
    // The tag that prints the result pays for it.
    if (budget) budget.output = output;
    return rendered;
  };

  return { findPart, expand };
}
