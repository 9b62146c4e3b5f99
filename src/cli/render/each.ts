import { statSync } from 'node:fs';
import { merge } from '../../node/data/merge.js';
import { isRecord } from '../../node/data/record.js';
import { FileError } from '../../node/file-error.js';
import { readRows, TextStream } from '../../node/records/index.js';
import { writeStandardOutput } from '../../node/output/write.js';
import { shapedFor, type Data } from '../data.js';
import { counted } from '../reporting/problems.js';
import { Progress } from '../reporting/progress.js';
import { complain, describe, isProblem } from '../reporting/report.js';
import type { Output } from './index.js';
import { RecordFiles } from './record-files.js';
import { warnOfGaps, type Opened } from './templates.js';

/** Where the text of each record goes. */
export interface Destination {
  add(text: string, data: unknown): void;
  /** Gives the exit status. */
  finish(): number;
  close(): void;
}

const CHARACTERS_A_WRITE = 1 << 16;

function standardOutput(): Destination {
  let pending = '';
  const flush = (): void => {
    writeStandardOutput(pending);
    pending = '';
  };
  return {
    add: (text) => void ((pending += text).length > CHARACTERS_A_WRITE && flush()),
    finish: () => (flush(), 0),
    close() {},
  };
}

/** Renders once for each record of a file, as that is read. */
export async function renderEach(
  template: Opened,
  file: { readonly path: string; readonly encoding: string | undefined },
  { dataFor }: Data,
  { path: pattern, isCheck }: Output,
): Promise<number> {
  const { dialect } = template.settings;
  const shared = dataFor(dialect);
  if (!isRecord(shared))
    throw new FileError('a list of data needs a name here: --data NAME=FILE', file.path);
  const hasShared = Object.keys(shared).length > 0;
  const stream = new TextStream(file.path, file.encoding);
  const { rows } = await readRows(stream);
  const size = (file.path !== '-' && statSync(file.path).size) || undefined;
  const destination =
    pattern === undefined ? standardOutput() : new RecordFiles(pattern, template.settings, isCheck);
  // A bar would garble the text that is printed around it.
  const progress = new Progress(
    process.stderr.isTTY && (pattern !== undefined || !process.stdout.isTTY),
  );
  let number = 0;
  try {
    for await (const { record, line } of rows) {
      if (++number % 64 === 1)
        progress.show(counted(number, 'row'), size && stream.bytesRead / size);
      const own = shapedFor(dialect.keys, record);
      const data = hasShared ? merge(shared, own, stream.name) : own;
      try {
        if (number === 1) warnOfGaps(template, data);
        destination.add(template.render(data), data);
      } catch (error) {
        if (!isProblem(error)) throw error;
        progress.end();
        complain(
          `${describe(error)}  in row ${number} of ${stream.name}${line ? `, at ${stream.name}:${line}` : ''}\n`,
        );
        return 1;
      }
    }
    progress.end();
    return destination.finish();
  } finally {
    progress.end();
    destination.close();
  }
}
