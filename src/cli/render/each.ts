import { writeStandardOutput } from '../../node/output/descriptors.js';
import { yielding } from '../../node/output/interrupts.js';
import { Records } from '../data/each.js';
import type { Data } from '../data/index.js';
import type { Reader } from '../data/table-names.js';
import { noRecords } from '../data/tables.js';
import { counted } from '../reporting/problems.js';
import { Progress } from '../reporting/progress.js';
import { isProblem, warn } from '../reporting/report.js';
import type { Output } from './outdated.js';
import { STANDARD_OUTPUT, SyntaxCheck, warnIfBroken, type Syntax } from './output-syntax.js';
import { RecordFiles } from './record-files.js';
import { warnOfGaps, type Opened } from './templates.js';

/** Where the text of each record goes. */
interface Destination {
  /** The template that names each file, if there is one. */
  readonly pattern?: Reader;
  /** The result is false once nobody reads the text. */
  add(text: string, data: unknown): boolean;
  /** Gives the exit status. */
  finish(): number;
  close(): void;
}

const CHARACTERS_A_WRITE = 1 << 16;

/** Records of YAML or TOML make one document together, where each of JSON is one by itself. */
function checkOfRecords(
  syntax: Syntax | undefined,
): Pick<SyntaxCheck, 'finish'> & { add(text: string): void } {
  if (!syntax?.startsWith('JSON')) return new SyntaxCheck(syntax, STANDARD_OUTPUT);
  let [lines, hasWarned] = [0, false];
  return {
    add(text) {
      hasWarned ||= text.trim() !== '' && warnIfBroken(syntax, STANDARD_OUTPUT, text, lines);
      lines += text.split('\n').length - 1;
    },
    finish() {},
  };
}

function standardOutput(syntax: Syntax | undefined): Destination {
  const check = checkOfRecords(syntax);
  let pending = '';
  const flush = (): boolean => {
    const text = pending;
    pending = '';
    return writeStandardOutput(text);
  };
  return {
    add(text) {
      check.add(text);
      return (pending += text).length <= CHARACTERS_A_WRITE || flush();
    },
    finish() {
      if (flush()) check.finish();
      return 0;
    },
    // Also after a failure, so that the records before it are printed.
    close: () => void flush(),
  };
}

/** Renders once for each record of a file, as that is read. */
export async function renderEach(
  template: Opened,
  file: { readonly path: string; readonly encoding: string | undefined },
  data: Data,
  { path: pattern, isCheck }: Output,
): Promise<number> {
  const records = await Records.open(file.path, file.encoding, data, warn);
  const destination: Destination =
    pattern === undefined
      ? standardOutput(template.syntax)
      : new RecordFiles(pattern, template.settings, isCheck, template.syntax);
  // A bar would garble the text that is printed around it.
  const progress = new Progress(
    process.stderr.isTTY && (pattern !== undefined || !process.stdout.isTTY),
  );
  const pause = yielding();
  let number = 0;
  try {
    const dataOf = records.dataMaker(
      template,
      ...(destination.pattern ? [destination.pattern] : []),
    );
    for await (const row of records.rows) {
      if (++number % 64 === 1) {
        progress.show(counted(number, 'row'), records.share);
        await pause();
      }
      const own = dataOf(row.record);
      try {
        const text = template.mayWait ? await template.render.async(own) : template.render(own);
        if (number === 1) warnOfGaps(template, own, data);
        if (!destination.add(text, own)) break;
      } catch (error) {
        throw isProblem(error) ? records.inRow(error, number, row) : error;
      }
    }
    progress.end();
    if (number === 0) warn(noRecords(records.stream.name));
    return destination.finish();
  } finally {
    progress.end();
    records.stream.close();
    destination.close();
  }
}
