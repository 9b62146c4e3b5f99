import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import * as rpc from 'vscode-jsonrpc/node';
import { checkout, project } from './project.js';

/** The first TypeScript that has content mappers. The checkout's own source needs an older one. */
export const tsc7 = join(checkout, 'node_modules/typescript7/bin/tsc');

const strictest = {
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
};

/** A project whose templates TypeScript checks. */
export function mappedProject(files, options?, compilerOptions = {}) {
  const config = {
    contentMappers: [{ package: 'flong', options }],
    compilerOptions: {
      ...strictest,
      noEmit: true,
      target: 'es2022',
      module: 'nodenext',
      lib: ['es2022'],
      types: [],
      ...compilerOptions,
    },
  };
  const own = project({ 'tsconfig.json': JSON.stringify(config, null, 2), ...files });
  return {
    ...own,
    /** Each as `file:line:column: message`. */
    errors() {
      const { stdout, stderr } = own.node([tsc7, '--runExternalCode', '--pretty', 'false']);
      return (stdout + stderr)
        .split('\n')
        .filter((line) => /^\S/.test(line))
        .map((line) => line.replace(/\((\d+),(\d+)\): error \w+/, ':$1:$2'));
    },
    editor: () => openEditor(own),
  };
}

/** Marks a place in a test's text. */
export const MARK = '‸';

export const unmarked = (text) => text.replaceAll(MARK, '');

/** Lines and characters count from 0. */
export function marksIn(text) {
  const pieces = text.split(MARK);
  return pieces.slice(1).map((_, place) => {
    const lines = pieces
      .slice(0, place + 1)
      .join('')
      .split('\n');
    return { line: lines.length - 1, character: lines.at(-1).length };
  });
}

async function openEditor({ path }) {
  const server = spawn(process.execPath, [tsc7, '--lsp', '--stdio'], { cwd: path() });
  const connection = rpc.createMessageConnection(server.stdout, server.stdin);
  onTestFinished(async () => {
    await connection.sendRequest('shutdown');
    await connection.sendNotification('exit');
    connection.dispose();
  });
  connection.onRequest(() => null);
  connection.listen();
  const uriOf = (name) => pathToFileURL(path(name)).href;
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: uriOf(),
    capabilities: {},
    initializationOptions: { runExternalCode: true },
  });
  await connection.sendNotification('initialized', {});

  const versions = new Map();
  return {
    uriOf,
    /** Gives a file this text, and asks at its mark. */
    async ask(method, name, marked, more = {}) {
      const [uri, text, version] = [uriOf(name), unmarked(marked), (versions.get(name) ?? 0) + 1];
      versions.set(name, version);
      const languageId = name.endsWith('.ts') ? 'typescript' : 'plaintext';
      await (version === 1
        ? connection.sendNotification('textDocument/didOpen', {
            textDocument: { uri, languageId, version, text },
          })
        : connection.sendNotification('textDocument/didChange', {
            textDocument: { uri, version },
            contentChanges: [{ text }],
          }));
      return connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri },
        position: marksIn(marked)[0],
        ...more,
      });
    },
  };
}
