import { createRequire } from 'node:module';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { isEncoding } from '../../node/text/code-pages.js';
import { codeOf } from '../../node/file-error.js';
import { systemPath } from '../../node/paths.js';
import { suggest } from '../../runtime/errors/suggest.js';

/** The command line itself is wrong: exit 2. */
export class UsageError extends Error {}

/** Ends a command with this text on standard output, as `--help` does. */
export class Answer extends Error {}

type Flags = NonNullable<ParseArgsConfig['options']>;

type Parsed<Own extends Flags> = ReturnType<
  typeof parseArgs<{ options: Own; allowPositionals: true; tokens: true }>
>;

export function version(): string {
  return (
    (createRequire(import.meta.url)('flong/package.json') as { version: string }).version + '\n'
  );
}

const pathFlags = ['partials', 'filters', 'helpers', 'out', 'output'];

export function readArguments<const Own extends Flags>(
  args: string[],
  flags: Own,
  help: string,
): Parsed<Own> {
  const options: Flags = {
    ...flags,
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean' },
  };
  // parseArgs has no flag whose value may be left out.
  const valued = Object.entries(flags as Record<string, { mayBe?: string }>).flatMap(
    ([name, { mayBe }]) =>
      mayBe === undefined ? [] : { name, mayBe, bare: `--${name}`, written: `--${name}=${mayBe}` },
  );
  let parsed;
  try {
    parsed = parseArgs({
      args: args.map((arg) => valued.find(({ written }) => written === arg)?.bare ?? arg),
      options,
      allowPositionals: true,
      allowNegative: true,
      tokens: true,
    });
  } catch (error) {
    const { message } = error as Error;
    const flag = codeOf(error) === 'ERR_PARSE_ARGS_UNKNOWN_OPTION' && /'(.*?)'/.exec(message)?.[1];
    const known = Object.keys(options).map((name) => `--${name}`);
    throw new UsageError(
      flag ? `unknown option ${flag}${flag.length > 2 ? suggest(flag, known) : ''}` : message,
    );
  }
  for (const { name, mayBe, written } of valued) {
    const last = parsed.tokens.findLast((token) => token.kind === 'option' && token.name === name);
    if (last && args[last.index] === written) parsed.values[name] = mayBe;
  }
  if (parsed.values.help) throw new Answer(help);
  if (parsed.values.version) throw new Answer(version());
  for (const flag of pathFlags) {
    const path = parsed.values[flag];
    if (typeof path === 'string') parsed.values[flag] = systemPath(path);
  }
  return { ...parsed, positionals: parsed.positionals.map(systemPath) } as Parsed<Own>;
}

export function oneOf<const Choice extends string>(
  flag: string,
  value: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  if (value === undefined || (choices as readonly string[]).includes(value))
    return value as Choice | undefined;
  throw new UsageError(`--${flag} must be one of ${choices.join(', ')}${suggest(value, choices)}`);
}

export function checkEncoding(label: string | undefined): string | undefined {
  if (label === undefined || isEncoding(label)) return label;
  throw new UsageError(
    `unknown encoding "${label}". Use a label such as windows-1252 or shift_jis.`,
  );
}
