// Puts a template's source into blocks and partials that print it once.
import fc from 'fast-check';

/** Ways to print some source once. `name` is new each time. */
const wrappers = {
  handlebars: [
    (inner) => `{{#if @root.yes}}${inner}{{/if}}`,
    (inner) => `{{#if @root.no}}{{else}}${inner}{{/if}}`,
    (inner) => `{{#each @root.once}}${inner}{{/each}}`,
    (inner) => `{{#same}}${inner}{{/same}}`,
    (inner, name, partials) => ((partials[name] = inner), `{{> ${name}}}`),
    (inner, name, partials) => (
      (partials[name] = '{{> @partial-block}}'),
      `{{#> ${name}}}${inner}{{/${name}}}`
    ),
    (inner, name, partials) => (
      (partials[name] = `{{> ${name}i}}`),
      `{{#> ${name}}}{{#*inline "${name}i"}}${inner}{{/inline}}{{/${name}}}`
    ),
  ],
  mustache: [
    (inner) => `{{#yes}}${inner}{{/yes}}`,
    (inner) => `{{^no}}${inner}{{/no}}`,
    (inner, name, partials) => ((partials[name] = inner), `{{> ${name}}}`),
    (inner, name, partials) => (
      (partials[name] = `{{$${name}}}{{/${name}}}`),
      `{{<${name}}}{{$${name}}}${inner}{{/${name}}}{{/${name}}}`
    ),
  ],
  lina: [(inner) => `{{#once}}${inner}{{/once}}`],
  luigi: [],
  thot: [],
};

export const tags = {
  handlebars: (name) => `{{@root.${name}}}`,
  mustache: (name) => `{{${name}}}`,
  lina: (name) => `{{${name}}}`,
  luigi: (name) => `%{${name}}`,
  thot: (name) => `%%${name.toUpperCase()}%%`,
};

export const helpers = {
  same(options) {
    return options.fn(this);
  },
};

export const constants = { yes: true, no: false, once: [{}] };

/** Puts some source into blocks and partials of a dialect, and gathers the partials. */
export function wrapping(dialect) {
  const partials = {};
  let count = 0;
  const wrap = (source, choices) =>
    wrappers[dialect].length === 0
      ? source
      : choices.reduce(
          (inner, choice) =>
            wrappers[dialect][choice % wrappers[dialect].length](inner, `p${count++}`, partials),
          source,
        );
  return { partials, wrap };
}

export const wraps = fc.array(fc.nat(20), { maxLength: 2 });
