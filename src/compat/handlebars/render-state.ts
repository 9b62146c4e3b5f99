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
  readonly helpers: Readonly<Record<string, unknown>>;
  readonly options: RuntimeOptions;
  lookupProperty: ((holder: unknown, name: unknown) => unknown) | undefined;
}

export function stateOf(innermost: Scope): RenderState {
  let scope = innermost;
  while (scope.parent) scope = scope.parent;
  return scope as RenderState;
}
