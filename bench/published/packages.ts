// Templates that others have published (both MIT). They are fetched when the benchmark runs, without
// their packages' dependencies.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import type { Helper } from 'flong';
import { scratch } from '../scratch.js';
import { inventedFor } from './invented.js';

export interface Published {
  readonly source: string;
  readonly partials: Record<string, string>;
  readonly helpers: Record<string, Helper>;
  readonly data: readonly object[];
}

function unpacked(specifier: string): string {
  const cwd = scratch();
  const tarball = execFileSync('npm', ['pack', '--silent', '--prefer-offline', specifier], { cwd });
  execFileSync('tar', ['xzf', `${tarball}`.trim()], { cwd });
  return join(cwd, 'package');
}

const filesIn = (folder: string, ending: string): [path: string, text: string][] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(ending))
    .sort()
    .map((path) => [path, readFileSync(join(folder, path), 'utf8')]);

const compodocPages =
  'block-accessors block-constructor block-input block-method block-property class component-detail interface menu module';

function compodoc(): [string, Published][] {
  const folder = join(unpacked('@compodoc/compodoc@2.0.0'), 'src/templates/partials');
  const partials = Object.fromEntries(
    filesIn(folder, '.hbs').map(([path, text]) => [basename(path, '.hbs'), text]),
  );
  return compodocPages
    .split(' ')
    .map((name) => [
      `compodoc ${name}`,
      { source: partials[name], partials, ...inventedFor(partials[name], partials) },
    ]);
}

const patternLabPages = 'cart category checkout confirmation detail homepage page review';

/** It comes with data: a page's own, over that of the whole site. */
function patternLab(): [string, Published][] {
  const folder = join(unpacked('@pattern-lab/starterkit-handlebars-demo@6.1.0'), 'dist');
  const partials = Object.fromEntries(
    filesIn(join(folder, '_patterns'), '.hbs').map(([path, text]) => [
      `${path.split(sep)[0]}-${basename(path, '.hbs')}`,
      text,
    ]),
  );
  const ofSite = filesIn(join(folder, '_data'), '.json').map(([, text]) => JSON.parse(text));
  const ofPages = filesIn(join(folder, '_patterns/pages'), '.json');
  return patternLabPages.split(' ').map((name) => {
    const data = ofPages
      .filter(([path]) => path.split(/[~.]/)[0] === name)
      .map(([, text]) =>
        JSON.parse(JSON.stringify(Object.assign({}, ...ofSite, JSON.parse(text)))),
      );
    const source = partials[`templates-${name}`];
    return [`Pattern Lab ${name}`, { source, partials, helpers: {}, data }];
  });
}

export const publishedTemplates = (): [string, Published][] => [...compodoc(), ...patternLab()];
