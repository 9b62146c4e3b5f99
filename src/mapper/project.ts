import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { resolveReading } from '../engine/options/reading.js';
import { FileError, messageOf } from '../node/file-error.js';
import { ModuleConfigs } from '../node/modules/module-configs.js';
import { functionNames } from '../node/modules/module-exports.js';
import { optionNames, withPaths, type PluginOptions } from '../node/modules/plugin-options.js';
import { Survey } from '../node/modules/survey.js';
import type { ModuleOptions } from '../node/modules/template-file.js';
import { isFile, isInside, listFiles } from '../node/folder.js';
import { dialectOfFile } from '../dialects/index.js';
import { suggest } from '../runtime/errors/suggest.js';

export interface Opening {
  readonly configFileName: string;
  readonly options?: PluginOptions;
}

/** The templates of one tsconfig.json. */
export interface Project {
  /** Those of the tsconfig.json, over the template's flong.config.json. */
  optionsOf(path: string): ModuleOptions;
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
  let options: PluginOptions = {};
  for (const [name, value] of Object.entries(given ?? {})) {
    try {
      options = { ...options, ...readOption(name, value, base, watched) };
    } catch (error) {
      optionDiagnostics.push({ path: [name], messageText: messageOf(error), code: 1 });
    }
  }
  const configs = new ModuleConfigs(options, true);

  let survey: Survey | undefined;
  function newSurvey(): Survey {
    setTimeout(() => (survey = undefined), SURVEY_LIFE_MILLISECONDS).unref();
    const templatesIn = (folder: string): string[] =>
      listFiles(folder)
        .filter(dialectOfFile)
        .map((name) => resolve(folder, name));
    const own = templatesIn(base);
    const folders = new Set(
      [options.partials ?? [], ...own.map((path) => partialsOf(configs, path) ?? [])].flat(),
    );
    const paths = new Set([...own, ...[...folders].flatMap(templatesIn)]);
    return new Survey(
      Array.from(paths, (path) => ({ path, roots: partialsOf(configs, path) ?? [dirname(path)] })),
      configs.of,
    );
  }

  // TypeScript knows nothing of includes, and would keep what it has from an earlier run.
  const surveyed = (survey = newSurvey()).inputs();
  const configFiles = [...configs.tried].filter((file) => isInside(base, file) || isFile(file));
  const inputs = [...new Set([...surveyed, ...configFiles, ...configs.files, ...watched])];
  const identity = createHash('sha256').update(JSON.stringify(options));
  for (const path of inputs)
    identity.update(`\0${relative(base, path)}\0`).update(isFile(path) ? readFileSync(path) : '\0');

  return {
    project: { optionsOf: configs.of, survey: () => (survey ??= newSurvey()) },
    configIdentity: identity.digest('hex'),
    watchedFiles: inputs,
    optionDiagnostics,
  };
}

/** A broken config is reported at each of its templates. */
function partialsOf(configs: ModuleConfigs, path: string): readonly string[] | undefined {
  try {
    return configs.of(path).partials;
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

function readOption(
  name: string,
  value: unknown,
  base: string,
  watched: Set<string>,
): PluginOptions {
  if (!optionNames().has(name))
    throw new Error(`unknown option "${name}"${suggest(name, optionNames())}`);
  if (!['partials', 'aliases', 'filters', 'helpers'].includes(name)) {
    resolveReading({ [name]: value });
    return { [name]: value };
  }
  const fail = (): never => {
    throw new Error(`${name} must be a path from this file's folder, and nothing is there`);
  };
  const located = withPaths<PluginOptions>({ [name]: value || fail() }, (path) =>
    typeof path === 'string' && existsSync(resolve(base, path)) ? resolve(base, path) : fail(),
  );
  functionNames(located, watched);
  return { [name]: located[name as keyof PluginOptions] };
}
