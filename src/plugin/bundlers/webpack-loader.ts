import type { LoaderContext } from 'webpack';
import { isFile } from '../../node/folder.js';
import {
  compileScript,
  compileTemplate,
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
  map?: string,
): void {
  const { resourcePath: path } = this;
  const isTemplate = templateFile.test(path);
  // `new URL` and `with { type: 'text' }` make assets.
  const isAsset = this._module?.type.startsWith('asset');
  if (isAsset || !(isTemplate || importsFlong.test(content.toString())))
    return this.callback(null, content, map);

  const { output, errors, warnings, files, folders } = isTemplate
    ? compileTemplate(path, this.resourceQuery, this.getOptions(), this.rootContext)
    : compileScript(content.toString(), path, this.getOptions());
  for (const file of files) this[isFile(file) ? 'addDependency' : 'addMissingDependency'](file);
  for (const folder of folders) this.addContextDependency(folder);
  for (const warning of warnings) this.emitWarning(shown(warning));
  for (const error of errors.slice(1)) this.emitError(shown(error));
  if (errors[0]) this.callback(shown(errors[0]));
  else this.callback(null, output?.code ?? content, output ? JSON.stringify(output.map) : map);
}

/** Flong's own stack would tell the user nothing. */
function shown({ message, frame }: Problem): Error {
  return Object.assign(new Error(frame ? `${message}\n${frame}` : message), { stack: '' });
}
