// npm runs this on `ci`, `pack` and an install from git, which need a build, and also on each
// `npx flong` in a clone, which does not.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (process.env.npm_command !== 'exec' || !existsSync('dist/bin/flong.cjs'))
  execSync('npm run build', { stdio: 'inherit' });
