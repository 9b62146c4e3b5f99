import { lower } from '../../dialects/handlebars/lower/statements.js';
import type { Program } from '../../dialects/handlebars/syntax/tree.js';
import { BoundedCache } from '../../engine/cache/bounded-cache.js';
import { parseAlone } from '../../engine/link/parse.js';
import { plainSettings, type Settings } from '../../engine/link/settings.js';
import { partAsRender, tieredPart, type Tiered } from '../../engine/run/backends.js';
import type { Body, Indent } from '../../ir/nodes.js';
import { resolveIndent } from '../../optimise/indentation.js';
import { inheriting, variablesOf } from '../../runtime/data/variables.js';
import type { Variables } from '../../runtime/data/scope.js';
import { beginRender, endRender } from '../../runtime/data/iterables.js';
import { ownKey } from '../../runtime/data/member.js';
import type { FindPart, Part, Slots } from '../../runtime/parts.js';
import { NOWHERE, type Source } from '../../runtime/errors/span.js';
import { notOffered, translated } from './exception.js';
import { HelperCensus } from './helper-census.js';
import { openRenders, stateOf, type Registry, type RenderState } from './render-state.js';
import { originalRules } from './rules.js';
import { treeOf } from './trees.js';
import type {
  CompileOptions,
  PrecompileOptions,
  RuntimeOptions,
  SyntaxNode,
  TemplateDelegate,
} from './types.js';
import { appended } from './utils.js';

/** A template, as compiled for one kind of helpers. */
interface Version {
  readonly census: HelperCensus;
  readonly allowsHooks: boolean;
  readonly part: Tiered<Part>;
  readonly render: (state: RenderState) => string;
}

// As a call, so that Node loads the pass only once code is generated.
const indentLater = (indent: Indent): Body => resolveIndent(indent);

const MOST_VERSIONS = 4;

// Only the stack limits how deep partials may go.
const FIRST_DEPTH = -(2 ** 29);

/** Carries inline partials through a partial that is a function, to a template that it calls. */
const SLOTS = Symbol('inline partials');

type CallOptions = RuntimeOptions & { readonly [SLOTS]?: Slots | undefined };

const NO_OPTIONS: CallOptions = {};

const templates = new WeakMap<object, CompiledTemplate>();

let renders = 0;

/** One source. It is parsed on its first render, and compiled for the helpers that it then meets. */
export class CompiledTemplate {
  readonly render: TemplateDelegate;
  readonly #versions: Version[] = [];
  #parsed: { tree: Program; source: Source } | undefined;
  #current: Version | undefined;
  #currentSerial = 0;

  constructor(
    private readonly input: string | SyntaxNode,
    private readonly options: PrecompileOptions,
    private readonly registry: Registry,
    private readonly backend: Settings['backend'],
  ) {
    this.render = (context: unknown, given) => this.#render(context, given ?? NO_OPTIONS);
    templates.set(this.render, this);
  }

  /** Throws what a render would throw for any data. */
  check(): void {
    this.#compile(this.registry.helpers, false);
  }

  #render(item: unknown, options: CallOptions): string {
    const { registry } = this;
    if (options.decorators && Object.keys(options.decorators).length > 0)
      throw notOffered('custom decorators');
    const data = options.data as Variables | undefined;
    const state: RenderState = {
      item,
      parent: undefined,
      variables: !data
        ? undefined
        : 'root' in data
          ? data
          : Object.assign(inheriting(data), { root: item }),
      serial: ++renders,
      registry,
      helpers: options.helpers ? { ...registry.helpers, ...options.helpers } : registry.helpers,
      options,
      lookupProperty: undefined,
    };
    const outer = beginRender();
    openRenders.push(state);
    try {
      const { part, render } = this.#versionIn(state);
      return options[SLOTS]
        ? part.run(state, NOWHERE, FIRST_DEPTH, '', options[SLOTS])
        : render(state);
    } finally {
      openRenders.pop();
      endRender(outer);
    }
  }

  #versionIn({ serial, helpers, options }: RenderState): Version {
    if (this.#currentSerial !== serial) {
      const allowsHooks = options.allowCallsToHelperMissing === true;
      const current = this.#current;
      if (current?.allowsHooks !== allowsHooks || !current.census.fits(helpers))
        this.#current = this.#versionFor(helpers, allowsHooks);
      this.#currentSerial = serial;
    }
    return this.#current!;
  }

  #versionFor(helpers: RenderState['helpers'], allowsHooks: boolean): Version {
    let version = this.#versions.find(
      (each) => each.allowsHooks === allowsHooks && each.census.fits(helpers),
    );
    if (!version) {
      this.#versions.unshift((version = this.#compile(helpers, allowsHooks)));
      this.#versions.splice(MOST_VERSIONS);
    }
    return version;
  }

  #compile(helpers: RenderState['helpers'], allowsHooks: boolean): Version {
    const { options, backend } = this;
    const { tree, source } = (this.#parsed ??= treeOf(this.input, options, true));
    const mentioned = new Set<string>();
    const rules = originalRules({
      options,
      hasData: options.data !== false || JSON.stringify(tree).includes('"data":true'),
      allowsHooks,
      helperNamed: (name) => mentioned.add(name) && ownKey(helpers, name),
      partialFinder: () => this.#partialFinder(),
    });
    // V8 is slow to add a key to the result of a spread.
    const settings = Object.assign(
      plainSettings({ keys: 'dotted', parse: (_, context) => lower(tree, source, rules, context) }),
      { backend, resolveIndent: indentLater },
    );
    try {
      const program = parseAlone(source, settings);
      const part = tieredPart(program, settings);
      const render = partAsRender(program, settings, part, FIRST_DEPTH);
      return { census: new HelperCensus(mentioned, helpers), allowsHooks, part, render };
    } catch (error) {
      throw translated(error, source);
    }
  }

  /** A helper may register a partial in the middle of a render, so each tag looks anew each time. */
  #partialFinder(): FindPart {
    let last: unknown;
    let partial: TemplateDelegate;
    let template: CompiledTemplate | undefined;
    return (name, _, scope) => {
      const state = stateOf(scope);
      const { registry, options } = state;
      const isAsBefore = template && !options.partials && registry.partials[name] === last;
      const found = isAsBefore
        ? last
        : ((options.partials && ownKey(options.partials, name)) ?? ownKey(registry.partials, name));
      if (found == null) return undefined;
      if (found !== last) {
        partial =
          typeof found === 'function'
            ? (found as TemplateDelegate)
            : this.#compilePartial(name, found as string);
        template = templates.get(partial);
        last = found;
      }
      return template ? template.#versionIn(state).part.run : functionPart(partial, name);
    };
  }

  /** A partial takes the options of the template that includes it. */
  #compilePartial(name: string, source: string): TemplateDelegate {
    const { registry, backend } = this;
    const options: CompileOptions = { ...this.options, srcName: name } as PrecompileOptions;
    const compile = (): TemplateDelegate =>
      backend
        ? new CompiledTemplate(source, options, registry, backend).render
        : registry.compile(source, options);
    if (typeof source !== 'string') return compile();
    if (!partialCaches.has(registry)) partialCaches.set(registry, new BoundedCache());
    const cache = partialCaches.get(registry)!;
    const key = `${backend} ${JSON.stringify(options)} ${source}`;
    if (!cache.get(key)) cache.set(key, compile());
    return cache.get(key)!;
  }
}

const partialCaches = new WeakMap<Registry, BoundedCache<TemplateDelegate>>();

function functionPart(partial: TemplateDelegate, name: string): Part {
  return (scope, _at, _depth, _margin, slots) => {
    const { registry, helpers, options } = stateOf(scope);
    const partials = { ...registry.partials, ...options.partials };
    const passed = {
      ...options,
      name,
      helpers,
      partials,
      data: variablesOf(scope),
      partial: true,
      [SLOTS]: slots,
    };
    return appended(partial(scope.item, passed as RuntimeOptions));
  };
}
