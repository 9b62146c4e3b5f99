import { readFileSync } from 'node:fs';
import wabt from 'wabt';

/** For Rollup and Vite: a `.wat` file's default export is the bytes of its WebAssembly. */
export const assemble = {
  name: 'assemble',
  async load(id) {
    if (!id.endsWith('.wat')) return null;
    const module = (await wabt()).parseWat(id, readFileSync(id, 'utf8'));
    module.validate();
    return `export default [${module.toBinary({}).buffer}];`;
  },
};
