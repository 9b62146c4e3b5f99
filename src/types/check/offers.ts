// An include must offer what its partial declares, and name no argument that it does not.
import type { Include, LateInclude } from '../../ir/nodes.js';
import type { LinkedTemplate } from '../../ir/program.js';
import { walk } from '../../ir/walk.js';
import type { Span } from '../../runtime/errors/span.js';
import { readDataType, textOf } from '../data-type.js';
import { all, blamed, key, literal, ts, type Code } from './code.js';
import { ANY, type TypeEnvironment } from './environment.js';

/** Where a tag says `name=`, outside its quotes and brackets. */
function placeOfKey(tag: Span, name: string): Span | undefined {
  let depth = 0;
  for (const { 0: token, index } of textOf(tag).matchAll(
    /"[^"]*"|'[^']*'|[()]|[^\s"'()=]+(?=\s*=)/g,
  )) {
    depth += +(token === '(') - +(token === ')');
    if (depth === 0 && token === name)
      return [tag[0], tag[1] + index, tag[1] + index + name.length];
  }
  return undefined;
}

/** The words that may read an argument which the partial only passes on, to a block or to a partial. */
function wordsBeyond(
  node: Include | LateInclude,
  partial: LinkedTemplate,
  { checker, fills }: TypeEnvironment,
): Set<string> {
  let includes = false;
  walk(partial.body, (each) => (includes ||= 'fills' in each));
  if (!includes) return new Set();
  const texts = [...checker.program.partials.values()]
    .filter((template) => template !== partial)
    .map(({ source }) => source.text);
  for (const { body } of [...node.fills, ...fills.map(({ fill }) => fill)])
    walk(body, (each) => each.type !== 'text' && texts.push(textOf(each.span)));
  return new Set(texts.join(' ').match(/[\p{L}\p{N}_$-]+/gu));
}

export function checkOffer(
  node: Include | LateInclude,
  partial: LinkedTemplate,
  context: Code,
  env: TypeEnvironment,
): Code {
  const { checker } = env;
  const path = partial.dataType && readDataType(partial.dataType) && checker.pathOf(partial.source);
  if (!path) return all([]);
  const data = ts`import(${literal(path)}).Data`;
  const wanted = checker.waits ? ts`import('flong').Awaitable<${data}>` : data;
  const offer = ts`${env.isUnsure ? ts`$.mayOffer` : ts`$.offer`}<${wanted}>()(${context});\n`;

  const names = node.context?.type === 'merged' ? node.context.entries.map(([name]) => name) : [];
  const passedOn = names.length > 0 ? wordsBeyond(node, partial, env) : undefined;
  const reads = names
    .filter((name) => !passedOn!.has(name))
    .map(
      (name) =>
        ts`void $.find(${literal(name)}, ${ANY} as ${data})${key(name, placeOfKey(node.span, name))};\n`,
    );
  return blamed(node.span, all([offer, ...reads]));
}
