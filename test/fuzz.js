// Runs the property tests with fresh seeds: `npm run fuzz -- SECONDS` gives each that long.
import { spawnSync } from 'node:child_process';

const seconds = Number(process.argv[2] ?? 30);
if (!(seconds > 0)) {
  console.error('Usage: npm run fuzz -- [SECONDS]');
  process.exit(2);
}

const args = [
  'vitest',
  'run',
  '--project=unit',
  '--reporter=verbose',
  `--testTimeout=0`,
  'test/properties',
];
const { status } = spawnSync('npx', args, {
  stdio: 'inherit',
  env: { ...process.env, FUZZ_SECONDS: `${seconds}` },
});
process.exit(status ?? 1);
