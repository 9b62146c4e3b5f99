import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export type Size = Record<'minified' | 'gzipped', number>;

/** The bytes of a module with all that it imports, as a browser would get it. */
export function bundleSize(contents: string): Size {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  const bytes = outputFiles[0].contents;
  return { minified: bytes.length, gzipped: gzipSync(bytes, { level: 9 }).length };
}
