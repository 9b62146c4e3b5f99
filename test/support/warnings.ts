import { vi } from 'vitest';

/** The result of some work, and the warnings that it printed. */
export function withWarnings(work) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  try {
    return { result: work(), warnings: warn.mock.calls.map(([line]) => line) };
  } finally {
    warn.mockRestore();
  }
}
