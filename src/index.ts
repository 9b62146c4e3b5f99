export type { SourceMap } from './codegen/modules/source-map.js';
export type { DialectName } from './dialects/index.js';
export type { Awaitable, Settled } from './engine/options/awaitable.js';
export { compile } from './engine/run/compile.js';
export { createEngine, render, type Engine } from './engine/run/engine.js';
export type { HelperOptions } from './runtime/calls/options.js';
export type {
  Helper,
  Options,
  PartialLoader,
  Partials,
  Render,
  Template,
} from './engine/options/options.js';
export { check, type CheckOptions } from './engine/inspect/check.js';
export { names, type TemplateName } from './engine/inspect/names.js';
export { parse, type TemplateNode } from './engine/inspect/outline.js';
export { precompile, type Precompiled, type PrecompileOptions } from './engine/ahead/precompile.js';
export type { Limits } from './ir/program.js';
export { TemplateError } from './runtime/errors/template-error.js';
export type { RenderOptions } from './runtime/locale.js';
export type { WaitOptions } from './runtime/wait/outputs.js';
export type { Filter } from './runtime/user-filter.js';
