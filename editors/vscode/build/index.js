// Packs the extension: `npm run vsix` writes flong.vsix, or the file that it is given.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { buildSync } from 'esbuild';
import { languages } from './languages.js';

const own = (name) => join(import.meta.dirname, '..', name);

const manifest = {
  ...JSON.parse(readFileSync(own('package.json'), 'utf8')),
  contributes: {
    languages: languages.map(({ language }) => language),
    grammars: languages.map(({ grammar }) => grammar),
    jsonValidation: [{ fileMatch: 'flong.config.json', url: './config.schema.json' }],
  },
};

const files = [
  ['package.json', JSON.stringify(manifest, null, 2)],
  ['.vscodeignore', ''],
  ['README.md', readFileSync(own('README.md'))],
  ...['LICENSE', 'config.schema.json'].map((name) => [name, readFileSync(own(`../../${name}`))]),
  ...languages
    .flatMap((language) => Object.entries(language.files))
    .map(([name, content]) => [name, JSON.stringify(content)]),
];

const folder = mkdtempSync(join(tmpdir(), 'flong-vsix-'));
try {
  for (const [name, content] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  buildSync({
    entryPoints: [own('src/extension.ts')],
    outfile: join(folder, manifest.main),
    bundle: true,
    minify: true,
    platform: 'node',
    external: ['vscode'],
  });
  await createVSIX({
    cwd: folder,
    packagePath: resolve(process.argv[2] ?? 'flong.vsix'),
    dependencies: false,
    allowMissingRepository: true,
  });
} finally {
  rmSync(folder, { recursive: true });
}
