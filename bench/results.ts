import type { Size } from './bundle.js';

/** A figure for each contender. */
export type Figures = Record<string, number>;

export type ByWorkload = Record<string, Figures>;

export type Growth = readonly Record<'milliseconds' | 'megabytes', number>[];

export interface Results {
  /** The workloads that peers can run too, and the others. */
  readonly warm: ByWorkload;
  readonly special: ByWorkload;
  readonly published: ByWorkload;
  readonly modules: ByWorkload;
  readonly folder: Record<string, Record<'flong' | 'handlebars', Size>>;
  readonly idle: ByWorkload;
  readonly waiting: ByWorkload;
  readonly cold: ByWorkload;
  readonly source: Growth;
  readonly rows: Growth;
  readonly start: Figures;
  readonly cache: readonly number[];
  readonly precompile: Record<'milliseconds' | 'bytes', Figures>;
  readonly memory: Figures;
  readonly firstRender: Figures;
  readonly merge: Figures;
  readonly typecheck: Figures;
  readonly server: Figures;
}

export const dialects = ['lina', 'luigi', 'thot', 'mustache', 'handlebars'];

export const withLoops = 'code page table tree markup formatters helpers shapes links'.split(' ');

export const times = (ratio: number): string =>
  Number.isFinite(ratio) ? `${ratio.toFixed(2)}×` : '';

/** `suffix` chooses among the kinds of output. */
export const byHand = (result: Figures, suffix = ''): number =>
  Math.min(result[`byPiece${suffix}`], result[`byRun${suffix}`]);

export const geometricMean = (ratios: readonly number[]): number =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

/** Over the workloads that have it. */
export const across = (
  results: ByWorkload,
  ratioOf: (result: Figures) => number | number[],
): number[] => Object.values(results).flatMap(ratioOf).filter(Number.isFinite);

/** Each engine's mean time over hand-written code, fastest first. Flong's spans its dialects. */
export function summary(
  warm: ByWorkload,
  peers: readonly string[],
): [engine: string, ratio: number][] {
  const timeOf = (engine: string, result: Figures): number =>
    result[engine] ??
    geometricMean(dialects.flatMap((dialect) => result[`Flong, ${dialect}`] ?? []));
  return ['Flong', ...peers]
    .map((engine): [string, number] => [
      engine,
      geometricMean(across(warm, (result) => timeOf(engine, result) / byHand(result))),
    ])
    .sort(([, a], [, b]) => a - b);
}
