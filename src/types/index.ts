import type { Program } from '../ir/program.js';
import { describe } from './describe.js';
import { shapeOf } from './shapes.js';

const aliases = {
  Primitive: 'type Primitive = string | number | bigint | boolean | symbol | null | undefined;',
  // Otherwise any list would pass for a block's single item, whatever it held.
  NoList: 'type NoList = object & { readonly [Symbol.iterator]?: undefined };',
  Lambda: 'type Lambda = (...args: never[]) => unknown;',
};

export interface ModuleKind {
  readonly format: 'esm' | 'cjs';
  /** Whether its function has `bytes` and `write`. */
  readonly hasOutputs: boolean;
  /** Makes a string literal that is safe in code. */
  readonly quote: (text: string) => string;
}

/** The `.d.ts` of a precompiled module. */
export function declarations(program: Program, { format, hasOutputs, quote }: ModuleKind): string {
  const shape = shapeOf(program);
  const { root, declarations: types } = describe(shape, (key) =>
    /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key),
  );
  const used = Object.entries(aliases).filter(([name]) =>
    types.some((type) => type.includes(`| ${name}`) || type.includes(`& ${name}`)),
  );
  const isOptional = [...shape.members.values()].every(({ isRequired }) => !isRequired);
  const data = `data${isOptional ? '?' : ''}: Data`;
  const members = [
    ...(hasOutputs
      ? [
          `export function bytes(${data}): Uint8Array;`,
          'export function write(data: Data, onChunk: (chunk: Uint8Array) => void): void;',
        ]
      : []),
    ...(format === 'cjs' ? ['export { type Data, render as default };'] : []),
  ];
  const lines = [
    ...used.map(([, alias]) => alias),
    ...types,
    ...(root === 'Data' ? [] : [`type Data = ${root};`]),
    `declare function render(${data}): string;`,
    ...(members[0]
      ? ['declare namespace render {', ...members.map((line) => `  ${line}`), '}']
      : []),
    ...(format === 'esm'
      ? ['export type { Data };', 'export default render;']
      : ['export = render;']),
  ];
  return lines.join('\n') + '\n';
}
