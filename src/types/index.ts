import type { Program } from '../ir/program.js';
import { readDataType, withImports } from './data-type.js';
import { describe } from './infer/describe.js';
import { shapeOf } from './infer/shapes.js';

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
  /** Whether it has `async` and `stream` too. */
  readonly waits: boolean;
  /** The names in its export `fragments`. */
  readonly fragments?: readonly string[];
  /** Makes a string literal that is safe in code. */
  readonly quote: (text: string) => string;
  /** How the module reaches what a `@data` comment imports. By default, as that is written. */
  readonly importPath?: ((written: string) => string) | undefined;
}

/** Statements that declare the type `Data`. */
interface DataDeclarations {
  readonly lines: readonly string[];
  readonly isOptional: boolean;
}

function inferred(program: Program, { quote }: ModuleKind): DataDeclarations {
  const shape = shapeOf(program);
  const { root, declarations: types } = describe(shape, (key) =>
    /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key),
  );
  const used = Object.entries(aliases).filter(([name]) =>
    types.some((type) => new RegExp(`[|&] ${name}\\b`).test(type)),
  );
  return {
    lines: [
      ...used.map(([, alias]) => alias),
      ...types,
      ...(root === 'Data' ? [] : [`type Data = ${root};`]),
    ],
    isOptional: [...shape.members.values()].every(({ isRequired }) => !isRequired),
  };
}

/** The `.d.ts` of a precompiled module. */
export function declarations(program: Program, kind: ModuleKind): string {
  const { quote, importPath = (written) => written } = kind;
  const type = program.main.dataType && readDataType(program.main.dataType);
  const { lines, isOptional } = type
    ? {
        lines: [`type Data = ${withImports(type, (path) => quote(importPath(path)))};`],
        isOptional: false,
      }
    : inferred(program, kind);
  return [...lines, renderDeclaration(kind, isOptional)].join('\n');
}

// `items.map(render)` passes an index.
const OPTIONS = '{ locale?: string | undefined; timeZone?: string | undefined } | number';

/** Declares and exports the function of a module that has a type `Data`. */
export function renderDeclaration(
  {
    format,
    hasOutputs,
    waits,
    fragments = [],
  }: Pick<ModuleKind, 'format' | 'hasOutputs' | 'waits' | 'fragments'>,
  isOptional: boolean,
): string {
  const name = `data${isOptional ? '?' : ''}`;
  const type = waits ? `import('flong').Settled<Data>` : 'Data';
  const data = `${name}: ${type}, options?: ${OPTIONS}`;
  const methods = [
    ...(hasOutputs ? ['bytes', 'write'] : []),
    ...(waits ? ['async', 'stream'] : []),
  ].map((each) => `'${each}'`);
  const ofFragment = `import('flong').Render${hasOutputs ? ` & Pick<import('flong').Template, ${methods.join(' | ')}>` : ''}`;
  const table =
    fragments.length > 0
      ? [
          `export const fragments: Readonly<Record<${fragments.map((each) => JSON.stringify(each)).join(' | ')}, ${ofFragment}>>;`,
        ]
      : [];
  const waiting = `${name}: import('flong').Awaitable<Data>, options?: import('flong').WaitOptions`;
  const members = [
    ...(hasOutputs
      ? [
          `export function bytes(${data}): ReturnType<Uint8Array['slice']>;`,
          `export function write(data: ${type}, onChunk: (chunk: ReturnType<Uint8Array['slice']>) => void, options?: ${OPTIONS}): void;`,
        ]
      : []),
    ...(waits
      ? [
          `export function async(${waiting}): Promise<string>;`,
          `export function stream(${waiting}): ReturnType<import('flong').Template['stream']>;`,
        ]
      : []),
    ...(format === 'cjs' ? [...table, 'export { type Data, render as default };'] : []),
  ];
  const lines = [
    `declare function render(${data}): string;`,
    ...(members[0]
      ? ['declare namespace render {', ...members.map((line) => `  ${line}`), '}']
      : []),
    ...(format === 'esm'
      ? [
          ...table.map((line) => line.replace('export', 'export declare')),
          'export type { Data };',
          'export default render;',
        ]
      : ['export = render;']),
  ];
  return lines.join('\n') + '\n';
}
