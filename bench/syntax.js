// A workload is written once, against this small interface, and spelt here for each engine.
// A path is `scope.key`: `data`, or the name that an enclosing `each` gave its item.

const keyOf = (path) => path.split('.')[1];

function braces(raw, escaped) {
  return {
    raw: (path) => raw(keyOf(path)),
    html: (path) => escaped(keyOf(path)),
    each: (path, _item, body) => `{{#${keyOf(path)}}}${body}{{/${keyOf(path)}}}`,
    include: (name) => `{{>${name}}}`,
  };
}

const plain = (key) => `{{${key}}}`;

export const mustache = {
  ...braces((key) => `{{{${key}}}}`, plain),
  when: (path, body) => mustache.each(path, '', body),
};

/** `false` runs a Lina block, so Lina has no `when`. */
export const lina = braces(plain, plain);

export const luigi = { raw: (path) => `%{${keyOf(path)}}` };

export const thot = { raw: (path) => `%%${keyOf(path).toUpperCase()}%%` };

// A plain `this` lookup is its fastest; only `data` is ever read from further out.
const inHandlebars = (path) => (path.startsWith('data.') ? `@root.${keyOf(path)}` : keyOf(path));

export const handlebars = {
  raw: (path) => `{{{${inHandlebars(path)}}}}`,
  html: (path) => `{{${inHandlebars(path)}}}`,
  each: (path, _item, body) => `{{#each ${inHandlebars(path)}}}${body}{{/each}}`,
  when: (path, body) => `{{#if ${inHandlebars(path)}}}${body}{{/if}}`,
  include: (name) => `{{>${name}}}`,
};

export const liquid = {
  raw: (path) => `{{ ${path} }}`,
  html: (path) => `{{ ${path} | escape }}`,
  each: (path, item, body) => `{% for ${item} in ${path} %}${body}{% endfor %}`,
  when: (path, body) => `{% if ${path} %}${body}{% endif %}`,
  include: (name, item) => `{% render '${name}', self: ${item} %}`,
};

/** For engines that embed JavaScript. An include is a direct call, which is their fastest way. */
export function embedded({ raw, html, code, call }) {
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
export function spell(workload, syntax) {
  const partials = Object.entries(workload.partials ?? {}).map(([name, write]) => [
    name,
    write(syntax),
  ]);
  return { source: workload.template(syntax), partials: Object.fromEntries(partials) };
}
