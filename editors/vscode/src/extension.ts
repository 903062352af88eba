import { commands, type ExtensionContext, window, workspace } from 'vscode';
import { ExecuteCommandRequest, LanguageClient, State } from 'vscode-languageclient/node';
import { Explanations } from './explanations.ts';
import { StatusItem } from './status-item.ts';

/** Specs stay YAML, for the other extensions that serve it. */
const DOCUMENTS = [
  { scheme: 'file', language: 'km' },
  { scheme: 'file', pattern: '**/{*.lisp,*.spec.yaml,*.spec.yml,km-test.yaml,km-test.yml}' },
];

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  if (workspace.isTrusted) await serve(context);
  else context.subscriptions.push(workspace.onDidGrantWorkspaceTrust(() => serve(context)));
}

export async function deactivate(): Promise<void> {
  await client?.dispose();
}

async function serve(context: ExtensionContext): Promise<void> {
  const server = createClient(context.asAbsolutePath('server/cli.js'));
  client = server;
  const status = new StatusItem();
  const explanations = new Explanations();

  context.subscriptions.push(
    status,
    explanations,
    server.onNotification('km-test/status', (counts) => status.show(counts)),
    server.onNotification('km-test/explanation', (explanation) => explanations.show(explanation)),
    server.onDidChangeState(({ newState }) => {
      const isServing = newState === State.Running;
      if (!isServing) status.hide();
      void commands.executeCommand('setContext', 'km-test.isServing', isServing);
    }),
    commands.registerCommand('km-test.runAll', () => commands.executeCommand('km-test.run')),
    commands.registerCommand('km-test.runAtCursor', () => executeAtCursor('km-test.run')),
    commands.registerCommand('km-test.explainAtCursor', () => executeAtCursor('km-test.explain')),
    commands.registerCommand('km-test.acceptAtCursor', () => executeAtCursor('km-test.accept')),
    commands.registerCommand('km-test.restart', () => server.restart()),
  );
  await server.start();
}

async function executeAtCursor(command: string): Promise<void> {
  if (window.activeTextEditor === undefined) return;
  const { document, selection } = window.activeTextEditor;
  await commands.executeCommand(command, { uri: document.uri.toString(), line: selection.active.line });
}

function createClient(cli: string): LanguageClient {
  // The variable makes the editor's own program act as Node.
  const options = { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } };
  const executable = { command: process.execPath, args: [cli, 'lsp', '--stdio'], options };
  const created: LanguageClient = new LanguageClient('km-test', 'km-test', executable, {
    documentSelector: DOCUMENTS,
    middleware: {
      // A refusal would otherwise show twice, and from the palette in a modal dialog.
      executeCommand: (command, args) =>
        created
          .sendRequest(ExecuteCommandRequest.type, { command, arguments: args })
          .catch((error: Error) => void window.showWarningMessage(error.message)),
    },
  });
  // Asks the server for its own two notifications.
  created.registerFeature({
    fillClientCapabilities(capabilities) {
      capabilities.experimental = { kmTest: true };
    },
    initialize() {},
    getState: () => ({ kind: 'static' }),
    clear() {},
  });
  return created;
}
