// The one table of the package's entries. The build reads it, and `exports` in package.json is
// made from it: run `npx vitest run test/exports --update` after a change.

/** `require` must give its default export, which a bundler would not find in an ES module. */
const WHOLE = { isWhole: true };

/** It runs in a build, and is never bundled. */
const TOOL = { isTool: true };

const entries = Object.entries({
  '.': ['index.ts'],
  './runtime': ['runtime/index.ts'],
  './runtime/async': ['runtime/wait/index.ts'],
  './runtime/hash': ['hash/index.ts'],
  './runtime/lambdas': ['engine/ahead/stored-lambdas.ts'],
  './node': ['node/index.ts'],
  './lina': ['compat/lina/index.ts'],
  './luigi': ['compat/luigi/index.ts'],
  './thot': ['compat/thot/index.ts'],
  './mustache': ['compat/mustache/index.ts', WHOLE],
  './handlebars': ['compat/handlebars/index.ts', WHOLE],
  './rollup': ['plugin/bundlers/rollup.ts', TOOL],
  './vite': ['plugin/bundlers/vite.ts', TOOL],
  './esbuild': ['plugin/bundlers/esbuild.ts', TOOL],
  './webpack': ['plugin/bundlers/webpack.ts', TOOL],
  './register': ['plugin/loaders/register.ts', TOOL],
  './bun': ['plugin/loaders/bun.ts', TOOL],
  './jest': ['plugin/loaders/jest.ts', TOOL],
}).map(([path, [source, kind]]) => ({
  path,
  name: /\w+$/.exec(path)?.[0] ?? 'index',
  source: `src/${source}`,
  ...kind,
}));

/** Files that an entry names to another program. */
export const internals = {
  'register-hooks': 'src/plugin/loaders/register-hooks.ts',
  'webpack-loader': 'src/plugin/bundlers/webpack-loader.ts',
};

export const commands = {
  flong: 'src/cli/flong.ts',
  thot: 'src/cli/thot.ts',
  mapper: 'src/mapper/server.ts',
};

export const inputsOf = (isWanted = () => true) =>
  Object.fromEntries(entries.filter(isWanted).map(({ name, source }) => [name, source]));

function conditionsOf({ name, isWhole, isTool }) {
  const [esm, front] = [`./dist/esm/${name}.js`, `./dist/node/${name}.mjs`];
  return {
    types: { import: `./dist/types/${name}.d.ts`, require: `./dist/types/${name}.d.cts` },
    ...(!isWhole && !isTool && { module: esm }),
    require: `./dist/node/${name}.cjs`,
    ...(isTool ? { import: front } : { node: front, import: esm }),
  };
}

// Patterns would expose the files beside the entries too, and those would have to stay for ever.
export const packageExports = {
  ...Object.fromEntries(entries.map((entry) => [entry.path, conditionsOf(entry)])),
  './package.json': './package.json',
};

/** For `moduleResolution: node10`, which does not read `exports`. */
export const typesVersions = {
  '*': Object.fromEntries(
    entries.slice(1).map(({ path, name }) => [path.slice(2), [`./dist/types/${name}.d.cts`]]),
  ),
};
