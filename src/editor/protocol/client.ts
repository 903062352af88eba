import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  type ClientCapabilities,
  type Connection,
  type Location,
  MessageType,
  type Range,
  ShowMessageNotification,
  TextDocuments,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Place } from '../../features/navigate/index.ts';
import type { Extent } from '../../spec/index.ts';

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

  /** For many lines, whose places are relative to `folder`. */
  showText(title: string, text: string, folder: string): void {
    const params = { title, text, folder: this.uriOf(folder) };
    if (this.isOurs) this.send(this.connection.sendNotification('km-test/explanation', params));
    else this.show(MessageType.Info, text);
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

/** Both count UTF-16 units. */
export function rangeOf({ line, column, endLine, endColumn }: Extent): Range {
  return {
    start: { line: line - 1, character: column - 1 },
    end: { line: endLine - 1, character: Math.min(endColumn - 1, 2 ** 31 - 1) },
  };
}

/** VS Code makes a link of `[text](command:…)` in a message, and these quote KBs and specs. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}
