// Node's `import` reaches the CommonJS through a thin ES module, so that there is one copy of each class.
// The condition `module-sync` would load sooner, but Node fails if such a module is required while an
// `import()` of it is under way.

const frontOf = (relay, names, hasDefault) =>
  `import entry from './${relay}';\n${hasDefault ? 'export default entry;\n' : ''}export const { ${names.join(', ')} } = entry;\n`;

/**
 * The same for an entry whose `deferred` chunks are loaded when one of their functions is first called.
 * Until then each of those is a stand-in. Exports are live, so importers then get the function itself.
 */
function deferringFrontOf(chunk, relay, deferred) {
  const files = new Map(
    Array.from(
      chunk.code.matchAll(/^(?:const|let) (\w+) = .*require\('\.\/chunks\/(.+?)'\)/gm),
      ([, name, file]) => [name, file],
    ),
  );
  const exported = Array.from(chunk.code.matchAll(/^exports\.(\w+) = (\w+)\.([\w$]+);$/gm));
  if (exported.length !== chunk.exports.length)
    throw new Error(`${chunk.name} has code of its own`);
  const isLate = (from) => deferred.test(files.get(from));
  const late = exported.filter(([, , from]) => isLate(from)).map(([, name]) => name);
  const early = [...files.keys()].filter((from) => !isLate(from));
  const members = early.map((from) => `${from}: require('./${files.get(from)}')`);
  // However the whole entry is loaded, the front then takes its functions.
  chunk.code += `\nrequire('./${relay}').loaded(exports);\n`;
  return {
    relay: `const entry = {
  ${members.join(',\n  ')},
  load: () => entry.whole ?? require('../${chunk.fileName}'),
  loaded(whole) { entry.whole = whole; entry.onLoad?.(whole); },
};
module.exports = entry;\n`,
    front: [
      `import entry from './${relay}';`,
      ...early.map((chunkName) => {
        const pairs = exported
          .filter(([, , from]) => from === chunkName)
          .map(([, name, , key]) => (key === name ? name : `${key}: ${name}`));
        return `export const { ${pairs.join(', ')} } = entry.${chunkName};`;
      }),
      'const $standIn = (name) => (...args) => entry.load()[name](...args);',
      `export let ${late.map((name) => `${name} = $standIn('${name}')`).join(', ')};`,
      `entry.onLoad = (whole) => ({ ${late.join(', ')} } = whole);`,
      'if (entry.whole) entry.onLoad(entry.whole);\n',
    ].join('\n'),
  };
}

/** `deferred` has, by an entry's name, a pattern for chunks that hold only functions. */
export const esmFronts = (deferred) => ({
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
      // Node scans the CommonJS that is imported for its names, at a cost. It cannot see past this file.
      const relayName = `chunks/relay-${chunk.fileName}`;
      const { relay, front } = deferred[chunk.name]
        ? deferringFrontOf(chunk, relayName, deferred[chunk.name])
        : {
            relay: `const entry = require('../${chunk.fileName}');\nmodule.exports = entry;\n`,
            front: frontOf(relayName, names, names.length < chunk.exports.length),
          };
      this.emitFile({ type: 'asset', fileName: relayName, source: relay });
      this.emitFile({ type: 'asset', fileName: `${chunk.name}.mjs`, source: front });
    }
  },
});
