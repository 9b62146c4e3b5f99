import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { resolveReading } from '../engine/options/reading.js';
import { messageOf } from '../node/file-error.js';
import { functionNames } from '../node/modules/module-exports.js';
import { optionNames, type PluginOptions } from '../node/modules/plugin-options.js';
import { Survey } from '../node/modules/survey.js';
import type { ModuleOptions } from '../node/modules/template-file.js';
import { isFile, listFiles } from '../node/folder.js';
import { dialectOfFile } from '../dialects/index.js';
import { suggest } from '../runtime/errors/suggest.js';

export interface Opening {
  readonly configFileName: string;
  readonly options?: PluginOptions;
}

/** The options of one tsconfig.json, with its paths resolved. */
export interface Project
  extends ModuleOptions, Pick<PluginOptions, 'partials' | 'filters' | 'helpers'> {
  survey(): Survey;
}

interface OptionDiagnostic {
  readonly path: readonly string[];
  readonly messageText: string;
  readonly code: number;
}

interface Opened {
  readonly project: Project;
  /** TypeScript maps the templates again when this changes. */
  readonly configIdentity: string;
  readonly watchedFiles: readonly string[];
  readonly optionDiagnostics: readonly OptionDiagnostic[];
}

// An editor keeps this process for hours, while files come and go.
const SURVEY_LIFE_MILLISECONDS = 2_000;

export function openProject({ configFileName, options: given }: Opening): Opened {
  const base = dirname(configFileName);
  const optionDiagnostics: OptionDiagnostic[] = [];
  const watched = new Set<string>();
  let options: Omit<Project, 'survey'> = { filterNames: [], helperNames: [] };
  for (const [name, value] of Object.entries(given ?? {})) {
    try {
      options = { ...options, ...readOption(name, value, base, watched) };
    } catch (error) {
      optionDiagnostics.push({ path: [name], messageText: messageOf(error), code: 1 });
    }
  }

  let survey: Survey | undefined;
  function newSurvey(): Survey {
    setTimeout(() => (survey = undefined), SURVEY_LIFE_MILLISECONDS).unref();
    const folders = [base, options.partials ?? base];
    const paths = new Set(
      folders.flatMap((folder) =>
        listFiles(folder)
          .filter(dialectOfFile)
          .map((name) => resolve(folder, name)),
      ),
    );
    const rootsOf = (path: string): string[] => [options.partials ?? dirname(path)];
    return new Survey(
      Array.from(paths, (path) => ({ path, roots: rootsOf(path) })),
      options,
    );
  }

  // TypeScript knows nothing of includes, and would keep what it has from an earlier run.
  const inputs = (survey = newSurvey()).inputs();
  const identity = createHash('sha256').update(JSON.stringify(options));
  for (const path of inputs)
    identity.update(`\0${relative(base, path)}\0`).update(isFile(path) ? readFileSync(path) : '\0');

  return {
    project: { ...options, survey: () => (survey ??= newSurvey()) },
    configIdentity: identity.digest('hex'),
    watchedFiles: [...watched, ...inputs],
    optionDiagnostics,
  };
}

function readOption(
  name: string,
  value: unknown,
  base: string,
  watched: Set<string>,
): Partial<Project> {
  if (!optionNames.has(name))
    throw new Error(`unknown option "${name}"${suggest(name, optionNames)}`);
  if (name !== 'partials' && name !== 'filters' && name !== 'helpers') {
    resolveReading({ [name]: value });
    return { [name]: value };
  }
  const path = typeof value === 'string' ? resolve(base, value) : '';
  if (!existsSync(path))
    throw new Error(`${name} must be a path from this file's folder, and nothing is there`);
  if (name === 'partials') return { partials: path };
  const { filterNames, helperNames } = functionNames({ [name]: path }, watched);
  return name === 'filters' ? { filters: path, filterNames } : { helpers: path, helperNames };
}
