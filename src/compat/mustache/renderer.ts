import { legacyMustache, type LegacyHost } from '../../dialects/mustache/legacy.js';
import {
  tieredPart,
  tieredRender,
  type RenderFunction,
  type Tiered,
} from '../../engine/run/backends.js';
import { BoundedCache } from '../../engine/cache/bounded-cache.js';
import { parseAlone } from '../../engine/link/parse.js';
import { plainSettings, type Settings } from '../../engine/link/settings.js';
import type { Program } from '../../ir/program.js';
import type { Delimiters } from '../../runtime/lambdas.js';
import { member, missing } from '../../runtime/data/member.js';
import type { Part } from '../../runtime/parts.js';
import { escapeWide } from './escape.js';

export type Partials =
  Readonly<Record<string, string | undefined>> | ((name: string) => string | null | undefined);

/** What one call of `render` was given. */
export interface Call {
  readonly partials: Partials | null | undefined;
  readonly tags: Delimiters;
  readonly escape: (value: unknown) => unknown;
}

/** A source, as read with some delimiters and one kind of escaping. */
interface Variant {
  readonly tags: Delimiters;
  readonly escapesByDefault: boolean;
  render?: Tiered<RenderFunction>;
  part?: Tiered<Part>;
}

/** Compiles for mustache.js, where partials and `escape` can differ on each call. */
export class Renderer {
  readonly #variants = new BoundedCache<Variant[]>();
  #current: Call | undefined;
  /** A loop renders one source again and again, and need not look it up each time. */
  #last: { readonly text: string; readonly variants: Variant[] } | undefined;

  /** `onParse` hears of each source that is parsed. */
  constructor(private readonly onParse: (text: string, tags: Delimiters) => void) {}

  clear(): void {
    this.#variants.clear();
    this.#last = undefined;
  }

  prepare(text: string, call: Call): Tiered<RenderFunction> {
    const variant = this.#variant(text, call);
    return (variant.render ??= tieredRender(...this.#link('<template>', text, variant)));
  }

  render(text: string, view: unknown, call: Call): string {
    const template = this.prepare(text, call);
    const outer = this.#current;
    this.#current = call;
    try {
      return template.run(view);
    } finally {
      this.#current = outer;
    }
  }

  #part(name: string, text: string, call: Call): Tiered<Part> {
    const variant = this.#variant(text, call);
    return (variant.part ??= tieredPart(...this.#link(name, text, variant)));
  }

  #variant(text: string, { tags, escape }: Call): Variant {
    const escapesByDefault = escape === escapeWide;
    if (this.#last?.text !== text) this.#last = { text, variants: this.#variants.get(text) ?? [] };
    const { variants } = this.#last;
    for (let index = 0; index < variants.length; index++) {
      const variant = variants[index]!;
      const hasTags = variant.tags[0] === tags[0] && variant.tags[1] === tags[1];
      if (hasTags && variant.escapesByDefault === escapesByDefault) return variant;
    }
    const variant: Variant = { tags: [tags[0], tags[1]], escapesByDefault };
    this.#variants.set(text, [variant, ...variants.slice(0, 3)]);
    this.#last = undefined;
    return variant;
  }

  #link(name: string, text: string, { tags, escapesByDefault }: Variant): [Program, Settings] {
    const settings = plainSettings(legacyMustache(this.#host(escapesByDefault)));
    const program = parseAlone({ name, text }, settings, tags);
    this.onParse(text, tags);
    return [program, settings];
  }

  #host(escapesByDefault: boolean): LegacyHost {
    return {
      escape: escapesByDefault
        ? { builtin: escapeWide }
        : { user: (value) => this.#current!.escape(value) },
      partials: (indent) => {
        // Every call that runs this tag has the same delimiters and kind of escaping.
        let last: { readonly source: string; readonly part: Tiered<Part> } | undefined;
        return (name) => {
          const call = this.#current!;
          const { partials } = call;
          if (last && typeof partials === 'object' && partials?.[name] === last.source)
            return last.part.run;
          const source = typeof partials === 'function' ? partials(name) : member(partials, name);
          if (source == null || source === missing) return undefined;
          if (typeof source !== 'string')
            throw new TypeError(`the partial "${name}" must be a string`);
          if (last?.source !== source)
            last = { source, part: this.#part(name, indent(source), call) };
          return last.part.run;
        };
      },
      subRender: ([scope, at]) => {
        const call = this.#current!;
        // A lambda may keep this function, and call it after the render.
        return (text) => {
          const outer = this.#current;
          this.#current = call;
          try {
            return this.#part('<lambda>', text, call).run(scope, at, 0, '');
          } finally {
            this.#current = outer;
          }
        };
      },
    };
  }
}
