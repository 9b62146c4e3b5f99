import type { Staging } from '../../node/output/staging.js';
import { complain, describe } from '../reporting/report.js';

export interface Output {
  /** Absent for standard output. */
  readonly path: string | undefined;
  readonly isCheck: boolean;
}

/** Gives the exit status of `--check`. */
export function reportOutdated(paths: Iterable<string>): number {
  let status = 0;
  for (const path of paths) {
    complain(`${path}: out of date. Render it again without --check.\n`);
    status = 1;
  }
  return status;
}

/** Puts staged files in place, or only compares them, and gives the exit status. */
export function settle(staging: Staging, isCheck: boolean): number {
  if (isCheck) return reportOutdated(staging.outdated());
  const obstacles = staging.commit();
  for (const obstacle of obstacles) complain(describe(obstacle));
  return obstacles.length > 0 ? 1 : 0;
}
