import {
  type CodeAction,
  CodeActionKind,
  type CodeLens,
  CodeLensRefreshRequest,
  type Range,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import type { Extent, WrittenTest } from '../../spec/index.ts';
import type { Finding } from '../finding.ts';
import type { LiveProjects } from '../live-projects.ts';
import { type Client, pathOf, rangeOf } from './client.ts';
import { testCommand } from './commands.ts';
import { diagnosticOf } from './diagnostics.ts';

/** Offers lint's fixes, and what can be done with a test, as code actions and as lenses. */
export class Actions {
  readonly capabilities: ServerCapabilities = { codeActionProvider: true, codeLensProvider: {} };
  /** The lines of the open files that had an answer to accept. */
  private acceptable = '[]';

  constructor(
    private readonly client: Client,
    private readonly projects: LiveProjects,
  ) {
    client.connection.onCodeAction(async ({ textDocument: { uri }, range, context: { only } }) => {
      const isWanted = ({ kind }: CodeAction): boolean => only?.some((each) => each === kind || each === '') ?? true;
      return (await this.actionsAt(uri, range)).filter(isWanted);
    });
    client.connection.onCodeLens(({ textDocument }) => this.lensesOf(textDocument.uri));
  }

  /** To be called when the findings may have changed, as an edit of another file gives the editor no cause to ask. */
  refresh(): void {
    const { client } = this;
    const acceptable = JSON.stringify([...client.open.keys()].flatMap((path) => this.linesToAccept(path)));
    if (acceptable === this.acceptable || !client.capabilities.workspace?.codeLens?.refreshSupport) return;
    this.acceptable = acceptable;
    client.send(client.connection.sendRequest(CodeLensRefreshRequest.type));
  }

  private async actionsAt(uri: string, { start, end }: Range): Promise<CodeAction[]> {
    const path = pathOf(uri);
    if (path === undefined) return [];
    const isHere = ({ line, endLine }: Extent): boolean => line - 1 <= end.line && start.line <= endLine - 1;
    const test = (await this.testsIn(path)).find(({ extent }) => isHere(extent));
    const findings = this.projects.findingsAt(path);
    const fixes = findings.filter(isHere).flatMap((finding) => this.fixOf(finding, uri) ?? []);
    const failures = findings.filter((each) => each.test);
    const failure = failures.find(isHere);
    const line = failure ? failure.line - 1 : test && Math.max(start.line, test.extent.line - 1);
    if (line === undefined) return fixes;

    const inTest = failure ? [failure] : failures.filter((each) => test && isWithin(each.line, test.extent));
    const about = failure && { kind: CodeActionKind.QuickFix, diagnostics: [diagnosticOf(failure, this.client)] };
    const commands = [
      ...(inTest.some((each) => each.test?.canAccept) ? [testCommand('accept', 'Accept the answer', uri, line)] : []),
      testCommand('explain', 'Explain this step', uri, line),
      testCommand('run', 'Run this test', uri, line),
    ];
    return [...fixes, ...commands.map((command) => ({ title: command.title, command, ...about }))];
  }

  private fixOf(finding: Finding, uri: string): CodeAction | undefined {
    const { client } = this;
    if (finding.fix === undefined) return undefined;
    return {
      title: finding.fix.title,
      kind: CodeActionKind.QuickFix,
      isPreferred: true,
      diagnostics: [diagnosticOf(finding, client)],
      edit: client.workspaceEdit([{ uri, edits: [{ range: rangeOf(finding), newText: finding.fix.text }] }]),
    };
  }

  private async lensesOf(uri: string): Promise<CodeLens[]> {
    const path = pathOf(uri);
    if (path === undefined) return [];
    const tests = await this.testsIn(path);
    const toAccept = this.linesToAccept(path);
    return tests.flatMap(({ extent }) => {
      const { start } = rangeOf(extent);
      const canAccept = toAccept.some((line) => isWithin(line, extent));
      return [
        testCommand('run', 'Run', uri, start.line),
        testCommand('explain', 'Explain', uri, start.line),
        ...(canAccept ? [testCommand('accept', 'Accept', uri, start.line)] : []),
      ].map((command) => ({ range: { start, end: start }, command }));
    });
  }

  private linesToAccept(path: string): number[] {
    return this.projects.findingsAt(path).flatMap(({ test, line }) => (test?.canAccept ? line : []));
  }

  private async testsIn(path: string): Promise<readonly WrittenTest[]> {
    return (await (await this.projects.projectOf(path))?.ask('testsIn', path)) ?? [];
  }
}

function isWithin(line: number, extent: Extent): boolean {
  return extent.line <= line && line <= extent.endLine;
}
