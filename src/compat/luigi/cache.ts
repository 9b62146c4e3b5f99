import { UnknownTemplateError } from './errors.js';
import type { FilterMap } from './filters.js';
import { Template, type Write } from './template.js';

/** An array of strings is joined. */
export type TemplateText = string | readonly string[];

export type Templates = Readonly<Record<string, TemplateText>>;

/** Named templates, each compiled on first use. */
export class Cache {
  readonly #entries: Map<string, TemplateText | Template>;

  constructor(
    templates: Templates = {},
    readonly filters?: FilterMap<Template> | null,
  ) {
    this.#entries = new Map(Object.entries(templates));
  }

  get(name: string): Template {
    const entry = this.#entries.get(name);
    if (entry instanceof Template) return entry;
    if (!this.has(name)) throw new UnknownTemplateError(name);
    const template = new Template(
      Array.isArray(entry) ? entry.join('') : (entry as string),
      this.filters,
    );
    this.#entries.set(name, template);
    return template;
  }

  has(name: string): boolean {
    return this.#entries.has(name);
  }

  set(name: string, template: TemplateText): this {
    this.#entries.set(name, template);
    return this;
  }

  delete(name: string): boolean {
    return this.#entries.delete(name);
  }

  run(name: string, args?: unknown): string;
  run(name: string, args: unknown, write: Write): null;
  run(name: string, args?: unknown, write?: Write): string | null {
    return this.get(name).run(args, write);
  }
}
