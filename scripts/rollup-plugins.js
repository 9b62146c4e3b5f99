import { chmodSync } from 'node:fs';
import { resolve } from 'node:path';

/** The first use loads the module, and puts it in the place of its stand-in. */
const requiringLazily = (code, specifier) =>
  code.replace(
    new RegExp(`^const ([\\w$]+) = (require\\('${specifier.source}'\\));$`, 'gm'),
    'let $1 = new Proxy({}, { get: (_, key) => ($1 = $2)[key] });',
  );

/** Loads each dependency on first use. Most cost more than a whole render, and few are needed. */
export const lazyDependencies = {
  name: 'lazy-dependencies',
  renderChunk: (code) => requiringLazily(code, /(?!\.|node:)[^']+/),
};

/**
 * A process parses all that it loads, and pays for each file too. This leaves out each of `parts`, a
 * name and a pattern of modules, until it is first used. `chunkOf` gathers the rest into few files:
 * it gets the names of the entries that lead to a module.
 */
export const lazyParts = (parts, chunkOf) => {
  let entries;
  return {
    name: 'lazy-parts',
    buildStart({ input }) {
      entries = Object.entries(input).map(([name, source]) => [name, resolve(source)]);
    },
    outputOptions: (options) => ({
      ...options,
      onlyExplicitManualChunks: true,
      manualChunks(id, { getModuleInfo }) {
        const importers = new Set([id]);
        for (const each of importers)
          getModuleInfo(each).importers.forEach(importers.add, importers);
        const chunk = chunkOf(
          entries.filter(([, path]) => importers.has(path)).map(([name]) => name),
        );
        const part = Object.keys(parts).find((name) => parts[name].test(id));
        return chunk && part ? `lazy-${part}-${chunk}` : chunk;
      },
    }),
    renderChunk: (code) => requiringLazily(code, /\.\/(?:chunks\/)?lazy-[^']+/),
  };
};

export const esmFronts = {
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
      const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
      // Node scans the CommonJS that is imported for its names, at a cost. It cannot see past this file.
      const relay = `chunks/relay-${chunk.fileName}`;
      emit(relay, `const entry = require('../${chunk.fileName}');\nmodule.exports = entry;\n`);
      emit(`${chunk.name}.mjs`, `import entry from './${relay}';\n${exported}\n`);
    }
  },
};

export const executable = {
  name: 'executable',
  writeBundle({ dir }, bundle) {
    for (const { fileName, isEntry } of Object.values(bundle))
      if (isEntry) chmodSync(`${dir}/${fileName}`, 0o755);
  },
};

/** Puts an entry's types on its default export too, which for `require` is the whole module. */
export const typesOnDefault = (isCommonJs) => ({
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
