// Sends a streamed page through a response of `node:http`.
import type { ByteStream } from '../../runtime/host-types.js';
import { readingOnceStarted } from './chunks.js';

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
  const reader = stream.getReader();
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

  const read = await readingOnceStarted(reader);
  if (!response.headersSent && !response.hasHeader('content-type'))
    response.setHeader('content-type', 'text/html; charset=utf-8');
  for (let step; !(step = await read()).done && !hasLeft;)
    if (!response.write(step.value)) await new Promise<void>((woken) => (wake = woken));
  response.end();
}

function answer500(response: HttpResponse): void {
  for (const name of ['cache-control', 'content-disposition', 'content-length', 'etag'])
    response.removeHeader(name);
  response.statusCode = 500;
  response.setHeader('content-type', 'text/plain; charset=utf-8');
  response.end('Internal Server Error');
}

/**
 * Streams a page, and stops its render if the visitor leaves. A failure goes to `onError`, and is
 * answered with a 500 if nothing has been sent after that. The result never rejects.
 */
export async function respond(
  response: HttpResponse,
  page: ByteStream | (() => ByteStream | PromiseLike<ByteStream>),
  onError: (error: unknown) => unknown = console.error,
): Promise<void> {
  try {
    await send(response, typeof page === 'function' ? await page() : page);
  } catch (error) {
    // Only a broken connection tells the visitor, and a cache, that the page is not whole.
    if (response.headersSent) response.destroy();
    try {
      await onError(error);
    } catch (own) {
      console.error(own);
    }
    if (!response.headersSent) answer500(response);
  }
}
