import { usesLocale } from '../../ir/locale.js';
import { localised } from '../../runtime/locale.js';
import { tieredRender, type RenderFunction, type Tiered } from '../run/backends.js';
import { BoundedCache } from './bounded-cache.js';
import { tieredLateParts } from '../run/compile.js';
import { linkToRun } from '../link/link.js';
import type { Settings } from '../link/settings.js';
import type { Options, Partials } from '../options/options.js';
import { IncludedPartials } from '../link/partials.js';
import { sourceOf } from '../link/source.js';
import { resolveSettings } from '../options/resolve.js';
import { languageOptionsIn } from '../options/reading.js';
import { warnOfUnknown } from '../options/unknown-options.js';

const MOST_VARIANTS_OF_A_SOURCE = 8;

/** Renders from source, keeping what it has parsed and compiled. */
export class RenderCache {
  readonly #bySource = new BoundedCache<readonly Variant[]>();
  #lastOptions: Options | undefined;

  render(text: string, data: unknown, options: Options): string {
    if (options !== this.#lastOptions) warnOfUnknown((this.#lastOptions = options));
    const variants = this.#bySource.get(text) ?? [];
    for (let index = 0; index < variants.length; index++) {
      const variant = variants[index]!;
      if (variant.fits(options)) return variant.render(data, options.partials);
    }
    const variant = new Variant(text, options);
    const kept = [variant, ...variants.slice(0, MOST_VARIANTS_OF_A_SOURCE - 1)];
    this.#bySource.set(
      text,
      kept,
      kept.reduce((sum, { weight }) => sum + weight, 0),
    );
    return variant.render(data, options.partials);
  }
}

/**
 * One source under one set of options. Filters and partials are compared by what the template took
 * from them, so a fresh object literal on each call still hits, and a changed one never does.
 */
class Variant {
  readonly weight: number;
  readonly #options: Options;
  readonly #settings: Settings & { partials: Partials | undefined };
  readonly #filters = new Map<string, unknown>();
  readonly #helpers = new Map<string, unknown>();
  readonly #included = new IncludedPartials();
  readonly #tiered: Tiered<RenderFunction>;

  constructor(text: string, options: Options) {
    const { dialect, filename, escape, backend, limits, filters, helpers } = options;
    const settings = resolveSettings(options);
    this.#options = {
      dialect,
      filename,
      escape,
      fragment: options.fragment,
      ...languageOptionsIn(options),
      delimiters: options.delimiters?.toString(),
      backend,
      limits: limits && { ...limits },
      filters,
      helpers,
    };
    this.#settings = {
      ...settings,
      filter: (name) => {
        this.#filters.set(name, filters?.[name]);
        return settings.filter(name);
      },
      helper: (name) => {
        this.#helpers.set(name, helpers?.[name]);
        return settings.helper(name);
      },
    };
    const source = sourceOf(text, options);
    const { findPart, expand } = tieredLateParts(source, this.#settings);
    const program = linkToRun(source, this.#settings, { findPart, included: this.#included });
    const tiered = tieredRender(program, settings, expand);
    this.#tiered = usesLocale(program)
      ? {
          run: localised(
            (data) => tiered.run(data),
            settings.reading.locale,
            settings.reading.timeZone,
          ),
        }
      : tiered;
    this.weight = text.length + this.#included.size;
  }

  fits(options: Options): boolean {
    const own = this.#options;
    return (
      own.dialect === options.dialect &&
      own.filename === options.filename &&
      own.escape === options.escape &&
      own.strict === options.strict &&
      own.preventIndent === options.preventIndent &&
      own.fragment === options.fragment &&
      own.trim === options.trim &&
      own.delimiters === options.delimiters?.toString() &&
      own.locale === options.locale &&
      own.timeZone === options.timeZone &&
      own.backend === options.backend &&
      own.limits?.output === options.limits?.output &&
      own.limits?.iterations === options.limits?.iterations &&
      own.limits?.depth === options.limits?.depth &&
      own.limits?.time === options.limits?.time &&
      (own.limits === undefined) === (options.limits === undefined) &&
      ((own.filters ?? options.filters) === undefined || holdIn(options.filters, this.#filters)) &&
      ((own.helpers ?? options.helpers) === undefined || holdIn(options.helpers, this.#helpers)) &&
      this.#included.holdIn(options.partials)
    );
  }

  /** Dynamic names and lambdas find their templates among this call's partials. */
  render(data: unknown, partials: Partials | undefined): string {
    const settings = this.#settings;
    const before = settings.partials;
    if (partials === before) return this.#tiered.run(data);
    settings.partials = partials;
    try {
      return this.#tiered.run(data);
    } finally {
      settings.partials = before;
    }
  }
}

function holdIn(
  table: Readonly<Record<string, unknown>> | undefined,
  taken: ReadonlyMap<string, unknown>,
): boolean {
  for (const [name, value] of taken) if (table?.[name] !== value) return false;
  return true;
}
