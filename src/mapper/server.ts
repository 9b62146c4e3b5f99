// TypeScript starts this for the "contentMappers" of a tsconfig.json, and talks to it in JSON-RPC.
import * as rpc from 'vscode-jsonrpc/node';
import { openProject, type Opening, type Project } from './project.js';
import { transform } from './transform.js';

interface Handle {
  readonly projectHandle: string;
}

const projects = new Map<string, Project>();
const connection = rpc.createMessageConnection(process.stdin, process.stdout);

connection.onRequest('initialize', () => ({
  positionEncoding: 'utf-16',
  diagnosticSource: 'flong',
}));

connection.onRequest('openProject', (opening: Opening & Handle) => {
  const { project, ...result } = openProject(opening);
  projects.set(opening.projectHandle, project);
  return result;
});

connection.onRequest('closeProject', ({ projectHandle }: Handle) => {
  projects.delete(projectHandle);
  return null;
});

connection.onRequest(
  'transform',
  ({ fileName, content, projectHandle }: Handle & Record<'fileName' | 'content', string>) =>
    transform({ name: fileName, text: content }, projects.get(projectHandle)!),
);

connection.listen();
