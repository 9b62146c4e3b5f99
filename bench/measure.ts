const TURN_MILLISECONDS = 3;

export type Contenders<Data> = Record<string, (data: Data) => string | Uint8Array>;

let sink = 0;

/** Reading from the middle makes V8 flatten a rope, which any real use of the text would do. */
export function consume(text: string | Uint8Array): number {
  sink ^= typeof text === 'string' ? text.charCodeAt(text.length >> 1) : text[text.length >> 1];
  return sink;
}

/** A loop of its own for each contender, so that none is slowed by a call site shared with others. */
function loopFor<Data>(
  name: string,
  render: (data: Data) => unknown,
  inputs: readonly Data[],
): (calls: number) => void {
  const body = `// ${name}
    return (calls) => {
      for (let call = 0; call < calls; call++) consume(render(inputs[call % inputs.length]));
    };`;
  return new Function('render', 'inputs', 'consume', body)(render, inputs, consume);
}

export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export const lowerQuartile = (samples: readonly number[]): number =>
  samples.toSorted((a, b) => a - b)[samples.length >> 2];

/**
 * Each contender's microseconds a call. Machines drift, so the contenders run in short turns, in
 * a rotating order, and the lower quartile of the turns counts.
 */
export function race<Data>(
  contenders: Contenders<Data>,
  inputs: readonly Data[],
  { turns = 80, warmUpTurns = 60 } = {},
): Record<string, number> {
  const runners = Object.entries(contenders).map(([name, render]) => ({
    name,
    loop: loopFor(name, render, inputs),
    calls: inputs.length,
    samples: [] as number[],
  }));
  for (let turn = -warmUpTurns; turn < turns; turn++) {
    for (let place = 0; place < runners.length; place++) {
      const runner = runners.at((place + turn) % runners.length)!;
      const elapsed = timed(() => runner.loop(runner.calls));
      if (turn >= 0) runner.samples.push((elapsed * 1000) / runner.calls);
      else
        runner.calls =
          Math.ceil((runner.calls * Math.min(4, TURN_MILLISECONDS / elapsed)) / inputs.length) *
          inputs.length;
    }
  }
  return Object.fromEntries(runners.map(({ name, samples }) => [name, lowerQuartile(samples)]));
}

/** The same for work that is awaited. Each turn is one call, of a few milliseconds. */
export async function raceAwaited(
  contenders: Record<string, () => Promise<unknown>>,
  turns = 60,
): Promise<Record<string, number>> {
  const runners = Object.entries(contenders).map(([name, run]) => ({
    name,
    run,
    samples: [] as number[],
  }));
  for (let turn = -turns; turn < turns; turn++) {
    for (let place = 0; place < runners.length; place++) {
      const { run, samples } = runners.at((place + turn) % runners.length)!;
      const start = performance.now();
      await run();
      if (turn >= 0) samples.push((performance.now() - start) * 1000);
    }
  }
  return Object.fromEntries(runners.map(({ name, samples }) => [name, lowerQuartile(samples)]));
}
