const TURN_MILLISECONDS = 3;

let sink = 0;

/** Reading from the middle makes V8 flatten a rope, which any real use of the text would do. */
export function consume(text) {
  sink ^= text.charCodeAt(text.length >> 1);
  return sink;
}

/** A loop of its own for each contender, so that none is slowed by a call site shared with others. */
function loopFor(name, render, inputs) {
  const body = `// ${name}
    return (calls) => {
      for (let call = 0; call < calls; call++) consume(render(inputs[call % inputs.length]));
    };`;
  return new Function('render', 'inputs', 'consume', body)(render, inputs, consume);
}

export function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export const lowerQuartile = (samples) => samples.toSorted((a, b) => a - b)[samples.length >> 2];

/**
 * Each contender's microseconds a call. Machines drift, so the contenders run in short turns, in
 * a rotating order, and the lower quartile of the turns counts.
 */
export function race(contenders, inputs, { turns = 120, warmUpTurns = 60 } = {}) {
  const runners = Object.entries(contenders).map(([name, render]) => ({
    name,
    loop: loopFor(name, render, inputs),
    calls: inputs.length,
    samples: [],
  }));
  for (let turn = -warmUpTurns; turn < turns; turn++) {
    for (let place = 0; place < runners.length; place++) {
      const runner = runners.at((place + turn) % runners.length);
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
