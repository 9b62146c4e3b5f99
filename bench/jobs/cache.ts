import { render } from 'flong';

/** The heap in MB, after 100,000 and after 1,000,000 distinct sources. */
export default function cache(): number[] {
  let rendered = 0;
  return [100_000, 1_000_000].map((count) => {
    for (; rendered < count; rendered++)
      render(`Hello %{name}, number ${rendered}`, { name: 'Ada' }, { dialect: 'luigi' });
    globalThis.gc!();
    return process.memoryUsage().heapUsed / 1e6;
  });
}
