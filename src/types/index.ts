import type { Program } from '../ir/program.js';
import { describe } from './describe.js';
import { shapeOf } from './shapes.js';

const aliases = {
  Primitive: 'type Primitive = string | number | bigint | boolean | symbol | null | undefined;',
  // Otherwise any list would pass for a block's single item, whatever it held.
  NoList: 'type NoList = object & { readonly [Symbol.iterator]?: undefined };',
  Lambda: 'type Lambda = (...args: never[]) => unknown;',
};

/** The `.d.ts` of a precompiled module. `quote` makes a string literal that is safe in code. */
export function declarations(
  program: Program,
  format: 'esm' | 'cjs',
  quote: (text: string) => string,
): string {
  const shape = shapeOf(program);
  const { root, declarations: types } = describe(shape, (key) =>
    /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key),
  );
  const used = Object.entries(aliases).filter(([name]) =>
    types.some((type) => type.includes(`| ${name}`) || type.includes(`& ${name}`)),
  );
  const isOptional = [...shape.members.values()].every(({ isRequired }) => !isRequired);
  const lines = [
    ...used.map(([, alias]) => alias),
    ...types,
    ...(root === 'Data' ? [] : [`type Data = ${root};`]),
    `declare function render(data${isOptional ? '?' : ''}: Data): string;`,
    ...(format === 'esm'
      ? ['export type { Data };', 'export default render;']
      : [
          'declare namespace render {\n  export { type Data, render as default };\n}',
          'export = render;',
        ]),
  ];
  return lines.join('\n') + '\n';
}
