import { describe, expect } from 'vitest';
import { instantiate } from '../../src/codegen/modules/instantiate.js';
import { utf16, utf8 } from '../../src/codegen/output/buffer.js';
import { waitingUtf16 } from '../../src/codegen/output/waiting.js';
import * as lambdas from '../../src/engine/ahead/stored-lambdas.js';
import { linkToRun } from '../../src/engine/link/link.js';
import { sourceOf } from '../../src/engine/link/source.js';
import { resolveSettings } from '../../src/engine/options/resolve.js';
import { writerFor } from '../../src/engine/run/backends.js';
import { tieredLateParts } from '../../src/engine/run/compile.js';
import { buffers } from '../../src/engine/run/plan.js';
import { waitingLateParts } from '../../src/engine/run/waiting.js';
import { optimise } from '../../src/optimise/index.js';
import { writtenBytes, writtenText } from '../../src/runtime/buffer/writer.js';
import * as hash from '../../src/hash/index.js';
import { compile, createEngine, precompile, TemplateError } from '../../src/index.js';
import * as runtime from '../../src/runtime/index.js';
import { filledPieces } from '../../src/runtime/wait/buffer.js';
import * as waiting from '../../src/runtime/wait/index.js';
import { waitingOutputs } from '../../src/runtime/wait/outputs.js';
import { markWaits } from '../../src/wait/index.js';

/** Runs a precompiled CommonJS module against the source tree. */
export function loadModule(code, filters?, helpers?) {
  const modules = {
    'flong/runtime': runtime,
    'flong/runtime/async': waiting,
    'flong/runtime/hash': hash,
    'flong/runtime/lambdas': lambdas,
    filters,
    helpers,
  };
  const module = { exports: undefined };
  new Function('require', 'module', code)((name) => modules[name], module);
  return module.exports;
}

/** Hot code is made at once here, where `compile` would wait. */
function filled(source, options, medium) {
  const settings = resolveSettings(options);
  const main = sourceOf(source, options);
  const { findPart, expand } = tieredLateParts(main, settings);
  return writerFor(linkToRun(main, settings, { findPart }), settings, expand, medium);
}

function stored(source, options) {
  const { code } = precompile(source, {
    lambdas: true,
    ...options,
    format: 'cjs',
    filtersModule: 'filters',
    helpersModule: 'helpers',
  });
  return loadModule(code, options.filters, options.helpers);
}

let lastForSpeed;

/** Two ways use this module, which is the slowest to make. */
function storedForSpeed(source, options) {
  if (lastForSpeed?.source !== source || lastForSpeed.options !== options)
    lastForSpeed = { source, options, render: stored(source, { ...options, optimize: 'speed' }) };
  return lastForSpeed.render;
}

/** Templates that have `async` and `stream`. */
export const waitingWays = {
  compiled: (source, options) => ways.compiled(source, options),
  interpreted: (source, options) => ways.interpreted(source, options),
  precompiled: (source, options) => stored(source, { ...options, async: true }),
  buffered(source, options) {
    const settings = resolveSettings(options);
    const main = sourceOf(source, options);
    const program = linkToRun(main, settings, tieredLateParts(main, settings));
    const { findPart, expand } = waitingLateParts(main.name, settings);
    if (!buffers(program, settings)) return compile(source, options);
    const marked = markWaits(optimise(program, false), {
      limits: undefined,
      sequential: settings.sequential,
      findPart,
    });
    const fill = instantiate(marked, { limits: undefined, expand }, waitingUtf16);
    return waitingOutputs((data) => filledPieces(fill, data), [main, 0, 0]);
  },
};

export const streamed = async (stream) => Buffer.from(await new Response(stream).arrayBuffer());

export function written(template, data) {
  const chunks = [];
  template.write(data, (chunk) => chunks.push(chunk));
  return Buffer.concat(chunks);
}

/** These give bytes, so they differ from the others on a lone surrogate. */
export const byteWays = {
  bytes(source, options) {
    const fill = filled(source, options, utf8);
    return fill ? (data) => writtenBytes(fill, data) : compile(source, options).bytes;
  },
  'bytes, precompiled': (source, options) => storedForSpeed(source, options).bytes,
  write: (source, options) => written.bind(undefined, compile(source, options)),
  'write, interpreted': (source, options) =>
    written.bind(undefined, ways.interpreted(source, options)),
};

export const ways = {
  buffered(source, options) {
    const fill = filled(source, options, utf16);
    return fill ? (data) => writtenText(fill, data) : compile(source, options);
  },
  compiled: (source, options) => compile(source, { ...options, backend: 'compiler' }),
  interpreted: (source, options) => compile(source, { ...options, backend: 'interpreter' }),
  precompiled: (source, options) => stored(source, options),
  'precompiled for speed': storedForSpeed,
  cached(source, options) {
    const engine = createEngine(options);
    return (data) => engine.render(source, data);
  },
};

/** Defines the same tests for every way to render. */
export function inEveryWay(dialect, define) {
  describe.each(Object.keys(ways))('%s', (way) => {
    define(
      (source, data = {}, options = {}) => ways[way](source, { dialect, ...options })(data),
      way,
    );
  });
}

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  return expect.fail('nothing was thrown');
}

export function errorOf(work) {
  const error = thrownBy(work);
  expect(error).toBeInstanceOf(TemplateError);
  return error;
}
