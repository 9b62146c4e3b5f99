import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import autocannon from 'autocannon';
import { compile } from 'flong';
import { peers } from '../peers.js';
import * as syntax from '../syntax.js';
import table from '../workloads/table.js';

const SECONDS = 3;

/** Requests a second for the table, from a server on the loopback address. The load has a thread of its own. */
export default async function server(engine: string): Promise<number> {
  const render =
    peers[engine]?.(table) ??
    compile(syntax.spell(table, syntax.handlebars).source, { dialect: 'handlebars' }).bytes;
  let requests = 0;
  const listener = createServer((_, response) =>
    response.end(render(table.data[requests++ % table.data.length])),
  );
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(listener.address() as AddressInfo).port}`;
  await autocannon({ url, duration: 1, workers: 1 });
  const result = await autocannon({ url, duration: SECONDS, workers: 1 });
  listener.close();
  return result.requests.average;
}
