import { thot } from '../../dialects/thot/index.js';
import { scan, type ThotTag } from '../../dialects/thot/scan.js';
import { tieredRender, type RenderFunction, type Tiered } from '../../engine/run/backends.js';
import { parseAlone } from '../../engine/link/parse.js';
import { plainSettings } from '../../engine/link/settings.js';
import type { Filters } from '../../engine/options/options.js';
import { sourceOf } from '../../engine/link/source.js';
import { ownKey, setKey } from '../../node/data/record.js';
import { readText } from '../../node/text/read.js';
import { ArgumentError, InvalidTokenList, NoTemplateFile, NotAToken } from './errors.js';

export interface TemplateOptions<Token extends string = string> {
  readonly list_token: readonly Token[];
  readonly template_file?: string | null | undefined;
  readonly template_content?: string | null | undefined;
  /** Whether each listed token must be in the template. By default true. */
  readonly strict?: boolean | undefined;
  readonly filters?: Filters | undefined;
  /** For a file that is neither UTF-8 nor UTF-16. */
  readonly encoding?: string | undefined;
}

class ThotTemplate {
  readonly content: string;
  readonly list_token: readonly string[];
  readonly template_file: string | undefined;
  readonly #listed: ReadonlySet<string>;
  readonly #render: Tiered<RenderFunction>;
  #values: Record<string, string> = {};

  constructor(options: TemplateOptions) {
    const { list_token, template_file, strict = true, filters } = options;
    this.content = readContent(options);
    Object.defineProperty(this, 'content', { writable: false, configurable: false });
    this.template_file = template_file ?? undefined;
    const tags = scan(this.content);
    this.#listed = checkedList(list_token, tags, strict);
    this.list_token = [...list_token];

    const settings = plainSettings(thot, {}, { filters });
    this.#render = tieredRender(
      parseAlone(sourceOf(this.content, { filename: this.template_file }), settings),
      settings,
    );

    const defaults = new Map(
      tags
        .filter(({ fallback }) => fallback !== undefined)
        .reverse()
        .map(({ name, fallback }) => [name.toLowerCase(), fallback]),
    );
    for (const name of new Set([...list_token, ...this.#listed])) {
      if (name in this) continue;
      const key = name.toLowerCase();
      Object.defineProperty(this, name, {
        enumerable: true,
        get: () => ownKey(this.#values, key) ?? defaults.get(key) ?? '',
        set: (value: string) => this.token(key, value),
      });
    }
  }

  get output(): string {
    return this.#render.run(this.#values);
  }

  token(name: string, value: string): void {
    setKey(this.#values, this.#checkedKey(name, value), value);
  }

  /** Replaces all values. Keys may be in any case. */
  map(values: Readonly<Record<string, string>>): void {
    this.#values = Object.fromEntries(
      Object.entries(values).map(([name, value]) => [this.#checkedKey(name, value), value]),
    );
  }

  #checkedKey(name: string, value: unknown): string {
    const key = String(name).toLowerCase();
    if (!this.#listed.has(key)) throw notAToken(key);
    if (typeof value !== 'string') throw new ArgumentError(`the value of ${key} must be a string`);
    return key;
  }
}

const notAToken = (name: string): NotAToken => new NotAToken(`${name} is not in list_token`);

// What `await`, `JSON.stringify` and `console.log` ask of any object.
const probes = new Set(['then', 'toJSON', 'href']);

// Only names that the template lacks get this far, so its own members pay nothing.
Object.setPrototypeOf(
  ThotTemplate.prototype,
  new Proxy(
    {},
    {
      get(target, name, receiver): unknown {
        if (typeof name === 'symbol' || name in target || probes.has(name))
          return Reflect.get(target, name, receiver);
        throw notAToken(name);
      },
      set(_, name): never {
        throw notAToken(String(name));
      },
    },
  ),
);

function readContent({ template_file, template_content, encoding }: TemplateOptions): string {
  if (template_file == null) {
    if (typeof template_content === 'string') return template_content;
    throw new NoTemplateFile('give template_file or template_content');
  }
  try {
    return readText(template_file, encoding).replace(/\r?\n$/, '');
  } catch (cause) {
    throw new NoTemplateFile((cause as Error).message, { cause });
  }
}

function checkedList(list: unknown, tags: readonly ThotTag[], strict: boolean): Set<string> {
  if (!Array.isArray(list) || !list.every((name) => typeof name === 'string')) {
    throw new InvalidTokenList('list_token must be an array of names');
  }
  const keysOf = (names: readonly string[]): Set<string> =>
    new Set(names.map((name) => name.toLowerCase()));
  const listed = keysOf(list);
  const used = keysOf(tags.map(({ name }) => name));
  const needed = keysOf(
    tags.filter(({ fallback }) => fallback === undefined).map(({ name }) => name),
  );
  const differences = Object.entries({
    'not in list_token': [...needed].filter((key) => !listed.has(key)),
    'not in the template': [...listed].filter((key) => strict && !used.has(key)),
  }).filter(([, keys]) => keys.length > 0);
  if (differences.length === 0) return listed;
  throw new InvalidTokenList(
    differences.map(([where, keys]) => `tokens ${where}: ${keys.join(', ')}`).join('; '),
  );
}

/** A template, with an accessor for each listed token. */
export type Template<Token extends string = never> = Pick<ThotTemplate, keyof ThotTemplate> & {
  [Name in Exclude<Token | Lowercase<Token>, keyof ThotTemplate>]: string;
};

export const Template = ThotTemplate as unknown as new <const Token extends string>(
  options: TemplateOptions<Token>,
) => Template<Token>;
