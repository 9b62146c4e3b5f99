const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Holds off the signals that end a process until the running code has yielded, and then cleans up
 * before the process ends. Gives what undoes this.
 */
export function onInterrupt(cleanUp: () => void = () => {}): () => void {
  const stopListening = (): void => {
    for (const signal of signals) process.off(signal, interrupt);
  };
  function interrupt(signal: NodeJS.Signals): void {
    cleanUp();
    stopListening();
    process.kill(process.pid, signal);
  }
  for (const signal of signals) process.on(signal, interrupt);
  // A signal that came meanwhile is delivered within one whole turn of the event loop.
  return () => void setImmediate(() => setImmediate(stopListening));
}

const MILLISECONDS_BETWEEN_YIELDS = 50;

/** Gives what a long loop calls each time round. Now and then that is a Promise, which lets a signal in. */
export function yielding(): () => Promise<void> | undefined {
  let last = performance.now();
  return () => {
    if (performance.now() - last < MILLISECONDS_BETWEEN_YIELDS) return undefined;
    last = performance.now();
    return new Promise((resolve) => setImmediate(resolve));
  };
}
