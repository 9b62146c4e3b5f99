// dist/esm is for bundlers and browsers. dist/node is CommonJS, with thin ES modules in front,
// so that `import` and `require` share one copy of every class. dist/bin holds the commands.
import { rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';
import { assemble } from './scripts/assemble.js';
import { browserScripts } from './scripts/browser-scripts.js';
import { commands, inputsOf, internals } from './scripts/entries.js';
import { esmFronts } from './scripts/esm-fronts.js';
import {
  executable,
  lazyDependencies,
  lazyParts,
  typesOnDefault,
} from './scripts/rollup-plugins.js';

const shared = {
  external: (id) => !id.startsWith('.') && !id.startsWith('src/') && !isAbsolute(id),
  treeshake: { moduleSideEffects: false },
  onwarn(warning) {
    const isExpected =
      // The visitors of a tree call each other, as blocks nest.
      (warning.code === 'CIRCULAR_DEPENDENCY' &&
        warning.ids.every((id) =>
          /codegen|interpret|escape|wait|handlebars|types\/check/.test(id),
        )) ||
      // `lazyParts` makes such a chunk wait until the other has loaded.
      (warning.code === 'CIRCULAR_CHUNK' && warning.message.includes('lazy-')) ||
      // The footer of `esmFronts` sorts that out.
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

// Most short runs read one dialect, and interpret it.
const seldomUsed = {
  handlebars: /dialects.handlebars.(syntax|lower|mentions|operators)./,
  mustache: /dialects.mustache.(?!index)/,
  lina: /dialects.lina.(?!index)/,
  escape: /src.escape./,
  places: /src.runtime.(places.|retired.format)/,
  wait: /src.(wait.|runtime.(wait.|retired.async)|engine.run.waiting|codegen.\w+.waiting)/,
  compiler: /src.(optimise|codegen.(functions|output|syntax|modules.instantiate))/,
  modules: /src.(codegen.(compact|modules)|types)./,
};

const seldomUsedByLibrary = {
  ...seldomUsed,
  stored: /src.runtime.index/,
  inspect: /src.(engine.inspect.(?!check|names|outline)|ir.(fragments|includes|names|reads))/,
};

const seldomUsedByCommand = {
  ...seldomUsed,
  stored: /src.runtime.(compact.|index)/,
  config: /src.node.config.(read|options)/,
  data: /src.node.data.(toml|variable|syntax)/,
};

/** A bundler that is given the CommonJS of a drop-in entry takes whole files, so its share stays apart. */
function chunkOfLibrary(entries, id) {
  const isOfDropIn = entries.includes('handlebars') || entries.includes('mustache');
  if (entries.includes('runtime') && isOfDropIn) return 'runtime-core';
  if (entries.includes('runtime'))
    return /runtime.filters./.test(id) ? 'runtime-filters' : 'runtime-rest';
  if (entries.includes('index')) return isOfDropIn ? 'engine-core' : 'engine-rest';
  return undefined;
}

rmSync('dist', { recursive: true, force: true });

export default [
  {
    ...shared,
    input: {
      ...inputsOf(({ isTool }) => !isTool),
      'no-vectors': 'src/runtime/buffer/no-vectors.ts',
      'no-node-classes': 'src/runtime/data/no-node-classes.ts',
    },
    plugins: [assemble, typescript(), browserScripts],
    output: { dir: 'dist/esm', preserveModules: true },
  },
  {
    ...shared,
    input: { ...inputsOf(), ...internals },
    plugins: [
      assemble,
      typescript(),
      lazyDependencies,
      lazyParts(seldomUsedByLibrary, chunkOfLibrary),
      // Most stored modules call none of these.
      esmFronts({ runtime: /runtime-filters|lazy-places/ }),
    ],
    output: { ...commonJs, dir: 'dist/node', interop: 'esModule' },
  },
  ...Object.entries(commands).map(([name, source]) => ({
    ...shared,
    input: { [name]: source },
    plugins: [
      assemble,
      typescript(),
      lazyDependencies,
      name === 'flong' &&
        lazyParts(seldomUsedByCommand, (entries) => (entries.length > 0 ? 'start' : undefined)),
      executable,
    ],
    output: {
      ...commonJs,
      dir: 'dist/bin',
      interop: 'esModule',
      banner: ({ isEntry }) => (isEntry ? '#!/usr/bin/env node' : ''),
    },
  })),
  {
    ...shared,
    input: { ...inputsOf(), 'check-rules': 'src/types/check/rules/index.ts' },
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
