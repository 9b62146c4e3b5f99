import { describe, expect } from 'vitest';
import * as lambdas from '../../src/engine/ahead/stored-lambdas.js';
import * as hash from '../../src/hash/index.js';
import { compile, createEngine, precompile, TemplateError } from '../../src/index.js';
import * as runtime from '../../src/runtime/index.js';

/** Runs a precompiled CommonJS module against the source tree. */
export function loadModule(code, filters?, helpers?) {
  const modules = {
    'flong/runtime': runtime,
    'flong/runtime/hash': hash,
    'flong/runtime/lambdas': lambdas,
    filters,
    helpers,
  };
  const module = { exports: undefined };
  new Function('require', 'module', code)((name) => modules[name], module);
  return module.exports;
}

export const ways = {
  compiled: (source, options) => compile(source, { ...options, backend: 'compiler' }),
  interpreted: (source, options) => compile(source, { ...options, backend: 'interpreter' }),
  precompiled(source, options) {
    const { code } = precompile(source, {
      lambdas: true,
      ...options,
      format: 'cjs',
      filtersModule: 'filters',
      helpersModule: 'helpers',
    });
    return loadModule(code, options.filters, options.helpers);
  },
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
