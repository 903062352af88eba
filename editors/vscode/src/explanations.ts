import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  Disposable,
  DocumentLink,
  EventEmitter,
  languages,
  Range,
  type TextDocument,
  Uri,
  ViewColumn,
  window,
  workspace,
} from 'vscode';
import { placesIn } from './places.ts';

/** What the server sends as `km-test/explanation`. The places in `text` are relative to `folder`, a file URI. */
interface Explanation {
  readonly title: string;
  readonly text: string;
  readonly folder: string;
}

const SCHEME = 'km-test-explanation';

/** Shows explanations as read-only documents. Each is kept until its document closes. */
export class Explanations implements Disposable {
  private readonly byUri = new Map<string, Explanation>();
  private readonly changes = new EventEmitter<Uri>();
  private readonly registrations = Disposable.from(
    this.changes,
    workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: this.changes.event,
      provideTextDocumentContent: (uri) => this.byUri.get(uri.toString())?.text,
    }),
    languages.registerDocumentLinkProvider({ scheme: SCHEME }, { provideDocumentLinks: (each) => this.linksIn(each) }),
    workspace.onDidCloseTextDocument(({ uri }) => this.byUri.delete(uri.toString())),
  );

  async show(explanation: Explanation): Promise<void> {
    // The folder gives the document its language. The tab shows the last part, so slashes become look-alikes.
    const uri = Uri.from({ scheme: SCHEME, path: `/${SCHEME}/${explanation.title.replace(/[/\\]/g, '∕')}` });
    this.byUri.set(uri.toString(), explanation);
    this.changes.fire(uri);
    await window.showTextDocument(uri, { viewColumn: ViewColumn.Beside, preview: true, preserveFocus: true });
  }

  dispose(): void {
    this.registrations.dispose();
  }

  private linksIn(document: TextDocument): DocumentLink[] {
    const explanation = this.byUri.get(document.uri.toString());
    if (explanation === undefined) return [];
    const pathOf = (file: string): string => resolve(Uri.parse(explanation.folder).fsPath, file);
    return placesIn(document.getText(), (file) => existsSync(pathOf(file))).map(
      ({ start, end, file, line, column }) =>
        new DocumentLink(
          new Range(document.positionAt(start), document.positionAt(end)),
          Uri.file(pathOf(file)).with({ fragment: `L${line},${column}` }),
        ),
    );
  }
}
