import type { Dialect } from '../../dialects/dialect.js';
import { lina } from '../../dialects/lina/index.js';
import { parse } from '../../dialects/lina/parse.js';
import { tieredRender, type RenderFunction, type Tiered } from '../../engine/run/backends.js';
import { link } from '../../engine/link/link.js';
import { plainSettings } from '../../engine/link/settings.js';
import type { PartialLoader } from '../../engine/options/options.js';
import { sourceOf } from '../../engine/link/source.js';
import { inlinePartials } from '../../optimise/inline.js';
import type { Source } from '../../runtime/errors/span.js';
import { TemplateError } from '../../runtime/errors/template-error.js';
import { asException, TemplateException } from './exceptions.js';
import { registeredFormatters } from './formatter.js';

/** Gives the templates that `{{>name}}` includes. */
export class IncludeHandler {
  Get(name: string): Template | null | undefined {
    throw new TemplateException(`cannot include "${name}": override Get`);
  }
}

const dialect: Dialect = {
  ...lina,
  parse: (source, context) => parse(source, context, registeredFormatters),
};

export class Template {
  readonly #source: Source;
  readonly #filename: string | undefined;
  readonly #handler: IncludeHandler | undefined;
  /** What handlers threw. As in the original, that matters only to a render that gets there. */
  readonly #failures = new Map<string, unknown>();
  #compiled: Tiered<RenderFunction> | undefined;

  constructor(
    text: string,
    includeHandler?: IncludeHandler | null,
    { filename }: { readonly filename?: string | undefined } = {},
  ) {
    this.#source = sourceOf(text, { filename });
    this.#filename = filename;
    this.#handler = includeHandler ?? undefined;
  }

  Render(context?: unknown): string {
    try {
      return (this.#compiled ??= this.#compile()).run(context);
    } catch (error) {
      throw this.#exceptionFor(error);
    }
  }

  RenderSimple(items: unknown = {}): string {
    return this.Render(items);
  }

  #compile(): Tiered<RenderFunction> {
    const handlers = new Map([[this.#source.name, this.#handler]]);
    const partials: PartialLoader = (name, from) => {
      const handler = handlers.get(from);
      try {
        const template = handler?.Get(name);
        if (!template) return undefined;
        const filename = template.#filename ?? name;
        handlers.set(filename, template.#handler ?? handler);
        return { filename, source: template.#source.text };
      } catch (error) {
        this.#failures.set(name, error);
        return undefined;
      }
    };
    const settings = Object.assign(plainSettings(dialect), {
      partials,
      optimise: (...args: Parameters<typeof inlinePartials>) => inlinePartials(...args),
    });
    return tieredRender(link(this.#source, settings), settings);
  }

  #exceptionFor(error: unknown): unknown {
    if (error instanceof TemplateError && error.code === 'missing-partial') {
      const [, cause] =
        [...this.#failures].find(([name]) => error.reason.endsWith(`"${name}"`)) ?? [];
      if (cause instanceof Error) error.message += `\n  ${cause.message}`;
      error.cause = cause;
      // The handler may have it next time.
      this.#compiled = undefined;
    }
    return asException(error, ({ line, column, filename }) => ({
      line,
      column,
      filename: filename === this.#source.name ? this.#filename : filename,
    }));
  }
}
