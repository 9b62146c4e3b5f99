// Plausible data and trivial helpers for a template that comes with neither. The data has an object
// where a path goes on, and a list where one is looped over.
import type { Helper, HelperOptions } from 'flong';
import Handlebars from 'handlebars';
import { dataSets, type Sampler } from '../sample-data.js';

/** As much of Handlebars' syntax tree as matters here. */
interface Syntax {
  readonly type: string;
  readonly original: string;
  readonly parts: readonly string[];
  readonly depth: number;
  readonly data: boolean;
  readonly path: Syntax;
  readonly name: Syntax;
  readonly params: readonly Syntax[];
  readonly hash?: { readonly pairs: readonly { readonly key: string; readonly value: Syntax }[] };
  readonly body: readonly Syntax[];
  readonly program?: Syntax;
  readonly inverse?: Syntax;
}

class Shape {
  isTested = false;
  item: Shape | undefined;

  constructor(readonly members = new Map<string, Shape>()) {}

  member(name: string): Shape {
    if (!this.members.has(name)) this.members.set(name, new Shape());
    return this.members.get(name)!;
  }

  /** A loop has three items, and one in three of the names that are tested is missing. */
  sample(sampler: Sampler): unknown {
    if (this.item) return sampler.list(3, () => this.item!.sample(sampler));
    if (this.members.size === 0) return sampler.prose(2);
    const present = [...this.members].filter(([, each]) => !each.isTested || sampler.below(3) > 0);
    return Object.fromEntries(present.map(([name, each]) => [name, each.sample(sampler)]));
  }
}

const inline = (value: unknown): string => (typeof value === 'string' ? value : 'text');

function block(this: unknown, ...args: unknown[]): string {
  const options = args.at(-1) as HelperOptions;
  return args[0] ? options.fn(this) : options.inverse(this);
}

export function inventedFor(
  source: string,
  partials: Record<string, string>,
): { data: object[]; helpers: Record<string, Helper> } {
  const helpers: Record<string, Helper> = {};

  /** `contexts` are innermost first. */
  function shapeOf(value: Syntax, contexts: readonly Shape[]): Shape {
    if (value.type === 'SubExpression') visit(value, contexts);
    if (value.type !== 'PathExpression' || value.data) return new Shape();
    const start = contexts[value.depth] ?? new Shape();
    return value.parts.reduce((holder, name) => holder.member(name), start);
  }

  function visitBody(program: Syntax | undefined, contexts: readonly Shape[]): void {
    for (const node of program?.body ?? []) if (node.params) visit(node, contexts);
  }

  function visit(node: Syntax, contexts: readonly Shape[]): void {
    const [first] = node.params.map((param) => shapeOf(param, contexts));
    const named = (node.hash?.pairs ?? []).map(
      ({ key, value }) => [key, shapeOf(value, contexts)] as const,
    );
    if (node.type === 'PartialStatement') {
      const [base, given] = [first ?? contexts[0], new Map(named)];
      const context = new Shape();
      context.member = (name) => given.get(name) ?? base.member(name);
      return visitBody(parse(partials[node.name.original]), [context]);
    }
    const name = node.path.original;
    if (!first) shapeOf(node.path, contexts);
    else if (name === 'if' || name === 'unless') first.isTested = true;
    else if (!(name in Handlebars.helpers)) helpers[name] = node.program ? block : inline;
    const inner = name === 'each' ? [(first.item ??= new Shape())] : name === 'with' ? [first] : [];
    visitBody(node.program, [...inner, ...contexts]);
    visitBody(node.inverse, contexts);
  }

  const root = new Shape();
  visitBody(parse(source), [root]);
  return { data: dataSets((sampler) => root.sample(sampler) as object), helpers };
}

const parse = (source: string): Syntax => Handlebars.parse(source) as unknown as Syntax;
