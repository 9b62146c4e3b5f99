import { compile } from 'flong';
import { consume, timed } from '../measure.js';

const options = { dialect: 'mustache' } as const;

const jobs: Record<string, (size: number) => () => string> = {
  source(characters) {
    const lines: string[] = [];
    for (let size = 0; size < characters; size += lines.at(-1)!.length) {
      lines.push(
        `Line ${lines.length} is for {{name}}{{#on}}, who has {{count}}{{/on}}, and the rest of it is plain text.\n`,
      );
    }
    const source = lines.join('');
    return () => compile(source, options)({ name: 'Ada', on: true, count: 3 });
  },
  rows(length) {
    const rows = Array.from({ length }, (_, id) => ({ id, name: `row ${id % 1000}` }));
    const template = compile(
      '{{#rows}}<tr><td>{{id}}</td><td>{{name}}</td></tr>\n{{/rows}}',
      options,
    );
    return () => template({ rows });
  },
};

/** Milliseconds, and growth of the process's peak memory in MB, for one size. */
export default function scale(
  job: string,
  size: string,
): Record<'milliseconds' | 'megabytes', number> {
  // So that the small size is not mostly V8 warming up.
  for (let round = 0; round < 3; round++) consume(jobs[job](20_000 + round)());
  const work = jobs[job](Number(size));
  globalThis.gc!();
  const before = process.memoryUsage.rss();
  const milliseconds = timed(() => consume(work()));
  return { milliseconds, megabytes: (process.resourceUsage().maxRSS * 1024 - before) / 1e6 };
}
