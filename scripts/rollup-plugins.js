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
 * it gets the names of the entries that lead to a module, and that module.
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
          id,
        );
        const part = Object.keys(parts).find((name) => parts[name].test(id));
        return chunk && part ? `lazy-${part}-${chunk}` : chunk;
      },
    }),
    renderChunk: (code) => requiringLazily(code, /\.\/(?:chunks\/)?lazy-[^']+/),
  };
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
