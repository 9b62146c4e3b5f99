import { workspace, type Disposable, type TextDocument, type WorkspaceFolder } from 'vscode';
import { State, type LanguageClient } from 'vscode-languageclient/node';

/**
 * Shows the server the unsaved edits of scripts, since those hold the types. They are not in the
 * client's selector, where the server would answer for them beside VS Code's own TypeScript.
 */
export function shareScripts(client: LanguageClient, folder: WorkspaceFolder): Disposable[] {
  const convert = client.code2ProtocolConverter;
  const shared = new Set<TextDocument>();
  let sent = Promise.resolve();

  // One at a time: the client may let a close overtake a change, and the server then crashes.
  function send(event: string, parameters: object): void {
    sent = sent
      .then(() => client.sendNotification(`textDocument/${event}`, parameters))
      // The client has reported it.
      .catch(() => {});
  }

  function open(document: TextDocument): void {
    const { uri, languageId } = document;
    const isScript = uri.scheme === 'file' && /^(type|java)script/.test(languageId);
    const isInFolder = workspace.getWorkspaceFolder(uri)?.index === folder.index;
    if (!isScript || !isInFolder || !client.isRunning() || shared.has(document)) return;
    shared.add(document);
    send('didOpen', convert.asOpenTextDocumentParams(document));
  }

  const openAll = (): void => workspace.textDocuments.forEach(open);
  openAll();
  return [
    // After a crash, the client starts a new server.
    client.onDidChangeState(({ newState }) => {
      shared.clear();
      if (newState === State.Running) void client.start().then(openAll);
    }),
    workspace.onDidOpenTextDocument(open),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (shared.has(document) && contentChanges.length > 0)
        send('didChange', convert.asChangeTextDocumentParams(document));
    }),
    workspace.onDidCloseTextDocument((document) => {
      if (shared.delete(document)) send('didClose', convert.asCloseTextDocumentParams(document));
    }),
  ];
}
