import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  type ClientCapabilities,
  type Connection,
  type Location,
  LSPErrorCodes,
  type MessageType,
  type Range,
  ResponseError,
  ShowMessageNotification,
  type TextDocumentPositionParams,
  TextDocuments,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Place } from '../../features/navigate/index.ts';
import { Refusal } from '../../kb/refusal.ts';
import { lineText, messageWithFix } from '../../report/wording.ts';
import type { Extent } from '../../spec/index.ts';
import type { Cursor } from '../text-service.ts';

/** The editor at the other end: what it can do, and what it has open. */
export class Client {
  readonly documents = new TextDocuments(TextDocument);
  capabilities: ClientCapabilities = {};
  /** By path. Editors differ in how they spell a URI, so that of an open file is given back as it came. */
  readonly open = new Map<string, TextDocument>();

  constructor(readonly connection: Connection) {}

  /** It knows km-test's own notifications. */
  get isOurs(): boolean {
    return (this.capabilities.experimental as { kmTest?: unknown } | undefined)?.kmTest === true;
  }

  uriOf(path: string): string {
    return this.open.get(path)?.uri ?? pathToFileURL(path).href;
  }

  /** For a place in the project at `folder`. */
  locationOf(place: Place, folder: string): Location {
    return { uri: this.uriOf(resolve(folder, place.file)), range: rangeOf(place) };
  }

  /** With the version of each open file, if the editor can check that. */
  workspaceEdit(files: readonly { readonly uri: string; readonly edits: TextEdit[] }[]): WorkspaceEdit {
    if (!this.capabilities.workspace?.workspaceEdit?.documentChanges) {
      return { changes: Object.fromEntries(files.map(({ uri, edits }) => [uri, edits])) };
    }
    const versionOf = (uri: string): number | null => this.documents.get(uri)?.version ?? null;
    return {
      documentChanges: files.map(({ uri, edits }) => ({ textDocument: { uri, version: versionOf(uri) }, edits })),
    };
  }

  show(type: MessageType, message: string): void {
    this.send(this.connection.sendNotification(ShowMessageNotification.type, { type, message: withoutLinks(message) }));
  }

  /** An editor that has gone, or that declines, is no fault of the server. */
  send(message: Promise<unknown>): void {
    message.catch(() => {});
  }
}

/** Undefined for a text that is no file, such as an untitled one, or an older version in a diff. */
export function pathOf(uri: string): string | undefined {
  try {
    return resolve(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

export function cursorOf({ textDocument, position }: TextDocumentPositionParams): Cursor | undefined {
  const path = pathOf(textDocument.uri);
  return path === undefined ? undefined : { path, line: position.line + 1, column: position.character + 1 };
}

/** Both count UTF-16 units. */
export function rangeOf({ line, column, endLine, endColumn }: Extent): Range {
  return {
    start: { line: line - 1, character: column - 1 },
    end: { line: endLine - 1, character: Math.min(endColumn - 1, 2 ** 31 - 1) },
  };
}

/** Gives a refusal to the editor as the request's error, which it shows. */
export async function orRefuse<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const lines = error.problems.map((each) => [lineText(each), messageWithFix(each)].filter(Boolean).join(': '));
    throw new ResponseError(LSPErrorCodes.RequestFailed, withoutLinks(lines.join('\n')));
  }
}

/** VS Code makes a link of `[text](command:…)` in a message, and these quote KBs and specs. */
function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}
