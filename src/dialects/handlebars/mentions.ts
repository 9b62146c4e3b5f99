import type { Source } from '../../runtime/errors/span.js';
import type { Mention } from '../../ir/mention.js';
import { isSimple } from './lower/paths.js';
import { scan } from './syntax/scan.js';
import type { Arguments, Invocation, Program, Value } from './syntax/tree.js';

/** Each place where a helper is or could be named, and each `@` variable. */
export function mentionsIn(source: Source): Mention[] {
  const mentions: Mention[] = [];

  function add(kind: Mention['kind'], name: string, start: number): void {
    if (source.text.startsWith(name, start))
      mentions.push({ kind, name, at: [source, start, start + name.length] });
  }

  function visitValue(value: Value): void {
    if (value.type === 'SubExpression') visitCall(value, true);
    else if (value.type === 'PathExpression' && value.data)
      add('variable', value.parts[0] ?? '', value.start + '@'.length);
  }

  function visitArguments({ params, pairs }: Arguments): void {
    [...params, ...pairs.map(({ value }) => value)].forEach(visitValue);
  }

  function visitCall(call: Invocation, isNested = false): void {
    const { path, params, pairs } = call;
    const isCall = isNested || params.length + pairs.length > 0;
    if (path.type === 'PathExpression' && !path.data && isSimple(path))
      add(isCall ? 'helper' : 'maybeHelper', path.original, path.start);
    visitValue(path);
    visitArguments(call);
  }

  function visitProgram(program: Program | undefined): void {
    for (const statement of program?.body ?? []) {
      if (statement.type === 'MustacheStatement' || statement.type === 'BlockStatement')
        visitCall(statement);
      else if ('name' in statement) {
        visitValue(statement.name);
        visitArguments(statement);
      }
      if ('program' in statement) visitProgram(statement.program);
      if ('inverse' in statement) visitProgram(statement.inverse);
    }
  }

  visitProgram(scan(source, { report() {} }));
  return mentions;
}
