import {
  window,
  workspace,
  type Disposable,
  type ExtensionContext,
  type TextDocument,
} from 'vscode';
import { handOver } from './hand-over.js';
import { isTemplate, startServer, type Server } from './server.js';
import { setUpOf } from './set-up.js';

/** By the address of their workspace folder. */
const servers = new Map<string, Server>();

async function stopServers(isMeant: (server: Server, folder: string) => boolean): Promise<void> {
  const meant = [...servers].filter(([folder, server]) => isMeant(server, folder));
  for (const [folder] of meant) servers.delete(folder);
  await Promise.all(meant.map(([, server]) => server.stop()));
}

export function activate({ subscriptions, workspaceState }: ExtensionContext): void {
  let handedOver: Disposable[] | undefined;
  /** The TypeScript that its own extension runs. A second server would show each error twice. */
  let served: string | undefined;

  function adviseOnce(advice: string): void {
    if (workspaceState.get(advice)) return;
    void workspaceState.update(advice, true);
    void window.showInformationMessage(`Flong: ${advice}`);
  }

  function serve(document: TextDocument | undefined): void {
    // The server, the mapper and their versions all come from the workspace.
    if (!document || !workspace.isTrusted || !isTemplate(document)) return;
    const folder = workspace.getWorkspaceFolder(document.uri);
    if (!folder) return;
    handedOver ??= handOver((typescript) => {
      served = typescript;
      void stopServers((server) => server.typescript === typescript);
    });
    const { typescript, advice } = setUpOf(document.uri.fsPath, folder.uri.fsPath);
    if (advice) adviseOnce(advice);
    const key = folder.uri.toString();
    if (typescript && typescript !== served && !servers.has(key))
      servers.set(key, startServer(folder, typescript));
  }

  const serveOpen = (): void => workspace.textDocuments.forEach(serve);
  subscriptions.push(
    workspace.onDidOpenTextDocument(serve),
    workspace.onDidGrantWorkspaceTrust(serveOpen),
    // What was missing may have been installed since.
    window.onDidChangeActiveTextEditor((editor) => serve(editor?.document)),
    workspace.onDidChangeWorkspaceFolders(({ removed }) =>
      stopServers((_, folder) => removed.some(({ uri }) => uri.toString() === folder)),
    ),
    { dispose: () => handedOver?.forEach((each) => each.dispose()) },
  );
  serveOpen();
}

export const deactivate = (): Promise<void> => stopServers(() => true);
