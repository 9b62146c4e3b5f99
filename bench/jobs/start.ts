import { execFileSync } from 'node:child_process';
import { lowerQuartile, timed } from '../measure.js';

const commands = {
  node: ['-e', '0'],
  json: [
    'dist/bin/flong.cjs',
    'render',
    'examples/deploy-config/nginx.conf.thot',
    '--data',
    'bench/small.json',
  ],
  yaml: [
    'dist/bin/flong.cjs',
    'render',
    'examples/c-header/opcodes.h.lina',
    '--data',
    'examples/c-header/opcodes.yaml',
  ],
  thot: [
    'dist/bin/thot.cjs',
    '-f',
    'examples/deploy-config/vars.ini',
    'examples/deploy-config/nginx.conf.thot',
  ],
};

/** Milliseconds for each whole command. */
export default function start(): Record<string, number> {
  const samples = Object.entries(commands).map(([name, args]) => ({
    name,
    args,
    times: [] as number[],
  }));
  for (let turn = 0; turn < 30; turn++) {
    // An empty environment: variables such as NODE_EXTRA_CA_CERTS slow Node's own start.
    for (const { args, times } of samples)
      times.push(timed(() => execFileSync(process.execPath, args, { env: {} })));
  }
  return Object.fromEntries(samples.map(({ name, times }) => [name, lowerQuartile(times)]));
}
