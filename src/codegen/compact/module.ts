// A stored module that is small, and reads as a person would write it: a tag is one short call.
import type { Binding } from '../../ir/expressions.js';
import type { Body } from '../../ir/nodes.js';
import { limitNames, type Program } from '../../ir/program.js';
import { lendsVariables, readsLists } from '../../ir/walk.js';
import { startBudget } from '../../runtime/budget.js';
import { part } from '../../runtime/compact/calls.js';
import { readingLists, template } from '../../runtime/compact/output.js';
import { rootFields } from '../../runtime/compact/paths.js';
import { partsLater } from '../../runtime/parts.js';
import type { Source } from '../../runtime/errors/span.js';
import type { StoredCode, Surroundings } from '../modules/surroundings.js';
import { stemOf } from '../modules/variable-names.js';
import * as b from '../syntax/builders.js';
import { declare, func } from '../syntax/statements.js';
import { statementsOf } from './body.js';
import { locals, onOut } from './frame.js';
import { TagTable } from './table.js';

export const fixedNames = Object.keys(locals);

/** One of the sources that a module holds. */
export interface SourceTags {
  readonly tags: b.Identifier;
  readonly table: TagTable;
}

export class CompactModule {
  /** By name and text, since escaping copies a partial for each place that includes it. */
  readonly #sources = new Map<string, readonly [Source, b.Identifier]>();
  readonly #tags = new Map<Source, SourceTags>();
  readonly #functions = new Map<unknown, b.Identifier>();
  readonly #unwritten: (() => b.Statement)[] = [];
  readonly #constants = new Map<unknown, { readonly name: b.Identifier; value?: b.Expression }>();
  readonly #guardValues: b.Identifier[] = [];
  readonly #expand: b.Identifier | undefined;
  /** If so, `@root` is looked up at each tag. */
  readonly lendsVariables: boolean;

  constructor(
    readonly program: Program,
    readonly around: Surroundings,
  ) {
    const { lambdas } = around.options;
    const { source } = program.main;
    this.lendsVariables = lendsVariables(program);
    this.#tagsOf(source);
    this.#expand =
      lambdas &&
      this.#constant(lambdas, 'expand', () =>
        around.expander(source, (each) => this.#sourceOf(each)),
      );
  }

  /** A top-level function, written once for each body, and later: includes may form cycles. */
  functionOf(
    body: Body,
    words: string,
    sourceTags: SourceTags,
    captures: readonly Binding[] = [],
  ): b.Identifier {
    const key = body.length === 0 ? words : body;
    const known = this.#functions.get(key);
    if (known) return known;
    const name = this.around.names.outermost(words);
    this.#functions.set(key, name);
    this.#unwritten.push(() => {
      const { data, out, margin, root } = locals;
      const inSight = new Set<string>();
      const bound = new Map(captures.map((each) => [each, this.variableFor(each, inSight)]));
      const parameters = [data, out, ...bound.values()];
      const used = new Set<b.Identifier>();
      const scopes = [{ variable: data, isItem: false }];
      const statements = statementsOf(body, {
        module: this,
        sourceTags,
        scopes,
        inSight,
        bound,
        used,
      });
      for (const each of this.#guardValues)
        if (used.has(each)) statements.unshift(declare('let', each));
      if (used.has(root))
        statements.unshift(declare('const', root, this.around.call(rootFields, out)));
      if (used.has(margin)) statements.unshift(declare('const', margin, onOut('margin')));
      return func(name, parameters, statements);
    });
    return name;
  }

  variableFor({ name }: Binding, inSight: Set<string>): b.Identifier {
    const variable = this.around.names.local(name, inSight);
    inSight.add(variable.name);
    return variable;
  }

  /** Guards at one depth never overlap, so they share a variable. */
  guardValue(depth: number): b.Identifier {
    return (this.#guardValues[depth] ??= this.around.names.outermost('found'));
  }

  /** The runtime's `Part`: imported, or else held. */
  partOf(source: Source): b.Expression {
    return (
      this.around.partial(source, 'part') ??
      this.#heldPart(source, this.program.partials.get(source)!.body)
    );
  }

  finderOf(among: ReadonlyMap<string, Source>): b.Expression {
    return this.#constant(among, 'partials', () => {
      const pairs = Array.from(among, ([name, source]) =>
        b.array([b.string(name), this.partOf(source)]),
      );
      return this.around.call(partsLater, b.arrow([], b.wrapped(pairs, 'whenLong')));
    });
  }

  /** An object is the same one each time, since the runtime keeps notes on it. */
  literal(value: unknown): b.Expression {
    const code = this.around.literal(value);
    return code.type === 'ObjectExpression' ? this.#constant(value, 'site', () => code) : code;
  }

  code(): StoredCode {
    const { around } = this;
    const { source, body } = this.program.main;
    const { role } = around.options;
    const render = role === 'part' ? undefined : this.#renderCode();
    const parts = role === 'template' ? [] : [['part', this.#heldPart(source, body)] as const];
    const functions: b.Statement[] = [];
    for (const write of this.#unwritten) functions.push(write());

    const sources = Array.from(this.#sources.values(), ([each, name]): b.Statement =>
      declare('const', name, around.source(each)),
    );
    const formatCheck = around.formatCheck(source, () => this.#sourceOf(source));
    sources.splice(around.options.sourceText ? 1 : 0, 0, formatCheck);
    const tables = Array.from(this.#tags, ([each, { tags, table }]) =>
      declare('const', tags, table.code(this.#sourceOf(each))),
    );
    const constants = Array.from(this.#constants.values(), ({ name, value }) =>
      declare('const', name, value),
    );
    return { body: [...functions, ...sources, ...tables, ...constants], render, parts };
  }

  #renderCode(): b.Expression {
    const { around, program } = this;
    const { source, body } = program.main;
    const { limits } = around.options;
    const caps = limitNames
      .map((name) => limits?.[name])
      .map((cap) => (cap === undefined ? undefined : b.number(cap)));
    const render = around.call(
      template,
      this.#mainFunction(source, body),
      this.#sourceOf(source),
      this.#tagsOf(source).tags,
      this.#expand,
      limits && b.arrow([], around.call(startBudget, ...caps)),
    );
    return readsLists(program) ? around.call(readingLists, render) : render;
  }

  #mainFunction(source: Source, body: Body): b.Identifier {
    const words = source === this.program.main.source ? 'render' : `render ${stemOf(source)}`;
    return this.functionOf(body, words, this.#tagsOf(source));
  }

  #heldPart(source: Source, body: Body): b.Identifier {
    return this.#constant(source, this.#wordsFor(source, 'part'), () =>
      this.around.call(
        part,
        this.#mainFunction(source, body),
        this.#tagsOf(source).tags,
        this.#expand,
      ),
    );
  }

  #constant(key: unknown, words: string, make: () => b.Expression): b.Identifier {
    let constant = this.#constants.get(key);
    if (!constant) {
      this.#constants.set(key, (constant = { name: this.around.names.outermost(words) }));
      constant.value = make();
    }
    return constant.name;
  }

  #tagsOf(source: Source): SourceTags {
    if (!this.#tags.has(source)) {
      this.#sourceOf(source);
      const tags = this.around.names.outermost(this.#wordsFor(source, 'tags'));
      this.#tags.set(source, { tags, table: new TagTable(this.around) });
    }
    return this.#tags.get(source)!;
  }

  #sourceOf(source: Source): b.Identifier {
    const key = `${source.name}\0${source.text}`;
    if (!this.#sources.has(key))
      this.#sources.set(key, [
        source,
        this.around.names.outermost(this.#wordsFor(source, 'source')),
      ]);
    return this.#sources.get(key)![1];
  }

  #wordsFor(source: Source, what: string): string {
    return source === this.program.main.source ? what : `${stemOf(source).slice(0, 30)} ${what}`;
  }
}

export const compactCode = (program: Program, around: Surroundings): StoredCode =>
  new CompactModule(program, around).code();
