import { createRequire } from 'node:module';
import type remapping from '@jridgewell/remapping';
import type { LoaderContext } from 'webpack';
import type { SourceMap } from '../../codegen/modules/source-map.js';
import { isFile } from '../../node/folder.js';
import {
  compileScript,
  compileTemplate,
  defaultsFor,
  importsFlong,
  templateFile,
  type Problem,
} from '../compiler.js';
import type { PluginOptions } from '../../node/modules/plugin-options.js';

// Webpack passes bytes, since a template need not be UTF-8.
loader.raw = true;

export default function loader(
  this: LoaderContext<PluginOptions>,
  content: Buffer,
  map?: string | SourceMap,
): void {
  const { resourcePath: path } = this;
  const isTemplate = templateFile.test(path);
  // `new URL` and `with { type: 'text' }` make assets.
  const isAsset = this._module?.type.startsWith('asset');
  if (isAsset || !(isTemplate || importsFlong.test(content.toString())))
    return this.callback(null, content, map as string);

  const defaults = defaultsFor(isForServer(this));
  const { output, errors, warnings, files, folders } = isTemplate
    ? compileTemplate(path, this.resourceQuery, this.getOptions(), this.rootContext, defaults)
    : compileScript(content.toString(), path, this.getOptions(), defaults);
  for (const file of files) this[isFile(file) ? 'addDependency' : 'addMissingDependency'](file);
  for (const folder of folders) this.addContextDependency(folder);
  for (const warning of warnings) this.emitWarning(shown(warning));
  for (const error of errors.slice(1)) this.emitError(shown(error));
  if (errors[0]) this.callback(shown(errors[0]));
  else if (!output) this.callback(null, content, map as string);
  // A template is read from its file, so only a script's map leads through an earlier loader's.
  else this.callback(null, output.code, composed(output.map, isTemplate ? undefined : map));
}

/** Webpack may be given several targets, such as `['node20', 'es2022']`. */
const isForServer = ({ _compiler }: LoaderContext<PluginOptions>): boolean =>
  [_compiler?.options.target].flat().some((each) => /^(async-)?node/.test(each || ''));

function composed(own: SourceMap, earlier: string | SourceMap | undefined): string {
  const text = JSON.stringify(own);
  if (!earlier) return text;
  // Its CommonJS build exports the function itself, which an `import` of the default would miss.
  const remap = createRequire(import.meta.url)('@jridgewell/remapping') as typeof remapping;
  return remap([text, earlier], () => null).toString();
}

/** Flong's own stack would tell the user nothing. */
function shown({ message, frame }: Problem): Error {
  return Object.assign(new Error(frame ? `${message}\n${frame}` : message), { stack: '' });
}
