// A workload is written once, against this small interface, and spelt here for each engine.
// A path is `scope.key`: `data`, or the name that an enclosing `each` gave its item.
import type { Workload } from './workload.js';

export interface Syntax {
  raw(path: string): string;
  html(path: string): string;
  each(path: string, item: string, body: string): string;
  when(path: string, body: string): string;
  include(name: string, item: string): string;
}

export interface Spelt {
  readonly source: string;
  readonly partials: Record<string, string>;
}

type Spell = (text: string) => string;

export type Embedding = Record<'raw' | 'html' | 'code', Spell>;

const keyOf: Spell = (path) => path.split('.')[1];

function braces(raw: Spell, escaped: Spell): Omit<Syntax, 'when'> {
  return {
    raw: (path) => raw(keyOf(path)),
    html: (path) => escaped(keyOf(path)),
    each: (path, _item, body) => `{{#${keyOf(path)}}}${body}{{/${keyOf(path)}}}`,
    include: (name) => `{{>${name}}}`,
  };
}

const plain: Spell = (key) => `{{${key}}}`;

export const mustache: Syntax = {
  ...braces((key) => `{{{${key}}}}`, plain),
  when: (path, body) => mustache.each(path, '', body),
};

/** `false` runs a Lina block, so Lina has no `when`. */
export const lina = braces(plain, plain);

export const luigi: Partial<Syntax> = { raw: (path) => `%{${keyOf(path)}}` };

export const thot: Partial<Syntax> = { raw: (path) => `%%${keyOf(path).toUpperCase()}%%` };

// A plain `this` lookup is its fastest; only `data` is ever read from further out.
const inHandlebars: Spell = (path) =>
  path.startsWith('data.') ? `@root.${keyOf(path)}` : keyOf(path);

export const handlebars: Syntax = {
  raw: (path) => `{{{${inHandlebars(path)}}}}`,
  html: (path) => `{{${inHandlebars(path)}}}`,
  each: (path, _item, body) => `{{#each ${inHandlebars(path)}}}${body}{{/each}}`,
  when: (path, body) => `{{#if ${inHandlebars(path)}}}${body}{{/if}}`,
  include: (name) => `{{>${name}}}`,
};

export const liquid: Syntax = {
  raw: (path) => `{{ ${path} }}`,
  html: (path) => `{{ ${path} | escape }}`,
  each: (path, item, body) => `{% for ${item} in ${path} %}${body}{% endfor %}`,
  when: (path, body) => `{% if ${path} %}${body}{% endif %}`,
  include: (name, item) => `{% render '${name}', self: ${item} %}`,
};

/** For engines that embed JavaScript. An include is a direct call, which is their fastest way. */
export function embedded({ raw, html, code }: Embedding, call: Syntax['include']): Syntax {
  return {
    raw,
    html,
    each: (path, item, body) =>
      code(
        `for (var ${item}At = 0; ${item}At < ${path}.length; ${item}At++) { var ${item} = ${path}[${item}At];`,
      ) +
      body +
      code('}'),
    when: (path, body) => code(`if (${path}) {`) + body + code('}'),
    include: (name, item) => raw(call(name, item)),
  };
}

/** A workload's templates in one syntax. A partial calls its own data `self`. */
export function spell(
  workload: Pick<Workload, 'template' | 'partials'>,
  spelling: Partial<Syntax>,
): Spelt {
  const syntax = spelling as Syntax;
  const partials = Object.entries(workload.partials ?? {}).map(([name, write]) => [
    name,
    write(syntax),
  ]);
  return { source: workload.template(syntax), partials: Object.fromEntries(partials) };
}
