import { FileError, messageOf } from '../../node/file-error.js';
import { writeStandardError, writeStandardOutput } from '../../node/output/descriptors.js';
import { TemplateError } from '../../runtime/errors/template-error.js';
import { sendWarningsTo } from '../../runtime/errors/warnings.js';
import { Answer, UsageError } from '../arguments/index.js';

export type Problem = TemplateError | FileError;

export const isProblem = (error: unknown): error is Problem =>
  error instanceof TemplateError || error instanceof FileError;

/** The message, the frame under its first line, and what a user's code threw. No stack trace. */
export function describe(problem: Problem, label = ''): string {
  const [first, ...includes] = problem.message.split(/\n(?= {2}(?:included from|in row) )/);
  const cause = problem.code.endsWith('-failed')
    ? `  caused by: ${messageOf(problem.cause)}`
    : undefined;
  const lines = [
    first!.replace(`: ${problem.reason}`, () => `: ${label}${problem.reason}`),
    problem.frame,
    ...includes,
    cause,
  ];
  return harmless(lines.filter(Boolean).join('\n')) + '\n';
}

/** A template must not drive the terminal. */
export const harmless = (text: string): string => text.replace(/(?![\t\n])\p{Cc}/gu, ' ');

/** Prints lines that may hold names from the user's files. */
export const say = (lines: readonly string[]): void =>
  void writeStandardOutput(harmless(lines.join('\n')) + '\n');

export const complain = writeStandardError;

export const warn = (problem: Problem): void => complain(describe(problem, 'warning: '));

/** Runs a command, and turns what it returns or throws into an exit code. */
export async function main(
  name: string,
  command: (args: string[]) => Promise<number> | number,
): Promise<void> {
  // With nothing left to do, Node would end as if all had gone well.
  const stalled = (): void => {
    process.exitCode = 1;
    complain(`${name}: a Promise in the data, or from a helper, never settles\n`);
  };
  process.once('beforeExit', stalled);
  sendWarningsTo(warn);
  try {
    process.exitCode = await command(process.argv.slice(2));
  } catch (error) {
    if (error instanceof Answer) return void writeStandardOutput(error.message);
    process.exitCode = error instanceof UsageError ? 2 : 1;
    if (isProblem(error)) complain(describe(error));
    else
      complain(
        `${name}: ${messageOf(error)}\n${error instanceof UsageError ? `Try "${name} --help".\n` : ''}`,
      );
  } finally {
    process.off('beforeExit', stalled);
  }
}
