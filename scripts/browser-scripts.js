import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const LICENCES = 'flong.min.licences.txt';

const formats = {
  'flong.min.js': { format: 'iife', globalName: 'Flong' },
  'flong.min.mjs': { format: 'esm' },
};

/** Of Flong, and of each package that is bundled with it. */
function licencesOf({ inputs }) {
  const folders = Object.keys(inputs).map(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? '.',
  );
  const licenceOf = (folder) =>
    `${JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).name}\n\n${readFileSync(`${folder}/LICENSE`, 'utf8')}`;
  return [...new Set(folders)].sort().map(licenceOf).join('\n\n');
}

/** Once dist/esm is written, makes single files of it for pages that have no bundler. */
export const browserScripts = {
  name: 'browser-scripts',
  async writeBundle() {
    for (const [name, format] of Object.entries(formats)) {
      const { metafile } = await build({
        ...format,
        entryPoints: ['dist/esm/index.js'],
        outfile: `dist/${name}`,
        banner: { js: `/*! Flong. MIT; see ${LICENCES} */` },
        legalComments: 'none',
        target: 'es2022',
        bundle: true,
        minify: true,
        metafile: true,
      });
      writeFileSync(`dist/${LICENCES}`, licencesOf(metafile));
    }
  },
};
