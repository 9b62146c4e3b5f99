import type { DialectName, Helper } from 'flong';
import type { Syntax } from './syntax.js';

export interface Workload<Data = object> {
  readonly dialects: readonly DialectName[];
  readonly escapes?: boolean;
  /** False if no peer's language can say it. */
  readonly hasPeers?: boolean;
  readonly data: readonly Data[];
  template(syntax: Syntax): string;
  readonly partials?: Record<string, (syntax: Syntax) => string>;
  readonly helpers?: Record<string, Helper>;
  /** Written by hand: with one `+=` for each piece, and with one expression for each run of them. */
  byPiece(data: Data): string;
  byRun(data: Data): string;
}

export const workload = <Data>(definition: Workload<Data>): Workload<Data> => definition;

export async function workloadNamed(name: string): Promise<Workload> {
  return (await import(`./workloads/${name}.js`)).default;
}
