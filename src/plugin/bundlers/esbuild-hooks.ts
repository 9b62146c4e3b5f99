import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { Loader, OnLoadArgs, OnLoadResult, PartialMessage, Plugin } from 'esbuild';
import { isFile, listFolders } from '../../node/folder.js';
import {
  compileScript,
  compileTemplate,
  defaultsFor,
  importsFlong,
  scriptFile,
  templateFile,
  withInlineMap,
  type Compiled,
  type Problem,
} from '../compiler.js';
import type { PluginOptions } from '../../node/modules/plugin-options.js';
import { partialQuery } from '../partial-ids.js';

// Older releases of esbuild drop the flags of a filter.
const anyCase = ({ source }: RegExp): RegExp =>
  new RegExp(source.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`));

// A path with no file behind it is for another plugin to load.
const asksForCode = (args: OnLoadArgs): boolean =>
  (args.suffix === '' || partialQuery.test(args.suffix)) && !args.with?.type && isFile(args.path);

export function esbuildPlugin(options: PluginOptions, base?: () => string): Plugin {
  return {
    name: 'flong',
    setup(build) {
      const { absWorkingDir = process.cwd(), loader: loaders, platform } = build.initialOptions;
      const defaults = defaultsFor(platform === 'node');
      build.onLoad({ filter: anyCase(templateFile), namespace: 'file' }, (args) => {
        if (!asksForCode(args)) return undefined;
        return resultOf(
          compileTemplate(args.path, args.suffix, options, base?.() ?? absWorkingDir, defaults),
          'js',
        );
      });
      build.onLoad({ filter: scriptFile, namespace: 'file' }, (args) => {
        const code = asksForCode(args) ? readFileSync(args.path, 'utf8') : '';
        if (!importsFlong.test(code)) return undefined;
        const compiled = compileScript(code, args.path, options, defaults);
        const extension = extname(args.path);
        const loader = loaders?.[extension] ?? (extension.replace(/^\.m?/, '') as Loader);
        return compiled.output || compiled.errors[0] ? resultOf(compiled, loader) : undefined;
      });
    },
  };
}

function resultOf(
  { output, errors, warnings, files, folders }: Compiled,
  loader: Loader,
): OnLoadResult {
  return {
    contents: output ? withInlineMap(output) : '',
    loader,
    errors: errors.map(messageOf),
    warnings: warnings.map(messageOf),
    watchFiles: [...files],
    watchDirs: [...folders].flatMap(listFolders),
  };
}

function messageOf({ message, frame, filename: file, line, column }: Problem): PartialMessage {
  if (!frame) return { text: message };
  // A frame shows a long line only in part, which would put esbuild's own caret in a wrong place.
  const lineText = column! <= 81 ? /\| (.*)/.exec(frame)![1] : '';
  return { text: message, location: { file, line, column: column! - 1, lineText } };
}
