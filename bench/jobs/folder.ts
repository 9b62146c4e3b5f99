import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Handlebars from 'handlebars';
import { bundleSize, type Size } from '../bundle.js';
import { flongCommand, scratch } from '../scratch.js';
import { site } from '../site.js';
import * as syntax from '../syntax.js';

function generated(dialect: 'handlebars' | 'mustache'): string {
  const files = Array.from(site(syntax[dialect], 50));
  return scratch(
    files.map(([name, text]) => [`${name}.${dialect}`, text.replaceAll('@root.', '')]),
  );
}

/**
 * The bundle of a folder of templates, built by Flong and by Handlebars. `what` is a dialect, or
 * else a folder of your own, which may need more `flags` of `flong build`.
 */
export default function folderJob(what: string, ...flags: string[]): Record<string, Size> {
  const folder = what === 'handlebars' || what === 'mustache' ? generated(what) : what;
  const out = scratch();
  const args = [flongCommand, 'build', folder, '--out', out, '--no-source', ...flags];
  execFileSync(process.execPath, args, { stdio: 'pipe', maxBuffer: Infinity });

  const theirs = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(hbs|handlebars|mustache)$/.test(name))
    .map((name) => {
      // Only so does Handlebars search outwards, as Mustache must.
      const compat = name.endsWith('.mustache');
      const code = Handlebars.precompile(readFileSync(join(folder, name), 'utf8'), { compat });
      return `${JSON.stringify(name)}: Handlebars.template(${code})`;
    });
  return {
    flong: bundleSize(`export { default } from ${JSON.stringify(join(out, 'index.js'))};`),
    handlebars: bundleSize(
      `import Handlebars from 'handlebars/runtime'; export default { ${theirs} };`,
    ),
  };
}
