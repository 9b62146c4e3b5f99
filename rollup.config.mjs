// dist/esm is for bundlers and browsers. dist/node is CommonJS, with thin ES modules in front,
// so that `import` and `require` share one copy of every class. dist/bin holds the commands.
import { chmodSync, rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';

const entries = {
  index: 'src/index.ts',
  runtime: 'src/runtime/index.ts',
  hash: 'src/hash/index.ts',
  lambdas: 'src/engine/ahead/stored-lambdas.ts',
  node: 'src/node/index.ts',
  lina: 'src/compat/lina/index.ts',
  luigi: 'src/compat/luigi/index.ts',
  thot: 'src/compat/thot/index.ts',
  mustache: 'src/compat/mustache/index.ts',
  handlebars: 'src/compat/handlebars/index.ts',
};

const nodeOnlyEntries = {
  rollup: 'src/plugin/bundlers/rollup.ts',
  vite: 'src/plugin/bundlers/vite.ts',
  esbuild: 'src/plugin/bundlers/esbuild.ts',
  webpack: 'src/plugin/bundlers/webpack.ts',
  register: 'src/plugin/loaders/register.ts',
};

const commands = {
  flong: 'src/cli/flong.ts',
  thot: 'src/cli/thot.ts',
  mapper: 'src/mapper/server.ts',
};

const shared = {
  external: (id) => !id.startsWith('.') && !id.startsWith('src/') && !isAbsolute(id),
  treeshake: { moduleSideEffects: false },
  onwarn(warning) {
    const isExpected =
      // The visitors of a tree call each other, as blocks nest.
      (warning.code === 'CIRCULAR_DEPENDENCY' &&
        warning.ids.every((id) => /codegen|interpret|handlebars|types\/check/.test(id))) ||
      // The footer below sorts that out.
      warning.code === 'MIXED_EXPORTS' ||
      // `flong/register` exports no types.
      warning.code === 'EMPTY_BUNDLE' ||
      // Types that only generated code needs stay private.
      warning.message.includes('references private shared type exports');
    if (!isExpected) throw new Error(warning.message);
  },
};

const typescript = () => esbuild({ target: 'es2022' });

const commonJs = {
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: 'chunks/[name]-[hash].cjs',
  generatedCode: { constBindings: true },
  hoistTransitiveImports: false,
};

/** Loads each dependency on first use. Most cost more than a whole render, and few are needed. */
const lazyDependencies = {
  name: 'lazy-dependencies',
  renderChunk: (code) =>
    code.replace(
      /^const ([\w$]+) = (require\('(?!\.|node:)[^']+'\));$/gm,
      'const $1 = new Proxy({}, { get: (loaded, key) => (loaded[key] ??= $2[key]) });',
    ),
};

const esmFronts = {
  name: 'esm-fronts',
  // `require` gets the default export itself, marked for importers that were compiled from ES modules.
  footer({ isEntry, exports }) {
    if (!isEntry || !exports.includes('default')) return '';
    const marks = 'default: { value: module.exports }';
    return exports.length === 1
      ? `Object.defineProperties(module.exports, { ${marks} });`
      : `module.exports = exports.default;\nObject.defineProperties(module.exports, { ${marks}, __esModule: { value: true } });`;
  },
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle).filter(({ isEntry }) => isEntry)) {
      const names = chunk.exports.filter((name) => name !== 'default');
      const fallback = names.length < chunk.exports.length ? 'export default entry;\n' : '';
      const exported = `${fallback}export const { ${names.join(', ')} } = entry;`;
      const source = `import entry from './${chunk.fileName}';\n${exported}\n`;
      this.emitFile({ type: 'asset', fileName: `${chunk.name}.mjs`, source });
    }
  },
};

const executable = {
  name: 'executable',
  writeBundle({ dir }, bundle) {
    for (const { fileName, isEntry } of Object.values(bundle))
      if (isEntry) chmodSync(`${dir}/${fileName}`, 0o755);
  },
};

/** Puts an entry's types on its default export too, which for `require` is the whole module. */
const typesOnDefault = (isCommonJs) => ({
  name: 'types-on-default',
  renderChunk(code) {
    const [line, name] = /^export \{.* (\w+) as default\b.*\};$/m.exec(code) ?? [];
    if (!line) return code;
    const [typesLine = '', types] = /^export type \{(.*)\};$/m.exec(code) ?? [];
    if (line.includes(',')) {
      // Classes are types too. Named exports need no assignment, since the module is marked.
      const classes = line
        .match(/\b[A-Z]\w+(?=,| \})/g)
        .filter((each) => new RegExp(`(interface|class) ${each}\\b`).test(code));
      const aliases = classes.map(
        (each) => `export type ${each} = InstanceType<typeof ${name}.${each}>;`,
      );
      return code.replace(
        line,
        `declare namespace ${name} { export type {${types}}; ${aliases.join(' ')} }\n${line}`,
      );
    }
    const members = [
      types && `export type {${types}};`,
      isCommonJs && code.includes(`declare function ${name}(`) && line,
    ].filter(Boolean);
    const namespace =
      members.length > 0 ? `declare namespace ${name} { ${members.join(' ')} }\n` : '';
    return isCommonJs
      ? code.replace(typesLine, '').replace(line, `${namespace}export = ${name};`)
      : code.replace(line, namespace + line);
  },
});

rmSync('dist', { recursive: true, force: true });

export default [
  {
    ...shared,
    input: entries,
    plugins: [typescript()],
    output: { dir: 'dist/esm', preserveModules: true },
  },
  {
    ...shared,
    input: {
      ...entries,
      ...nodeOnlyEntries,
      'register-hooks': 'src/plugin/loaders/register-hooks.ts',
      'webpack-loader': 'src/plugin/bundlers/webpack-loader.ts',
    },
    plugins: [typescript(), lazyDependencies, esmFronts],
    output: { ...commonJs, dir: 'dist/node', interop: 'esModule' },
  },
  ...Object.entries(commands).map(([name, source]) => ({
    ...shared,
    input: { [name]: source },
    plugins: [typescript(), lazyDependencies, executable],
    output: {
      ...commonJs,
      dir: 'dist/bin',
      interop: 'esModule',
      banner: ({ isEntry }) => (isEntry ? '#!/usr/bin/env node' : ''),
    },
  })),
  {
    ...shared,
    input: { ...entries, ...nodeOnlyEntries, 'check-rules': 'src/types/check/rules.ts' },
    plugins: [dts()],
    output: [
      {
        dir: 'dist/types',
        entryFileNames: '[name].d.ts',
        chunkFileNames: 'chunks/[name]-[hash].d.ts',
        plugins: [typesOnDefault(false)],
      },
      {
        dir: 'dist/types',
        entryFileNames: '[name].d.cts',
        chunkFileNames: 'chunks/[name]-[hash].d.cts',
        plugins: [typesOnDefault(true)],
      },
    ],
  },
];
