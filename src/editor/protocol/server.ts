import {
  createConnection,
  type InitializeParams,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { LiveProjects } from '../live-projects.ts';
import { Actions } from './actions.ts';
import { Client, pathOf } from './client.ts';
import { serveCommands } from './commands.ts';
import { Diagnostics } from './diagnostics.ts';
import { serveNavigation } from './navigation.ts';
import { serveRename } from './rename.ts';
import { StatusLine } from './status.ts';

/** Serves an editor over standard input and output. The protocol's `exit`, or the end of the input, ends the process. */
export function serveEditor(version: string): Promise<never> {
  const connection = createConnection(process.stdin, process.stdout);
  const client = new Client(connection);
  const statusLine = new StatusLine(client);
  const projects = new LiveProjects({
    onFindings() {
      diagnostics.publish();
      actions.refresh();
    },
    onStatus: () => statusLine.show(projects.status),
  });
  const diagnostics = new Diagnostics(client, projects);
  const actions = new Actions(client, projects);

  let folders: string[] = [];
  const setFolders = (): void => projects.setFolders(folders.flatMap((uri) => pathOf(uri) ?? []));
  connection.onInitialize((params) => {
    client.capabilities = params.capabilities;
    folders = foldersOf(params);
    const capabilities: ServerCapabilities = {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      ...serveNavigation(client, projects),
      ...serveRename(client, projects),
      ...serveCommands(client, projects),
      ...actions.capabilities,
    };
    return { capabilities, serverInfo: { name: 'km-test', version } };
  });
  connection.onInitialized(() => {
    setFolders();
    if (!client.capabilities.workspace?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const kept = folders.filter((folder) => !removed.some(({ uri }) => uri === folder));
      folders = [...kept, ...added.map(({ uri }) => uri)];
      setFolders();
    });
  });
  connection.onDidChangeWatchedFiles(() => projects.readDiskAgain());

  client.documents.onDidChangeContent(({ document }) => {
    const path = pathOf(document.uri);
    if (path === undefined) return;
    client.open.set(path, document);
    projects.setText(path, document.getText());
  });
  client.documents.onDidClose(({ document }) => {
    const path = pathOf(document.uri);
    if (path !== undefined && client.open.delete(path)) projects.close(path);
  });
  client.documents.listen(connection);
  connection.listen();
  return new Promise(() => {});
}

function foldersOf({ workspaceFolders, rootUri }: InitializeParams): string[] {
  return workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
}
