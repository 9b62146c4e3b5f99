import { spawnSync } from 'node:child_process';
import { timed } from '../measure.js';
import { flongCommand, scratch } from '../scratch.js';

const ROWS = 1_000_000;

const peakOnExit = 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));';

/** The time and the peak memory of `flong render --each` on a million rows of CSV. */
export default function merge(): Record<'milliseconds' | 'megabytes', number> {
  const rows = Array.from({ length: ROWS }, (_, id) => `${id},"Name, ${id}",${id % 997}.50\n`);
  const cwd = scratch([
    ['rows.csv', `id,name,fee\n${rows.join('')}`],
    ['mail.hbs', 'Dear {{name}}, please pay {{fee}} for order {{id}}.\n'],
    ['peak.cjs', peakOnExit],
  ]);
  const args = [
    '--require',
    './peak.cjs',
    flongCommand,
    'render',
    'mail.hbs',
    '--each',
    'rows.csv',
  ];
  let kilobytes = NaN;
  const milliseconds = timed(() => {
    // Through a shell that stays, or the child would start from the peak of this process.
    const { status, stderr } = spawnSync(
      'sh',
      ['-c', '"$@" >/dev/null; exit', 'sh', process.execPath, ...args],
      { cwd },
    );
    if (status !== 0) throw new Error(String(stderr));
    kilobytes = Number(stderr);
  });
  return { milliseconds, megabytes: (kilobytes * 1024) / 1e6 };
}
