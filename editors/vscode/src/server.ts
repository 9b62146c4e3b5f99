// The project's own `tsc --lsp`, which runs Flong's content mapper.
import { join } from 'node:path';
import {
  CancellationTokenSource,
  workspace,
  type Disposable,
  type TextDocument,
  type WorkspaceFolder,
} from 'vscode';
import {
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  LanguageClient,
  State,
} from 'vscode-languageclient/node';

export const extensions = ['.hbs', '.handlebars', '.mustache', '.lina', '.luigi', '.thot'];

export const isTemplate = ({ uri }: TextDocument): boolean =>
  uri.scheme === 'file' && extensions.some((extension) => uri.path.endsWith(extension));

/**
 * Shows the server the unsaved edits of scripts, since those hold the types. They are not in the
 * client's selector, where the server would answer for them beside VS Code's own TypeScript.
 */
function shareScripts(client: LanguageClient, folder: WorkspaceFolder): Disposable[] {
  const convert = client.code2ProtocolConverter;
  const ifScript =
    (send: (document: TextDocument) => Promise<void>) =>
    (document: TextDocument): void => {
      const isScript =
        document.uri.scheme === 'file' && /^(type|java)script/.test(document.languageId);
      if (
        isScript &&
        client.isRunning() &&
        workspace.getWorkspaceFolder(document.uri)?.index === folder.index
      )
        void send(document);
    };
  const open = ifScript((document) =>
    client.sendNotification(
      DidOpenTextDocumentNotification.type,
      convert.asOpenTextDocumentParams(document),
    ),
  );
  const change = ifScript((document) =>
    client.sendNotification(
      DidChangeTextDocumentNotification.type,
      convert.asChangeTextDocumentParams(document),
    ),
  );
  const close = ifScript((document) =>
    client.sendNotification(
      DidCloseTextDocumentNotification.type,
      convert.asCloseTextDocumentParams(document),
    ),
  );
  workspace.textDocuments.forEach(open);
  return [
    // After a crash, the client starts the server again.
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running)
        void client.start().then(() => workspace.textDocuments.forEach(open));
    }),
    workspace.onDidOpenTextDocument(open),
    workspace.onDidChangeTextDocument(({ document }) => change(document)),
    workspace.onDidCloseTextDocument(close),
  ];
}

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
