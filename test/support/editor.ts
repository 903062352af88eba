import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Test } from 'tap';
import {
  type ClientCapabilities,
  type CodeAction,
  createMessageConnection,
  type Diagnostic,
  type MessageConnection,
  type Position,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { sameItems } from '../../src/common/collections.ts';
import { cleanEnv, cli, type Files, Sandbox } from './sandbox.ts';

const GIVE_UP_MILLISECONDS = 60_000;

const LIKE_VS_CODE: ClientCapabilities = {
  workspace: { workspaceFolders: true, workspaceEdit: { documentChanges: true }, codeLens: { refreshSupport: true } },
  textDocument: { hover: { contentFormat: ['markdown'] }, rename: { prepareSupport: true } },
  experimental: { kmTest: true },
};

interface Options {
  readonly capabilities?: ClientCapabilities;
  /** Those of the workspace, from the sandbox. */
  readonly folders?: readonly string[];
}

/** An editor that talks to `km-test lsp` over the protocol. Files are named from its sandbox. */
export class Editor {
  readonly connection: MessageConnection;
  /** What the server has said, apart from diagnostics and status, as `[method, params]`. */
  readonly heard: [string, Record<string, unknown>][] = [];
  status = { isRunning: true, passed: 0, failed: 0, skipped: 0, todo: 0, errors: 0 };
  private readonly process;
  private readonly documents = new Map<string, TextDocument>();
  private readonly published = new Map<string, { version?: number; diagnostics: Diagnostic[] }>();

  private constructor(
    private readonly t: Test,
    readonly box: Sandbox,
  ) {
    this.process = spawn(process.execPath, [cli, 'lsp', '--stdio'], {
      env: cleanEnv(),
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    t.teardown(() => void this.process.kill());
    const connection = createMessageConnection(this.process.stdout, this.process.stdin);
    connection.onNotification('textDocument/publishDiagnostics', (params) => {
      this.published.set(this.fileOf(params.uri), params);
    });
    connection.onNotification('km-test/status', (status) => {
      this.status = status;
    });
    connection.onRequest('workspace/applyEdit', async ({ edit }) => {
      await this.apply(edit);
      return { applied: true };
    });
    const hear = (method: string, params: unknown) => void this.heard.push([method, Object(params)]);
    connection.onNotification(hear);
    connection.onRequest(hear);
    connection.onUnhandledProgress(({ value }) => hear('$/progress', value));
    connection.listen();
    this.connection = connection;
  }

  static async start(t: Test, files: Files | Sandbox, options: Options = {}): Promise<Editor> {
    const { capabilities = LIKE_VS_CODE, folders = ['.'] } = options;
    const editor = new Editor(t, files instanceof Sandbox ? files : new Sandbox(t, files));
    const workspaceFolders = folders.map((name) => ({ name, uri: editor.uriOf(name) }));
    await editor.request('initialize', { processId: process.pid, rootUri: null, capabilities, workspaceFolders });
    await editor.notify('initialized', {});
    return editor;
  }

  /** Gives the server's exit status. */
  async quit(): Promise<number> {
    await this.connection.sendRequest('shutdown');
    const exited = once(this.process, 'exit');
    await this.connection.sendNotification('exit');
    return (await exited)[0];
  }

  uriOf(file: string): string {
    return pathToFileURL(this.box.path(file)).href;
  }

  fileOf(uri: string): string {
    return relative(this.box.dir, fileURLToPath(uri));
  }

  request<Result>(method: string, params: object): Promise<Result> {
    return this.connection.sendRequest(method, params);
  }

  notify(method: string, params: object): Promise<void> {
    return this.connection.sendNotification(method, params);
  }

  async open(file: string, text = this.box.read(file)): Promise<void> {
    const textDocument = { uri: this.uriOf(file), languageId: 'km', version: 1, text };
    this.documents.set(file, TextDocument.create(textDocument.uri, 'km', 1, text));
    this.status = { ...this.status, isRunning: true };
    await this.notify('textDocument/didOpen', { textDocument });
  }

  async close(file: string): Promise<void> {
    this.documents.delete(file);
    await this.notify('textDocument/didClose', { textDocument: { uri: this.uriOf(file) } });
  }

  get openFiles(): string[] {
    return [...this.documents.keys()];
  }

  /** As the editor has it, saved or not. */
  text(file: string): string {
    return this.document(file).getText();
  }

  /** Types over the first `old` in an open file. */
  replace(file: string, old: string, text: string): Promise<void> {
    return this.edit(file, [{ range: this.rangeOf(file, old), newText: text }]);
  }

  async edit(file: string, edits: readonly TextEdit[]): Promise<void> {
    if (!this.documents.has(file)) await this.open(file);
    const document = this.document(file);
    const contentChanges = edits
      .toSorted((a, b) => document.offsetAt(b.range.start) - document.offsetAt(a.range.start))
      .map(({ range, newText: text }) => ({ range, text }));
    TextDocument.update(document, contentChanges, document.version + 1);
    const { uri, version } = document;
    await this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
  }

  async apply({ changes = {}, documentChanges = [] }: WorkspaceEdit): Promise<void> {
    for (const [uri, edits] of Object.entries(changes)) await this.edit(this.fileOf(uri), edits);
    for (const change of documentChanges) {
      if ('edits' in change) await this.edit(this.fileOf(change.textDocument.uri), change.edits as TextEdit[]);
    }
  }

  /** The parameters of a request at the `|` in some text of the file, or else at the start of that text. */
  at(file: string, marked: string): { textDocument: { uri: string }; position: Position } {
    const document = this.document(file);
    const start = document.offsetAt(this.rangeOf(file, marked.replace('|', '')).start);
    return {
      textDocument: { uri: document.uri },
      position: document.positionAt(start + Math.max(0, marked.indexOf('|'))),
    };
  }

  actionsAt(file: string, marked: string): Promise<CodeAction[]> {
    const { textDocument, position } = this.at(file, marked);
    const range = { start: position, end: position };
    return this.request('textDocument/codeAction', { textDocument, range, context: { diagnostics: [] } });
  }

  /** Takes the code action that has the title. */
  async act(file: string, marked: string, title: string): Promise<unknown> {
    const action = (await this.actionsAt(file, marked)).find((each) => each.title === title);
    if (action === undefined) throw new Error(`There is no action "${title}" at ${marked}.`);
    if (action.edit) await this.apply(action.edit);
    return action.command && this.request('workspace/executeCommand', action.command);
  }

  diagnostics(file: string): Diagnostic[] {
    return this.published.get(file)?.diagnostics ?? [];
  }

  /** `file:line text`, for a range. */
  place(uri: string, range: Range): string {
    const file = this.fileOf(uri);
    return `${file}:${range.start.line + 1} ${this.document(file).getText(range)}`.trimEnd();
  }

  /** Every diagnostic, as `code file:line text`, in the order of that. */
  get marks(): string[] {
    return [...this.published.keys()]
      .flatMap((file) =>
        this.diagnostics(file).map(({ code, range }) => `${code} ${this.place(this.uriOf(file), range)}`),
      )
      .sort();
  }

  /** Waits for the tests to have run on the latest texts, and for just these diagnostics. */
  async shows(marks: readonly string[], message: string): Promise<void> {
    const isCurrent = () =>
      [...this.documents].every(([file, each]) => this.published.get(file)?.version === each.version);
    const wanted = marks.toSorted();
    const isShown = await this.until(() => isCurrent() && !this.status.isRunning && sameItems(this.marks, wanted));
    this.t.strictSame({ isShown, marks: this.marks }, { isShown: true, marks: wanted }, message);
  }

  /** False if it never came to hold. */
  async until(holds: () => unknown): Promise<boolean> {
    const deadline = Date.now() + GIVE_UP_MILLISECONDS;
    while (!holds() && Date.now() < deadline && this.process.exitCode === null) await sleep(10);
    return Boolean(holds());
  }

  private rangeOf(file: string, text: string): Range {
    const document = this.document(file);
    const offset = document.getText().indexOf(text);
    if (offset < 0) throw new Error(`${file} does not have ${text}`);
    return { start: document.positionAt(offset), end: document.positionAt(offset + text.length) };
  }

  private document(file: string): TextDocument {
    const stored = () => (existsSync(this.box.path(file)) ? this.box.read(file) : '');
    return this.documents.get(file) ?? TextDocument.create(this.uriOf(file), 'km', 0, stored());
  }
}
