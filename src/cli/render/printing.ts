// Renders one template to its destination, in memory that does not grow with the output.
import { readFileSync } from 'node:fs';
import { isFile } from '../../node/folder.js';
import { writeStandardOutput } from '../../node/output/descriptors.js';
import { writeAtomically } from '../../node/output/write.js';
import { reportOutdated, type Output } from './outdated.js';
import { STANDARD_OUTPUT, SyntaxCheck, warnIfBroken } from './output-syntax.js';
import type { Opened } from './templates.js';

type OnChunk = (chunk: Uint8Array) => void;

/** Only JavaScript can bring a Promise, so a template without any is spared the code for waiting. */
async function renderInChunks(
  { render, mayWait }: Opened,
  data: unknown,
  check: SyntaxCheck,
  onChunk: OnChunk,
): Promise<void> {
  const take: OnChunk = (chunk) => {
    check.add(chunk);
    onChunk(chunk);
  };
  if (!mayWait) return render.write(data, take);
  for await (const chunk of render.stream(data) as unknown as AsyncIterable<Uint8Array>)
    take(chunk);
}

export async function renderToBytes(
  { render, mayWait }: Opened,
  data: unknown,
): Promise<Uint8Array> {
  return mayWait ? Buffer.from(await render.async(data)) : render.bytes(data);
}

// A render that fails prints nothing, unless it has grown past this or has waited for this long.
const MOST_BYTES_HELD = 1 << 22;
const MOST_MILLISECONDS_HELD = 1000;

class ReaderGone extends Error {}

async function print(template: Opened, data: unknown, check: SyntaxCheck): Promise<void> {
  const held: Uint8Array[] = [];
  let room = MOST_BYTES_HELD;
  let isRead = true;
  const release = (): void => {
    room = 0;
    for (const chunk of held.splice(0)) isRead &&= writeStandardOutput(chunk);
  };
  const timer = template.mayWait ? setTimeout(release, MOST_MILLISECONDS_HELD) : undefined;
  try {
    await renderInChunks(template, data, check, (chunk) => {
      held.push(chunk);
      if ((room -= chunk.length) < 0) release();
      if (!isRead) throw new ReaderGone();
    });
    release();
    check.finish();
  } catch (error) {
    if (!(error instanceof ReaderGone)) throw error;
  } finally {
    clearTimeout(timer);
  }
}

/** Gives the exit status. */
export async function renderOne(
  template: Opened,
  data: unknown,
  { path, isCheck }: Output,
): Promise<number> {
  const check = new SyntaxCheck(template.syntax, path ?? STANDARD_OUTPUT);
  if (path === undefined) {
    await print(template, data, check);
  } else if (isCheck) {
    const bytes = await renderToBytes(template, data);
    warnIfBroken(template.syntax, path, bytes);
    return reportOutdated(isFile(path) && readFileSync(path).equals(bytes) ? [] : [path]);
  } else {
    await writeAtomically(path, (onChunk) => renderInChunks(template, data, check, onChunk));
    check.finish();
  }
  return 0;
}
