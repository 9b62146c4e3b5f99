// The project's own `tsc --lsp`, which runs Flong's content mapper.
import { join } from 'node:path';
import { CancellationTokenSource, type TextDocument, type WorkspaceFolder } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { typescript as declared } from '../../../package.json';
import { shareScripts } from './scripts.js';

export const { extensions } = declared.contentMapper;

export const isTemplate = ({ uri }: TextDocument): boolean =>
  uri.scheme === 'file' && extensions.some((extension) => uri.path.endsWith(extension));

/** The server cannot format or fold a template, and its offer to would displace those that can. */
function withoutLayout(client: LanguageClient): void {
  client.getFeature('textDocument/formatting').clear();
  client.getFeature('textDocument/rangeFormatting').clear();
  client.getFeature('textDocument/onTypeFormatting').clear();
  client.getFeature('textDocument/foldingRange').clear();
}

export interface Server {
  readonly typescript: string;
  stop(): Promise<void>;
}

export function startServer(folder: WorkspaceFolder, typescript: string): Server {
  const client = new LanguageClient(
    'flong',
    'Flong',
    {
      command: process.execPath,
      args: [join(typescript, 'bin/tsc'), '--lsp', '--stdio'],
      options: { cwd: folder.uri.fsPath, env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } },
    },
    {
      workspaceFolder: folder,
      documentSelector: [
        {
          scheme: 'file',
          pattern: { baseUri: folder.uri.toString(), pattern: `**/*{${extensions.join()}}` },
        },
      ],
      initializationOptions: { runExternalCode: true },
      middleware: {
        // The server asks for the templates too, once it has read a tsconfig.json. With both
        // selectors, each edit would be sent twice, and each error shown twice.
        async handleRegisterCapability({ registrations }, next) {
          const others = registrations.filter(({ method }) => !method.startsWith('textDocument/'));
          await next({ registrations: others }, new CancellationTokenSource().token);
        },
      },
    },
  );
  // The client shows a failure to start by itself.
  const started = client.start().then(
    () => (withoutLayout(client), shareScripts(client, folder)),
    () => [],
  );
  return {
    typescript,
    async stop() {
      for (const listener of await started) listener.dispose();
      if (client.isRunning()) await client.dispose();
    },
  };
}
