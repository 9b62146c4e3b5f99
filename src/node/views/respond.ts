// Sends a streamed page through a response of `node:http`.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ByteStream } from '../../runtime/host-types.js';

/** What `respond` needs of a `ServerResponse`. */
export interface HttpResponse {
  statusCode: number;
  readonly headersSent: boolean;
  readonly destroyed?: boolean;
  hasHeader(name: string): boolean;
  setHeader(name: string, value: string): unknown;
  removeHeader(name: string): unknown;
  write(chunk: Uint8Array): boolean;
  end(text?: string): unknown;
  destroy(): unknown;
  on(event: 'close' | 'drain', listener: () => void): unknown;
}

async function send(response: HttpResponse, stream: ByteStream): Promise<void> {
  const reader = (stream as ReadableStream<Uint8Array>).getReader();
  let hasLeft = false;
  let wake = (): void => {};
  function leave(): void {
    hasLeft = true;
    reader.cancel().catch(() => {});
    wake();
  }
  response.on('close', leave);
  response.on('drain', () => wake());
  if (response.destroyed) return leave();

  let step = await reader.read();
  let next = reader.read();
  // A render that has failed gives the text before its fault first, and the error straight after.
  await Promise.race([next, nextTurn()]);
  if (!response.headersSent && !response.hasHeader('content-type'))
    response.setHeader('content-type', 'text/html; charset=utf-8');
  while (!step.done && !hasLeft) {
    // It may fail while the visitor is slow.
    next.catch(() => {});
    if (!response.write(step.value)) await new Promise<void>((woken) => (wake = woken));
    step = await next;
    next = reader.read();
  }
  response.end();
}

function fail(response: HttpResponse): void {
  // Only a broken connection tells the visitor, and a cache, that the page is not whole.
  if (response.headersSent) return void response.destroy();
  for (const name of ['cache-control', 'content-disposition', 'content-length', 'etag'])
    response.removeHeader(name);
  response.statusCode = 500;
  response.setHeader('content-type', 'text/plain; charset=utf-8');
  response.end('Internal Server Error');
}

/**
 * Streams a page, and stops its render if the visitor leaves. A failure goes to `onError`, and is
 * answered with a 500 if nothing has been sent. The result never rejects for those.
 */
export async function respond(
  response: HttpResponse,
  page: ByteStream | (() => ByteStream | PromiseLike<ByteStream>),
  onError: (error: unknown) => void = console.error,
): Promise<void> {
  try {
    await send(response, typeof page === 'function' ? await page() : page);
  } catch (error) {
    fail(response);
    onError(error);
  }
}
