import type { Scope } from '../../runtime/data/scope.js';
import type {
  CompileOptions,
  HelperDeclareSpec,
  RuntimeOptions,
  Template,
  TemplateDelegate,
} from './types.js';

/** What a template needs of the instance that compiled it. Programs replace these members. */
export interface Registry {
  helpers: HelperDeclareSpec;
  partials: Record<string, Template | undefined>;
  compile(source: string, options?: CompileOptions): TemplateDelegate;
}

/** The outermost scope of one render. A block that is kept for later keeps it too. */
export interface RenderState extends Scope {
  readonly serial: number;
  readonly registry: Registry;
  helpers: Readonly<Record<string, unknown>>;
  readonly options: RuntimeOptions;
  lookupProperty: ((holder: unknown, name: unknown) => unknown) | undefined;
}

export function stateOf(innermost: Scope): RenderState {
  let scope = innermost;
  for (let outer; (outer = scope.parent);) scope = outer;
  return scope as RenderState;
}

/** The renders that are running, outermost first. */
export const openRenders: RenderState[] = [];

/** Call it before changing helpers. Handlebars copies them for each render; this copies only when it must. */
export function keepForOpenRenders(helpers: HelperDeclareSpec): void {
  for (const state of openRenders) if (state.helpers === helpers) state.helpers = { ...helpers };
}
