// Types, and templates that are built to read only what those have.
import fc from 'fast-check';

const leaves = ['string', 'number', 'boolean', '"a" | "b"', 'string | number', 'Date'];

const { fields } = fc.letrec((tie) => ({
  fields: fc.dictionary(
    fc.constantFrom(...'abcdefgh'),
    fc.record({
      absence: fc.constantFrom('', '', '?', ' | null', ' | undefined'),
      type: tie('type'),
    }),
    { minKeys: 1, maxKeys: 4 },
  ),
  type: fc.oneof(
    { maxDepth: 3 },
    fc.record({ kind: fc.constant('leaf'), text: fc.constantFrom(...leaves) }),
    fc.record({
      kind: fc.constantFrom('object', 'union', 'list', 'set', 'record'),
      fields: tie('fields'),
    }),
  ),
}));

function objectType(own) {
  const members = Object.entries(own).map(([name, { absence, type }]) =>
    absence === '?' ? `${name}?: ${textOf(type)}` : `readonly ${name}: ${textOf(type)}${absence}`,
  );
  return `{ ${members.join('; ')} }`;
}

function textOf({ kind, text, fields: own }) {
  if (kind === 'leaf') return text;
  const item = objectType(own);
  return {
    object: item,
    union: `${item} | { other: 1 }`,
    list: `readonly ${item}[]`,
    set: `Set<${item}>`,
    record: `Record<string, ${item}>`,
  }[kind];
}

const section = (path, body) => `{{#${path}}}${body}{{/${path}}}`;

/** For each dialect, the ways to write each thing. `reach` names a key so many scopes out. */
const dialects = {
  hbs: {
    reach: (name, up) => '../'.repeat(up) + name,
    leaf: [
      (path) => `{{${path}}}`,
      (path) => `{{#if ${path}}}{{upper ${path}}}{{else}}{{{${path}}}}{{/if}}`,
      (path) => `{{default ${path} "-"}}`,
    ],
    object: [(path, body) => `{{#with ${path}}}${body}{{/with}}`, section],
    list: [
      (path, body) => `{{#each ${path}}}{{@index}}${body}{{/each}}`,
      (path, body) =>
        `{{#unless ${path}}}{{else}}{{#each ${path} as |x|}}${body}{{/each}}{{/unless}}`,
    ],
    record: [(path, body) => `{{#each ${path}}}{{@key}}${body}{{/each}}`],
  },
  mustache: {
    reach: (name) => name,
    leaf: [
      (path) => `{{${path}}}`,
      (path) => section(path, '{{.}}'),
      (path) => `{{^${path}}}{{&${path}}}{{/${path}}}`,
    ],
    object: [section],
    list: [section],
    record: [(path, body) => section(`${path}.key`, body)],
  },
  lina: {
    // A missing key is an error in Lina, unless a block asks for it.
    needsKeys: true,
    reach: (name) => name,
    leaf: [
      (path) => section(path, `{{${path}:upper}}`),
      (path) => `{{#${path}:if}}{{${path}}}{{/${path}}}`,
    ],
    object: [section],
    list: [section],
    record: [(path, body) => `{{#${path}:entries}}{{key}}${section('value', body)}{{/${path}}}`],
  },
};

/** `{ type, template, misspelt }`. The last is the template with one more tag, on the name `typo`. */
export function fittingTemplates(extension) {
  const dialect = dialects[extension];
  return fc.tuple(fields, fc.infiniteStream(fc.nat())).map(([root, choices]) => {
    const pick = (list) => list[choices.next().value % list.length];

    function tag(scopes, depth) {
      const up = pick([0, ...scopes.keys()]);
      const name = pick(Object.keys(scopes[up]));
      const isHidden = scopes.slice(0, up).some((inner) => name in inner);
      // The same block again would not be a new context for `../`.
      if (up > 0 && (isHidden || scopes[up][name].type.kind !== 'leaf')) return '';
      let [path, { type }] = [dialect.reach(name, up), scopes[up][name]];
      while (/object|union/.test(type.kind) && !dialect.needsKeys && pick([true, false])) {
        const step = pick(Object.keys(type.fields));
        [path, type] = [`${path}.${step}`, type.fields[step].type];
      }
      if (type.kind === 'leaf') return pick(dialect.leaf)(path);
      const ways = dialect[{ union: 'object', set: 'list' }[type.kind] ?? type.kind];
      return pick(ways)(path, body([type.fields, ...scopes], depth + 1));
    }

    const body = (scopes, depth) =>
      Array.from({ length: 4 - Math.min(depth, 2) }, () => tag(scopes, depth)).join('') + '\0';

    const pieces = body([root], 0).split('\0');
    const at = pick([...pieces.keys()].slice(1));
    return {
      type: objectType(root),
      template: pieces.join(''),
      misspelt: pieces.toSpliced(at, 0, '{{typo}}').join(''),
    };
  });
}
